package org.jspi18n.internal.locale;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.MessageFormat;
import java.time.LocalDateTime;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspi18n.Catalog;
import org.jspi18n.testing.FolderTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariantsAndExtensionsTest extends FolderTest {
  private static Language tag(String tag) {
    return Language.require("test", tag);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ar-EG | ${n, number} | ١٬٢٣٤",
        "ar-EG-u-nu-latn | ${n, number} | 1,234",
        "ar-EG-u-co-phonebk-nu-latn-x-mine | ${n, number} | 1,234",
        "ar-EG-u-nu-bogus | ${n, number} | ١٬٢٣٤",
        "ar-EG-x-u-nu-latn | ${n, number} | ١٬٢٣٤",
        "th-TH | ${d, date, y} | 2570",
        "th-TH-u-ca-gregory | ${d, date, y} | 2027",
        "th-TH-u-nu-thai-ca-gregory | ${d, date, y} | ๒๐๒๗",
        "en-u-ca-islamic-civil | ${d, date, y} | 1448",
        "en-US-u-hc-h23 | ${d, time, ::jm} | 15:04",
        "en-US-u-cu-eur | ${n, currency} | €1,234.00",
        "en-US-POSIX | ${n, number} | 1234",
        "de-CH-1996 | ${d, date, MMMM} | März"
      })
  void formatsFollowThem(String lang, String text, String expected) {
    write("common.yml", "t: " + text);
    Map<String, Object> values = Map.of("n", 1234, "d", LocalDateTime.of(2027, 3, 9, 15, 4));
    assertThat(in(lang).text("t", values)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"th-TH-u-ca-gregory", "ar-EG-u-nu-latn", "ja-JP-x-lvariant-JP"})
  void aBundleFormatsAsTheJdkDoesInThatLocale(String lang) {
    String text = "{0,date,yyyy} {1,number}";
    write("m.properties", "t=" + text);
    Locale locale = Locale.forLanguageTag(lang);
    Date date = new Date(1_800_000_000_000L);
    assertThat(catalog().translator(locale).text("t", Map.of("0", date, "1", 1234)))
        .isEqualTo(new MessageFormat(text, locale).format(new Object[] {date, 1234}));
    assertThat(catalog().translator(locale).locale()).isEqualTo(locale);
  }

  @ParameterizedTest
  @CsvSource({"Traditional, old", "Traditional_WIN, old", "WIN, win", "Other, plain", "'', plain"})
  void aVariantFindsTheBundleThatResourceBundleFinds(String variant, String expected) {
    write("m_es.properties", "t=plain");
    write("m_es_ES_Traditional.properties", "t=old");
    write("m_es_ES_WIN.properties", "t=win");
    Locale locale = new Locale("es", "ES", variant);
    Catalog catalog = catalog();
    assertThat(catalog.translator(locale).text("t")).isEqualTo(expected);
    assertThat(catalog.translator(locale.toString()).text("t")).isEqualTo(expected);
    if (!expected.equals("plain") && !variant.contains("_")) {
      assertThat(catalog.translator(catalog.translator(locale).lang()).locale()).isEqualTo(locale);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "es-MX, es",
    "es_MX_Traditional_WIN, es_MX_Traditional",
    "ca-ES-valencia-u-nu-latn, ca-valencia",
    "en-GB, en-GB-u-hc-h12"
  })
  void aVariantIsOnlyForThoseWhoAskButAnExtensionIsForAll(String wish, String expected) {
    List<Language> listed =
        Language.parseList(
            "test", "es_MX_Traditional, es, ca, ca-valencia, en, en-GB-u-hc-h12", null);
    assertThat(new SupportedLanguages(listed, null).match(tag(wish))).isEqualTo(tag(expected));
  }
}
