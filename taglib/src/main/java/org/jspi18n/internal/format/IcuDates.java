package org.jspi18n.internal.format;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.SimpleTimeZone;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Strings;

/** A date format of ICU's, under the JDK's zone rules. */
final class IcuDates implements Function<Moment, @Nullable String> {
  /** Some 30,000 years. Beyond, calendars other than the Gregorian overflow, or search for ever. */
  private static final long FARTHEST_MILLIS = 1_000_000_000_000_000L;

  private final FormatterPool<DateFormat> pool;
  private final BoundedCache<ZoneId, TimeZone> zones = new BoundedCache<>(64);

  private final Function<Moment, @Nullable String> cached;

  IcuDates(String type, String style, ULocale locale) {
    DateFormat prototype = prototype(type, style, locale);
    if (prototype.getCalendar() instanceof GregorianCalendar calendar) {
      // java.time has no Julian days.
      calendar.setGregorianChange(new Moment(Long.MIN_VALUE, ZoneOffset.UTC, false).toDate());
    }
    // Through the JDK's type, since the method's signature differs between versions of ICU.
    pool = new FormatterPool<>(() -> (DateFormat) ((java.text.Format) prototype).clone());
    cached =
        prototype instanceof SimpleDateFormat simple
            ? DayCache.around(this::format, simple.toPattern())
            : this::format;
  }

  private static DateFormat prototype(String type, String style, ULocale locale) {
    if (style.startsWith(Format.SKELETON)) {
      return DateFormat.getInstanceForSkeleton(
          Strings.strip(style.substring(Format.SKELETON.length())), locale);
    }
    int length =
        switch (style.toLowerCase(Locale.ROOT)) {
          case "short" -> DateFormat.SHORT;
          case "", "medium" -> DateFormat.MEDIUM;
          case "long" -> DateFormat.LONG;
          case "full" -> DateFormat.FULL;
          default -> DateFormat.NONE;
        };
    if (length == DateFormat.NONE) {
      return new SimpleDateFormat(style, locale);
    }
    return switch (type) {
      case "date" -> DateFormat.getDateInstance(length, locale);
      case "time" -> DateFormat.getTimeInstance(length, locale);
      default -> DateFormat.getDateTimeInstance(length, length, locale);
    };
  }

  @Override
  public @Nullable String apply(Moment moment) {
    return cached.apply(moment);
  }

  private @Nullable String format(Moment moment) {
    if (moment.millis() > FARTHEST_MILLIS || moment.millis() < -FARTHEST_MILLIS) {
      return null;
    }
    return pool.use(
        format -> {
          format.setTimeZone(zoneOf(moment));
          return format.format(moment.toDate());
        });
  }

  /** ICU's zone has the names, but its rules may be newer or older than the JDK's. */
  private TimeZone zoneOf(Moment moment) {
    TimeZone named =
        zones.get(
            moment.zone(), zone -> TimeZone.getFrozenTimeZone(Moment.legacyZone(zone).getID()));
    int offset = moment.offsetMillis();
    return named.getOffset(moment.millis()) == offset
        ? named
        : new SimpleTimeZone(offset, moment.offsetName());
  }
}
