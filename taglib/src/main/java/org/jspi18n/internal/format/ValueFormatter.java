package org.jspi18n.internal.format;

import com.ibm.icu.number.FormattedNumber;
import java.time.ZoneId;
import java.util.Date;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One format in one language. Safe for many threads. */
@FunctionalInterface
interface ValueFormatter {
  /** The formatted value, or null if the format does not apply to its type. */
  @Nullable String format(Object value, Supplier<ZoneId> pageZone);

  /** A number as it is printed, which decides its plural; null if this format has no digits. */
  default @Nullable FormattedNumber digits(Number number) {
    return null;
  }

  static ValueFormatter ofNumbers(Function<Number, @Nullable String> format) {
    return (value, zone) -> {
      Number number = Numbers.isUnwieldy(value) ? null : Numbers.of(value);
      return number == null ? null : format.apply(number);
    };
  }

  static ValueFormatter ofMoments(Function<Moment, @Nullable String> format) {
    return (value, zone) -> {
      Moment moment = Moment.of(value, zone);
      return moment == null ? null : format.apply(moment);
    };
  }

  /** For a bare placeholder: real numbers and dates are formatted, and nothing else is. */
  static ValueFormatter bare(ValueFormatter numbers, ValueFormatter dates) {
    return (value, zone) -> {
      if (value instanceof Number) {
        return numbers.format(value, zone);
      }
      return value instanceof Date ? dates.format(value, zone) : null;
    };
  }
}
