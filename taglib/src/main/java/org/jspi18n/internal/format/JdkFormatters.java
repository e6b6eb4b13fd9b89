package org.jspi18n.internal.format;

import java.text.DateFormat;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.time.ZoneId;
import java.util.Locale;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.support.Warnings;

/** Makes the formatters of {@code .properties} texts: the very ones that fmt:message would use. */
final class JdkFormatters {
  /** Before 1582 DateFormat counts Julian days, and would print another date than java.time has. */
  private static final long FIRST_GREGORIAN_MILLIS = -12_219_292_800_000L;

  private final Locale locale;

  JdkFormatters(Locale locale) {
    this.locale = locale;
  }

  ValueFormatter create(String type, String style) {
    if (type.isEmpty()) {
      return ValueFormatter.bare(
          create("number", ""),
          dates(DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale)));
    }
    String argument = "{0," + type + (style.isEmpty() ? "" : "," + style) + "}";
    java.text.Format[] formats = new MessageFormat(argument, locale).getFormats();
    if (formats.length == 1 && formats[0] instanceof NumberFormat prototype) {
      boolean grouped = type.equals("number") && Strings.strip(style).matches("|integer");
      return ValueFormatter.ofNumbers(
          grouped ? GroupedDigits.around(numbers(prototype)) : numbers(prototype));
    }
    if (formats.length == 1 && formats[0] instanceof DateFormat prototype) {
      return dates(prototype);
    }
    throw new IllegalArgumentException("there is no format " + Warnings.quote(type));
  }

  private static Function<Number, String> numbers(NumberFormat prototype) {
    FormatterPool<NumberFormat> pool = new FormatterPool<>(() -> (NumberFormat) prototype.clone());
    // Only the overload for double takes DecimalFormat's fast path.
    return number ->
        pool.use(
            format ->
                number instanceof Double real
                    ? format.format(real.doubleValue())
                    : format.format(number));
  }

  private static ValueFormatter dates(DateFormat prototype) {
    FormatterPool<DateFormat> pool = new FormatterPool<>(() -> (DateFormat) prototype.clone());
    BoundedCache<ZoneId, TimeZone> zones = new BoundedCache<>(64);
    Function<Moment, @Nullable String> anyMoment =
        moment -> {
          TimeZone named = zones.get(moment.zone(), Moment::legacyZone);
          // TimeZone has no rules before 1900, where a LocalDateTime must still print as given.
          TimeZone zone =
              moment.legacy() || named.getOffset(moment.millis()) == moment.offsetMillis()
                  ? named
                  : new SimpleTimeZone(moment.offsetMillis(), moment.offsetName());
          return !moment.legacy() && moment.millis() < FIRST_GREGORIAN_MILLIS
              ? null
              : pool.use(
                  format -> {
                    format.setTimeZone(zone);
                    return format.format(moment.toDate());
                  });
        };
    return ValueFormatter.ofMoments(
        prototype instanceof SimpleDateFormat simple
            ? DayCache.around(anyMoment, simple.toPattern())
            : anyMoment);
  }
}
