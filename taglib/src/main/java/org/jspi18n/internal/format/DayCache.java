package org.jspi18n.internal.format;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what a format without a time prints for each day. Calendars are slow, and the dates on
 * a site fall on few days. Each day has one slot, so this cannot grow.
 */
final class DayCache implements Function<Moment, @Nullable String> {
  private static final int SLOTS = 512;
  private static final long MILLIS_A_DAY = 24 * 60 * 60 * 1000L;

  /** From 1970 until this time, TimeZone and java.time agree on each zone's offset. */
  private static final long START_OF_2037 = 2_114_380_800_000L;

  private static final Pattern QUOTED = Pattern.compile("'[^']*+'");
  private static final Pattern ONLY_DATE_FIELDS =
      Pattern.compile("[GyYuUrQqMLwWdDFEec\\P{Alpha}]*+");

  private record Day(long number, String text) {}

  private final Function<Moment, @Nullable String> format;

  /** Racing threads may each fill a slot; a day is immutable, so either will do. */
  private final @Nullable Day[] days = new Day[SLOTS];

  private DayCache(Function<Moment, @Nullable String> format) {
    this.format = format;
  }

  /** The format itself, if its pattern shows a time or a zone. */
  static Function<Moment, @Nullable String> around(
      Function<Moment, @Nullable String> format, String pattern) {
    return ONLY_DATE_FIELDS.matcher(QUOTED.matcher(pattern).replaceAll("")).matches()
        ? new DayCache(format)
        : format;
  }

  @Override
  public @Nullable String apply(Moment moment) {
    if (moment.millis() < MILLIS_A_DAY || moment.millis() >= START_OF_2037) {
      return format.apply(moment);
    }
    long number = (moment.millis() + moment.offsetMillis()) / MILLIS_A_DAY;
    int slot = (int) (number % SLOTS);
    Day day = days[slot];
    if (day != null && day.number() == number) {
      return day.text();
    }
    String text = format.apply(moment);
    if (text != null) {
      days[slot] = new Day(number, text);
    }
    return text;
  }
}
