package org.jspi18n.internal.inspect;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspi18n.internal.format.Plurals;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.NumberKey;

/** What the library knows of languages and their plurals. */
public final class Languages {
  /** CLDR's, in their usual order. */
  public static final List<String> PLURAL_CATEGORIES = Plurals.CATEGORIES;

  private Languages() {}

  public static String ownName(Language language) {
    return Cldr.ownName(language);
  }

  public static String direction(Language language) {
    return Cldr.direction(language);
  }

  /** The counts up to 1,000 of each category that has some. */
  public static Map<String, List<Integer>> countsByCategory(Language language, boolean ordinal) {
    return Plurals.of(language).everydayCategories(ordinal);
  }

  public static String categoryOf(Language language, double count, boolean ordinal) {
    return ordinal ? Plurals.of(language).ordinal(count) : Plurals.of(language).cardinal(count);
  }

  /** When a count is of a category, in CLDR's syntax: {@code i = 1 and v = 0}. */
  public static String conditionOf(Language language, String category) {
    return Plurals.of(language).conditionOf(category);
  }

  /** Whether a variant's key is a category, a number or a range. */
  public static boolean isPluralKey(String key) {
    return NumberKey.isPluralKey(key);
  }

  /**
   * The counts that a key such as {@code =0} or {@code 2..4} stands for; none for any other key.
   */
  public static IntPredicate countsOf(String key) {
    NumberKey numbers = NumberKey.parse(key);
    return count -> numbers != null && numbers.holds(count);
  }
}
