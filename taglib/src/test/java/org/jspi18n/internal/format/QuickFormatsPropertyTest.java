package org.jspi18n.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.DateFormat;
import com.ibm.icu.util.ULocale;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.util.Date;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspi18n.internal.locale.Language;

/** The quick ways to a number or a date print what the formatters themselves do. */
class QuickFormatsPropertyTest {
  private static final String[] LANGUAGES = {
    "en", "de", "de-CH", "fr", "es", "pl", "en-IN", "ar-EG", "fa", "th", "ja", "ee"
  };

  @Property(seed = "11", tries = 60)
  void numbers(@ForAll Random random) {
    Locale locale = Locale.forLanguageTag(LANGUAGES[random.nextInt(LANGUAGES.length)]);
    Function<Number, String> formatter =
        switch (random.nextInt(4)) {
          case 0 -> NumberFormat.getInstance(locale)::format;
          case 1 -> NumberFormat.getIntegerInstance(locale)::format;
          case 2 ->
              number ->
                  NumberFormatter.withLocale(locale)
                      .precision(Precision.maxFraction(3))
                      .format(number)
                      .toString();
          default ->
              number ->
                  NumberFormatter.withLocale(locale)
                      .precision(Precision.integer())
                      .format(number)
                      .toString();
        };
    Function<Number, String> quick = GroupedDigits.around(formatter);
    for (int i = 0; i < 200; i++) {
      long digits = (random.nextLong() >> random.nextInt(10, 64)) + 1;
      Number number = i % 5 == 0 ? (Number) digits : (Number) (digits / Math.pow(10, i % 5));
      assertThat(quick.apply(number))
          .as("%s in %s", number, locale)
          .isEqualTo(formatter.apply(number));
    }
  }

  @Property(seed = "12", tries = 30)
  void dates(@ForAll Random random) {
    String tag = LANGUAGES[random.nextInt(LANGUAGES.length)];
    Formats formats = Formats.of(Language.require("test", tag));
    String type = random.nextInt(4) == 0 ? "time" : "date";
    ULocale locale = ULocale.forLanguageTag(tag);
    DateFormat icu =
        type.equals("time")
            ? DateFormat.getTimeInstance(DateFormat.SHORT, locale)
            : DateFormat.getDateInstance(DateFormat.SHORT, locale);
    java.text.DateFormat jdk =
        (java.text.DateFormat)
            new MessageFormat("{0," + type + ",short}", locale.toLocale()).getFormats()[0];
    for (int i = 0; i < 200; i++) {
      TimeZone zone =
          TimeZone.getTimeZone(random.nextBoolean() ? "America/New_York" : "Asia/Kolkata");
      // Around a change of clocks, and around the day that takes the same slot.
      Date date =
          new Date(
              (1_710_000_000L + random.nextInt(300_000) - random.nextInt(2) * 512 * 86_400L)
                  * 1000);
      icu.setTimeZone(com.ibm.icu.util.TimeZone.getTimeZone(zone.getID()));
      jdk.setTimeZone(zone);
      assertThat(formats.format(new Format(type, "short", false), date, zone::toZoneId))
          .isEqualTo(icu.format(date));
      assertThat(formats.format(new Format(type, "short", true), date, zone::toZoneId))
          .isEqualTo(jdk.format(date));
    }
  }
}
