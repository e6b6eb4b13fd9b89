package org.jspi18n.internal.format;

import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.FallbackChain;
import org.jspi18n.internal.locale.Language;

/**
 * Numbers in words, or as ordinals. Several of CLDR's rule sets loop or recurse for ever on a
 * number that is very large or has very many decimals, so they are never given such a number.
 */
final class Spellout implements Function<Number, @Nullable String> {
  private static final int MAX_WHOLE_DIGITS = 18;
  private static final int MAX_DECIMALS = 6;

  /** With more, a double is not exact. */
  private static final int MAX_DIGITS_OF_A_FRACTION = 15;

  private final FormatterPool<RuleBasedNumberFormat> pool;
  private final boolean hasRules;

  Spellout(ULocale locale, int ruleSet) {
    pool = new FormatterPool<>(() -> new RuleBasedNumberFormat(locale, ruleSet));
    // For a language that it has no rules for, ICU takes those of the JVM's default locale.
    Language actual =
        Language.parse(pool.use(format -> format.getLocale(ULocale.ACTUAL_LOCALE).getLanguage()));
    Language asked = Language.parse(locale.getLanguage());
    hasRules = asked != null && FallbackChain.of(asked).contains(actual);
  }

  @Override
  public @Nullable String apply(Number number) {
    if (!hasRules || !Double.isFinite(number.doubleValue())) {
      return null;
    }
    BigDecimal exact = new BigDecimal(number.toString()).stripTrailingZeros();
    if (exact.scale() <= 0) {
      return exact.precision() - exact.scale() > MAX_WHOLE_DIGITS
          ? null
          : pool.use(format -> format.format(exact.longValue()));
    }
    return exact.scale() > MAX_DECIMALS || exact.precision() > MAX_DIGITS_OF_A_FRACTION
        ? null
        : pool.use(format -> format.format(exact.doubleValue()));
  }
}
