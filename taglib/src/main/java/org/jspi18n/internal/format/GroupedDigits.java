package org.jspi18n.internal.format;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes the commonest numbers, which are positive and need no rounding, at a fraction of a
 * formatter's cost. It learns the separators from the formatter, and leaves all else to that.
 */
final class GroupedDigits implements Function<Number, String> {
  /** Below this, a double is exact enough for three decimals. */
  private static final double LIMIT = 1e11;

  private static final Pattern SAMPLE = Pattern.compile("12(\\D)345(?:\\1)678(?:(\\D)125)?");

  private final Function<Number, String> formatter;
  private final char group;

  /** Null if the format shows no decimals. */
  private final @Nullable String point;

  /** Spanish writes 1000, and 10.000. */
  private final long smallestGrouped;

  private GroupedDigits(Function<Number, String> formatter, char group, @Nullable String point) {
    this.formatter = formatter;
    this.group = group;
    this.point = point;
    this.smallestGrouped = formatter.apply(1000).equals("1000") ? 10_000 : 1000;
  }

  /**
   * For a format of up to three decimals, or of none. If the language has other digits, or groups
   * them otherwise, the formatter is returned as it is.
   */
  static Function<Number, String> around(Function<Number, String> formatter) {
    Matcher sample = SAMPLE.matcher(formatter.apply(12_345_678.125));
    return sample.matches() && formatter.apply(10_000).length() == "10,000".length()
        ? new GroupedDigits(formatter, sample.group(1).charAt(0), sample.group(2))
        : formatter;
  }

  @Override
  public String apply(Number number) {
    boolean exact = number instanceof Integer || number instanceof Long || number instanceof Double;
    double value = exact ? number.doubleValue() : 0;
    long thousandths = Math.round(value * 1000);
    int fraction = (int) (thousandths % 1000);
    if (!(value > 0 && value < LIMIT)
        || thousandths / 1000.0 != value
        || (fraction != 0 && point == null)) {
      return formatter.apply(number);
    }
    long whole = thousandths / 1000;
    StringBuilder digits = new StringBuilder(20).append(whole);
    for (int place = digits.length() - 3; place > 0 && whole >= smallestGrouped; place -= 3) {
      digits.insert(place, group);
    }
    if (fraction != 0) {
      digits.append(point);
      for (int unit = 100; fraction != 0; fraction %= unit, unit /= 10) {
        digits.append((char) ('0' + fraction / unit));
      }
    }
    return digits.toString();
  }
}
