package org.jspi18n.internal.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Strings;

/** Reads the numbers that pages hand over, often as strings. */
public final class Numbers {
  /** Bounded, because a visitor's {@code 1e999999999} must not be worked out. */
  private static final Pattern NUMERIC =
      Pattern.compile("[-+]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][-+]?\\d{1,2})?");

  private static final int MAX_DIGITS = 400;

  private Numbers() {}

  /** The value as a number, or null if it is neither one nor a numeric string. */
  public static @Nullable Number of(@Nullable Object value) {
    if (value instanceof Number number) {
      return isUnwieldy(number) ? Double.valueOf(number.doubleValue()) : number;
    }
    if (!(value instanceof CharSequence chars)) {
      return null;
    }
    String text = Strings.strip(chars.toString());
    return NUMERIC.matcher(text).matches() ? new BigDecimal(text) : null;
  }

  /** The digits of a number, with no grouping and no exponent. */
  public static String plain(Number number) {
    String digits = number.toString();
    boolean exponent = digits.indexOf('E') > 0 && !isUnwieldy(number);
    if (exponent && number instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    if (exponent && (number instanceof Double || number instanceof Float)) {
      return new BigDecimal(digits).stripTrailingZeros().toPlainString();
    }
    return digits;
  }

  /** Whether a number has so many digits that working with them would take long. */
  static boolean isUnwieldy(Object value) {
    if (value instanceof BigDecimal decimal) {
      return Math.abs((long) decimal.scale()) > MAX_DIGITS || isUnwieldy(decimal.unscaledValue());
    }
    return value instanceof BigInteger integer && integer.bitLength() > 4 * MAX_DIGITS;
  }
}
