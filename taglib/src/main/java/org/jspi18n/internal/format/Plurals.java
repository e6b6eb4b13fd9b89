package org.jspi18n.internal.format;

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
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Lists;

/** The CLDR plural categories of one language. */
public final class Plurals {
  public static final List<String> CATEGORIES =
      Lists.of("zero", "one", "two", "few", "many", "other");

  private static final int COMMON_COUNTS = 128;
  private static final BoundedCache<ULocale, Plurals> BY_LOCALE = new BoundedCache<>(2048);

  private final ULocale locale;

  /** Filled as they are asked for. Racing threads would write the same. */
  private final @Nullable String[] commonCounts = new String[COMMON_COUNTS];

  // Loaded at first use: many sites have no plural, and ICU is slow to start.
  private volatile @Nullable PluralRules cardinal;
  private volatile @Nullable PluralRules ordinal;

  private Plurals(ULocale locale) {
    this.locale = locale;
  }

  public static Plurals of(Language language) {
    return BY_LOCALE.get(Cldr.locale(language), Plurals::new);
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
      rules = PluralRules.forLocale(locale, PluralType.CARDINAL);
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

  public String ordinal(Number place) {
    PluralRules rules = ordinal;
    if (rules == null) {
      rules = PluralRules.forLocale(locale, PluralType.ORDINAL);
      ordinal = rules;
    }
    return rules.select(place.doubleValue());
  }
}
