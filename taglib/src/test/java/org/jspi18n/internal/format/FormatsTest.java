package org.jspi18n.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.RuleBasedNumberFormat;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.RenderOptions;
import org.jspi18n.testing.FolderTest;
import org.jspi18n.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest extends FolderTest {
  private static final List<Object> AWKWARD =
      List.of(
          1e-15,
          -1e19,
          1e18,
          0.000001,
          -0.999999,
          123456789.123456,
          0.5,
          -0.0,
          4.9e-324,
          Double.MAX_VALUE,
          Double.NaN,
          Double.NEGATIVE_INFINITY,
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          -999_999_999_999_999_999L,
          999_999_999_999_999L,
          "1e99",
          "-1e-99",
          new BigDecimal("1e999999999"),
          new BigDecimal("1e-999999999"),
          BigInteger.TEN.pow(1000),
          new Date(Long.MAX_VALUE),
          Instant.MAX);

  /** A few whose rules are unusual, or all that ICU has with {@code -Dlong}. */
  static Stream<String> languages() {
    return System.getProperty("long") == null
        ? Stream.of("en", "pl", "fr", "ru", "fa", "ar-SA", "th", "ja")
        : Stream.of(RuleBasedNumberFormat.getAvailableLocales())
            .map(Locale::toLanguageTag)
            .filter(tag -> tag.length() < 4);
  }

  /** The limit only keeps a hang from stopping the build. */
  @ParameterizedTest
  @MethodSource("languages")
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void everyFormatPrintsSomethingForEveryNumber(String language) {
    for (String format :
        "spellout;ordinal;number;integer;percent;currency;number, ::compact-long;datetime, full;url"
            .split(";")) {
      MessageResolver resolver =
          Texts.of(Markup.TEXT).in(language).with("t", "${n, " + format + "}").resolver();
      for (Object value : AWKWARD) {
        assertThat(resolver.print("t", Arguments.of(Map.of("n", value)), RenderOptions.HTML))
            .as("%s of %s", format, value)
            .hasSizeBetween(1, 2000);
      }
    }
    assertThat(log.messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "pl; ${n, spellout}; 1e-15; 0.000000000000001",
        "fr; ${n, spellout}; -1e19; -10000000000000000000",
        "en; ${n, spellout} ${n, date}; NaN; NaN NaN",
        "en; ${n, spellout}; -21.5; minus twenty-one point five",
        "en; ${n, ordinal}; 22; 22nd",
        "ig-NG; ${n, spellout}; 22.5; 22.5",
        "nb; ${n, spellout}; 2; to",
        "de-AT; ${n, spellout}; 2; zwei"
      })
  void aNumberThatAFormatCannotTakePrintsPlainly(
      String language, String text, double n, String expected) {
    assertThat(Texts.of(Markup.TEXT).in(language).html(text, "n", n)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "measure-unit/length- meter",
        "measure-unit/",
        "unit/x-per-",
        "scale/1e999999999",
        "precision-increment/",
        "currency/"
      })
  void aBrokenSkeletonIsAMalformedText(String skeleton) {
    String text = "${n, number, ::" + skeleton + "}";
    assertThat(Texts.of(Markup.TEXT).html(text, "n", 2)).isEqualTo(text);
    assertThat(log.messages()).singleElement().asString().contains("malformed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1890-01-01T00:10", "2026-12-20T23:30", "2040-07-01T23:30"})
  void aTimePrintsAsTheJdkHasItInEveryZone(LocalDateTime time) {
    String pattern = "yyyy-MM-dd HH:mm";
    MessageResolver resolver =
        Texts.bundle()
            .with("icu", "${d, date, " + pattern + "}|{0,date," + pattern + "}")
            .resolver();
    Set<String> zones = new TreeSet<>(ZoneId.getAvailableZoneIds());
    zones.addAll(List.of("UTC+2", "UT-03:30", "GMT+5", "+05:45:10"));
    for (String zone : zones) {
      ZonedDateTime zoned = time.atZone(ZoneId.of(zone));
      String expected = DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(zoned);
      assertThat(
              resolver.print(
                  "icu", Arguments.of(Map.of("d", zoned, "0", zoned)), RenderOptions.HTML))
          .as(zone)
          .isEqualTo(expected + "|" + expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"UTC+2, 12:00 GMT+2", "America/New_York, 12:00 EST", "Z, 12:00 UTC"})
  void aZoneKeepsItsName(String zone, String expected) {
    ZonedDateTime noon = LocalDateTime.of(2024, 1, 1, 12, 0).atZone(ZoneId.of(zone));
    assertThat(Texts.of(Markup.TEXT).html("${d, time, HH:mm z}", "d", noon)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "oc, 1, one",
    "oc, 2, other",
    "tlh, 1, one",
    "ja, 1, other",
    "iu, 2, two",
    "pt, 0, one",
    "pt-PT, 0, other",
    "no, 1, one"
  })
  void aLanguageWithoutRulesHasASingular(String language, int count, String category) {
    assertThat(Plurals.of(Language.require("test", language)).cardinal(count)).isEqualTo(category);
  }

  @ParameterizedTest
  @CsvSource({
    "miles, 1.2, 1 mile",
    "miles, 1.6, 2 miles",
    "stars, 1, 1.0 stars",
    "items, 1.0, 1 item"
  })
  void aVariantFollowsTheNumberAsItIsPrinted(String term, String val, String expected) {
    write(
        "en.yml",
        """
        miles: {one: "${val, integer} mile", other: "${val, integer} miles"}
        stars: {one: "${val, number, 0.0} star", other: "${val, number, 0.0} stars"}
        items: {one: "${val, number} item", other: "${val, number} items"}
        """);
    assertThat(in("en").text(term, Map.of("val", val))).isEqualTo(expected);
  }

  @Test
  void urlPutsAValueInAQuery() {
    assertThat(
            Texts.bundle()
                .html("<a href='/find?q=${q, url}&amp;r={0,url}'>", "q", "a&b c/é'", "0", 1234.5))
        .isEqualTo("<a href='/find?q=a%26b%20c%2F%C3%A9%27&amp;r=1234.5'>");
  }
}
