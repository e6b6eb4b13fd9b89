package org.jspi18n.internal.locale;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
  private static Language tag(String tag) {
    return Language.require("test", tag);
  }

  private static List<Language> tags(String tags) {
    return Stream.of(tags.split(" ")).map(LanguageTest::tag).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "PT_br, pt-BR",
    "ZH-hant-tw, zh-Hant-TW",
    "iw_IL, he-IL",
    "IN, id",
    "ji, yi",
    "no-NO, nb-NO",
    "en-x-Pirate, en-x-pirate",
    "de-DE-1996, de-DE-1996"
  })
  void hasOneSpelling(String typed, String canonical) {
    assertThat(tag(typed).tag()).isEqualTo(canonical);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "e", "en-", "en--US", "../en", "en US", "<b>", "und", "*", "en-toolongsubtag"})
  void refusesMalformedTags(String typed) {
    assertThat(Language.parse(typed)).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "es-AR, es-AR es-419 es",
    "en-AT, en-AT en-150 en-001 en",
    "pt-AO, pt-AO pt-PT pt",
    "zh-TW, zh-TW zh-Hant-TW zh-Hant zh",
    "zh-Hant-MO, zh-Hant-MO zh-MO zh-Hant-HK zh-HK zh-Hant zh",
    "zh-CN, zh-CN zh-Hans-CN zh-Hans zh",
    "sr-Latn-RS, sr-Latn-RS sr-Latn sr",
    "zh, zh",
    "nn-NO, nn-NO nn nb",
    "de-CH-1996, de-CH-1996 de-CH de",
    "tlh-QO, tlh-QO tlh",
    "x-pirate, x-pirate"
  })
  void parentsAreCldrsAndThenTheBareLanguage(String language, String ancestry) {
    assertThat(FallbackChain.of(tag(language))).containsExactlyElementsOf(tags(ancestry));
  }

  @Test
  void theChainHasFiveSteps() {
    assertThat(FallbackChain.chain(tag("pt-BR"), tags("es-MX"), tag("en-US")))
        .containsExactlyElementsOf(tags("pt-BR es-MX es-419 es pt world en-US en"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en-GB | fr en-US | en-US",
        "cs | en cs-CZ | cs-CZ",
        "zh-HK | zh-CN zh-TW | zh-TW",
        "zh-HK | en zh-CN | zh-CN",
        "sw, fr;q=0.8 | en fr | fr",
        "gsw | en de | de",
        "pt | pt-PT pt-BR | pt-BR",
        "es-MX | es-ES es-419 | es-419",
        "de;q=0, fr;q=0.1 | de fr | fr",
        "de;q=x, ;;, fr;q=0.2, en;Q=0.9 | de fr en | en",
        "no | en nb | nb",
        "tlh-QO | en tlh | tlh",
        "ja | en fr |",
        "* | en fr |"
      })
  void matchesAHeader(String header, String supported, String expected) {
    Language match =
        new SupportedLanguages(tags(supported), null).match(AcceptLanguage.parse(header));
    assertThat(match).isEqualTo(Language.parse(expected));
  }

  @Test
  void onlyTheFirst32EntriesCount() {
    assertThat(AcceptLanguage.parse("!,".repeat(31) + "fr,de")).containsExactly(tag("fr"));
  }

  @ParameterizedTest
  @CsvSource({"fr en-GB,, en-GB", "fr de,, fr", "fr en, fr, fr"})
  void theDefaultIsTheSettingOrEnglishOrTheFirst(
      String supported, String setting, String expected) {
    assertThat(new SupportedLanguages(tags(supported), Language.parse(setting)).defaultLanguage())
        .isEqualTo(tag(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "ar, rtl",
    "iw, rtl",
    "fa-IR, rtl",
    "dv, rtl",
    "az-Arab, rtl",
    "ar-Latn, ltr",
    "en, ltr",
    "qqq, ltr"
  })
  void knowsTheDirection(String language, String direction) {
    assertThat(Cldr.direction(tag(language))).isEqualTo(direction);
  }
}
