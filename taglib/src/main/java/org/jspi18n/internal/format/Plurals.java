package org.jspi18n.internal.format;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.text.PluralRules.PluralType;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Lists;

/** The CLDR plural categories of one language. */
public final class Plurals {
  public static final List<String> CATEGORIES =
      Lists.of("zero", "one", "two", "few", "many", "other");

  private static final int COMMON_COUNTS = 128;
  private static final BoundedCache<Language, Plurals> BY_LANGUAGE = new BoundedCache<>(2048);

  private final Language language;

  /** Filled as they are asked for. Racing threads would write the same. */
  private final @Nullable String[] commonCounts = new String[COMMON_COUNTS];

  // Loaded at first use: many sites have no plural, and ICU is slow to start.
  private volatile @Nullable PluralRules cardinal;
  private volatile @Nullable PluralRules ordinal;

  private Plurals(Language language) {
    this.language = language;
  }

  public static Plurals of(Language language) {
    return BY_LANGUAGE.get(language, Plurals::new);
  }

  /** The category of a count. Written decimals count: in English "1.0" is not {@code one}. */
  public String cardinal(Number count) {
    if (count instanceof BigDecimal decimal && decimal.scale() > 0) {
      Precision asWritten = Precision.fixedFraction(decimal.scale());
      return cardinal()
          .select(NumberFormatter.withLocale(ULocale.ROOT).precision(asWritten).format(decimal));
    }
    double value = count.doubleValue();
    int index = (int) value;
    boolean common = index == value && index >= 0 && index < COMMON_COUNTS;
    String category = common ? commonCounts[index] : null;
    if (category == null) {
      category = cardinal().select(value);
    }
    if (common && commonCounts[index] == null) {
      commonCounts[index] = category;
    }
    return category;
  }

  private PluralRules cardinal() {
    PluralRules rules = cardinal;
    if (rules == null) {
      rules = load(PluralType.CARDINAL);
      cardinal = rules;
    }
    return rules;
  }

  /**
   * For each category that an everyday count can have, its counts up to a thousand. So French has
   * no {@code many}, which is for millions, and Russian no {@code other}, which is for fractions.
   */
  public Map<String, List<Integer>> everydayCategories(boolean ordinals) {
    return IntStream.rangeClosed(0, 1000)
        .boxed()
        .collect(
            Collectors.groupingBy(
                ordinals ? this::ordinal : this::cardinal,
                LinkedHashMap::new,
                Collectors.toList()));
  }

  /** A category's condition in CLDR's syntax; empty for {@code other}. */
  @SuppressWarnings("deprecation") // ICU has no other way to the text of a rule.
  public String conditionOf(String category) {
    String condition = cardinal().getRules(category);
    return condition == null ? "" : condition;
  }

  public String ordinal(Number place) {
    return ordinal().select(place.doubleValue());
  }

  /** The category of a number as a format prints it: 1.2 is {@code one} if it is shown as 1. */
  public String of(Number number, boolean isOrdinal, Format format, Formats formats) {
    boolean printedAsIs = format.equals(Format.NUMBER) && number.doubleValue() == number.intValue();
    FormattedNumber printed = printedAsIs ? null : formats.digits(format, number);
    if (printed != null) {
      return (isOrdinal ? ordinal() : cardinal()).select(printed);
    }
    return isOrdinal ? ordinal(number) : cardinal(number.doubleValue());
  }

  private PluralRules ordinal() {
    PluralRules rules = ordinal;
    if (rules == null) {
      rules = load(PluralType.ORDINAL);
      ordinal = rules;
    }
    return rules;
  }

  /** Most languages that CLDR has no rules for have a singular, so they count as English does. */
  @SuppressWarnings("deprecation") // A draft method, which ICU has had since 4.2.
  private PluralRules load(PluralType type) {
    ULocale best = null;
    for (ULocale known : PluralRules.getAvailableULocales()) {
      boolean fits =
          known.getLanguage().equals(language.code())
              && (known.getCountry().isEmpty()
                  ? best == null
                  : known.getCountry().equals(language.region()));
      best = fits ? known : best;
    }
    if (best != null) {
      return PluralRules.forLocale(best, type);
    }
    return type == PluralType.CARDINAL
        ? PluralRules.forLocale(ULocale.ENGLISH)
        : PluralRules.DEFAULT;
  }
}
