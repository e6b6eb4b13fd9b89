package org.jspi18n.internal.format;

import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Numbers in words, or as ordinals. Several of CLDR's rule sets loop or recurse for ever on a
 * number that is very large or has very many decimals, so they are shown none.
 */
final class Spellout implements Function<Number, @Nullable String> {
  private static final int MAX_WHOLE_DIGITS = 18;
  private static final int MAX_DECIMALS = 6;

  /** With more, a double is not exact. */
  private static final int MAX_DIGITS_OF_A_FRACTION = 15;

  private final FormatterPool<RuleBasedNumberFormat> pool;

  Spellout(ULocale locale, int ruleSet) {
    pool = new FormatterPool<>(() -> new RuleBasedNumberFormat(locale, ruleSet));
  }

  @Override
  public @Nullable String apply(Number number) {
    if (!Double.isFinite(number.doubleValue())) {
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
