package org.jspi18n.internal.format;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Calendar;
import java.util.Date;
import java.util.TimeZone;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A point in time and the zone to show it in, from any of Java's date types.
 *
 * @param legacy whether it is of a type that MessageFormat takes
 */
record Moment(long millis, ZoneId zone, boolean legacy) {
  /** A leap year, so that every MonthDay exists. */
  private static final int ANY_YEAR = 2000;

  /** Null if the value is no date or time. The page's zone is asked for only if it has none. */
  static @Nullable Moment of(Object value, Supplier<ZoneId> pageZone) {
    if (value instanceof Date date) {
      return ofLegacy(date, pageZone.get());
    }
    if (value instanceof Calendar calendar) {
      return new Moment(calendar.getTimeInMillis(), calendar.getTimeZone().toZoneId(), true);
    }
    if (value instanceof Number millis) {
      return Math.abs(millis.doubleValue()) < Long.MAX_VALUE
          ? new Moment(millis.longValue(), pageZone.get(), true)
          : null;
    }
    if (!(value instanceof TemporalAccessor temporal)) {
      return null;
    }
    ZoneId own = temporal.query(TemporalQueries.zone());
    ZoneId zone = own != null ? own : pageZone.get();
    if (temporal.isSupported(ChronoField.INSTANT_SECONDS)) {
      return new Moment(Instant.from(temporal).toEpochMilli(), zone, false);
    }
    LocalTime time = temporal.query(TemporalQueries.localTime());
    LocalDateTime local = dateOf(temporal).atTime(time != null ? time : LocalTime.NOON);
    ZonedDateTime zoned = local.atZone(zone);
    // A local time prints as given, even one that the zone's clocks skip.
    return zoned.toLocalDateTime().equals(local)
        ? new Moment(zoned.toInstant().toEpochMilli(), zone, false)
        : new Moment(local.toInstant(zoned.getOffset()).toEpochMilli(), zoned.getOffset(), false);
  }

  @SuppressWarnings("JavaUtilDate") // java.sql.Date refuses toInstant().
  private static Moment ofLegacy(Date date, ZoneId zone) {
    return new Moment(date.getTime(), zone, true);
  }

  private static LocalDate dateOf(TemporalAccessor temporal) {
    LocalDate date = temporal.query(TemporalQueries.localDate());
    return date != null
        ? date
        : LocalDate.of(
            field(temporal, ChronoField.YEAR, ANY_YEAR),
            field(temporal, ChronoField.MONTH_OF_YEAR, 1),
            field(temporal, ChronoField.DAY_OF_MONTH, 1));
  }

  private static int field(TemporalAccessor temporal, ChronoField field, int otherwise) {
    return temporal.isSupported(field) ? temporal.get(field) : otherwise;
  }

  int offsetMillis() {
    return offset().getTotalSeconds() * 1000;
  }

  /** The id of a zone that always has its offset. */
  String offsetName() {
    return offsetMillis() == 0 ? "GMT" : "GMT" + offset();
  }

  private ZoneOffset offset() {
    return zone.getRules().getOffset(Instant.ofEpochMilli(millis));
  }

  /** Before Java 21, TimeZone takes {@code UTC+2} for GMT. */
  static TimeZone legacyZone(ZoneId zone) {
    return TimeZone.getTimeZone(zone.getId().matches("UTC?[-+].*") ? zone.normalized() : zone);
  }

  @SuppressWarnings("JavaUtilDate") // What both ICU's and the JDK's formatters take.
  Date toDate() {
    return new Date(millis);
  }
}
