package org.jspi18n.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspi18n.Catalog;
import org.jspi18n.Translator;
import org.jspi18n.testing.FolderTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest extends FolderTest {
  private void json(String name, String singleQuoted) {
    write(name, singleQuoted.replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x.json | shop | {'id': 'shop', 'langs': {'PT_br': {'a': {'b': 'ok'}}}}",
        "shop_fr.json | shop_fr | {'langs': {'pt-BR': {'a.b': 'ok'}}}",
        "shop.json | shop | {'terms': {'a': {'b': {'pt-BR': 'ok', 'tlh': 'x'}}}}",
        "shop.json | shop | {'terms': {'@': {'a.b': {'pt-BR': {'other': 'ok'}}}}}",
        "shop/pt-BR.json | shop | {'a.b': 'ok'}",
        "shop_pt_BR.JSON | shop | {'pt_br': {'a.b': 'ok'}}",
        "shop.pt.json | shop | {'@': {'a.b': 'ok'}}",
        "my-shop-pt-br.json | my-shop | {'a.b': 'ok'}",
        "pt.json | messages | {'a.b': 'ok', 'terms': {'title': 'x'}, 'langs': {'en': 'English'}, 'id': 'ID'}",
        "pt/shop.json | shop | {'a.b': 'ok'}",
        "shop.json | shop | {'pt': {'a.b': 'ok'}, 'world': {}}",
        "shop.json | shop | {'a.b': {'pt': 'ok'}, 'c': {'en': 'x'}}",
        "shop.json | shop | {'a': {'b': {'pt': 'ok'}}}",
        "order_form.json | order_form | {'a': {'b': 'ok'}, 'no': 'No', 'terms': 'Terms'}",
        "my_orders.json | my_orders | {'a.b': 'ok'}",
        "how_to_pt.json | how_to | {'a.b': 'ok'}",
        "shop.yaml | shop | {'langs': {'pt': {'a.b': 'ok'}}}"
      })
  void everyShapeGivesTheTerm(String file, String id, String content) {
    json(file, content);
    assertThat(in("pt-BR").use(id).text("a.b")).isEqualTo("ok");
    assertThat(log.messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "en.json | {'home': 'x', 'langs': {'en': {'name': 'ok'}, 'fr': {'name': 'y'}}} | langs.en.name",
        "en/legal.json | {'terms': {'accept': {'yes': 'x', 'no': 'ok'}}} | terms.accept.no",
        "en/form.json | {'id': {'label': 'ok'}, 'to': {'label': 'x'}} | id.label",
        "en/names.json | {'de': {'name': 'ok'}, 'fr': {'name': 'x'}} | de.name",
        "en/names.json | {'short': {'de': 'ok', 'fr': 'x'}} | short.de",
        "en/names.json | {'en-GB': {'name': 'ok'}, 'fr-CA': {'name': 'x'}} | en-GB.name",
        "en/names.json | {'en-GB': 'ok', 'en-US': 'x'} | en-GB",
        "en/names.json | {'short': {'en-GB': 'ok', 'en-US': 'x'}, 'title': 'x'} | short.en-GB",
        "en/shop.json | {'en-US': {'a': 'ok'}} | a",
        "en.json | {'en-GB': {'name': 'ok'}, 'en-US': {'name': 'x'}} | en-GB.name"
      })
  void inAFileWhoseLanguageIsKnownNoKeyIsALanguage(String file, String content, String term) {
    json(file, content);
    assertThat(in("en").text(term)).isEqualTo("ok");
    assertThat(catalog().languages()).containsExactly("en");
    assertThat(log.messages()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'en': {'a': 'E'}, 'kaa': {'a': 'K'}, 'sr@latin': {'a': 'S'}, 'klingon': {'a': 'x'}}",
        "{'a': {'klingon': 'x', 'en': 'E', 'kaa': 'K', 'sr@latin': 'S'}, 'b': {'en': 'x', 'klingon': 'x'}}"
      })
  void aKeyThatIsNoLanguageAmongLanguagesIsNamedAndNotRead(String content) {
    json("shop.json", content);
    Catalog catalog = catalog();
    assertThat(catalog.languages()).containsExactly("en", "kaa", "sr-Latn");
    assertThat(
            Stream.of("en", "kaa", "sr-Latn", "de").map(lang -> catalog.translator(lang).text("a")))
        .containsExactly("E", "K", "S", "A");
    assertThat(log.messages().stream().filter(message -> message.contains("klingon")))
        .singleElement()
        .asString()
        .contains("shop.json:1", "not a language tag");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "en | en-US | en-GB | {'en-US': {'k': 'one'}, 'en-GB': {'k': 'two'}}",
        "en | en-US | en-GB | {'en': {'k': 'one'}, 'en_GB': {'k': 'two'}, 'world': {}}",
        "en | en-US | en-GB | {'k': {'en-US': 'one', 'en-GB': 'two'}, 'a': {'b': {'en': 'x'}}}",
        "zh | zh-CN | zh-TW | {'zh-Hans': {'k': 'one'}, 'zh-Hant': {'k': 'two'}}",
        "it | it-IT | it-CH | {'it-IT': {'k': 'one'}, 'it-CH': {'k': 'two'}}"
      })
  void aFileInALanguagesFolderMayHoldItsRegions(
      String folder, String first, String second, String content) {
    json(folder + "/shop.json", content);
    json("fr/shop.json", "{'k': 'trois'}");
    assertThat(Stream.of(first, second, "fr").map(lang -> in(lang).use("shop").text("k")))
        .containsExactly("one", "two", "trois");
    assertThat(log.messages()).isEmpty();
  }

  @Test
  void termsMayLookLikeLanguages() {
    json(
        "shop.json",
        "{'terms': {'user': {'id': {'en': 'ID'}, 'no': {'en': {'yes': 'y', 'no': 'n'}}}}}");
    assertThat(in("en").text("user.id") + in("en").text("user.no", Map.of("context", "no")))
        .isEqualTo("IDn");
    assertThat(catalog().languages()).containsExactly("en");
  }

  @Test
  void siblingsShowThatAnEndingIsARegion() {
    List.of("shop_en.json", "shop_en_eu.json").forEach(file -> json(file, "{'a': 'b'}"));
    assertThat(catalog().languages()).containsExactly("en", "en-EU");
  }

  @Test
  void oneLanguagesFileMayHaveASectionCalledTerms() {
    json(
        "legal_en.json",
        "{'terms': {'accept': {'yes': 'I do', 'no': 'I do not'}}, 'privacy': 'P', 'Version 2.0 is out': 'x'}");
    assertThat(Stream.of("terms.accept.no", "privacy", "Version 2").map(in("en")::text))
        .containsExactly("I do not", "P", "Version 2");
  }

  @Test
  void aRootBundleMayEndInALanguageCode() {
    write("sign_in.properties", "a=root");
    write("sign_in_de.properties", "a=de");
    assertThat(in("fr").use("sign_in").text("a") + in("de").use("sign_in").text("a"))
        .isEqualTo("rootde");
    assertThat(catalog().languages()).containsExactly("en", "de");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a.json | {'en': {'no': 'x'}} | 1:2 | wrap it",
        "a.json | {'langs': {'e n': {}}} | 1:12 | not a language tag",
        "a.json | {'langs': {'en': 'x'}} | 1:12 | must hold an object",
        "a.json | {'langs': [1]} | 1:2 | must hold an object",
        "a.json | {'markup': 'rich', 'langs': {}} | 1:2 | text, html, markdown",
        "a.json | [1] | 1:1 | an object",
        "a.json | {}\\n{} | 2:1 | more after the end",
        "a.json | {'a':\\n'x' | 2:4 | end-of-input",
        "a.yml | a: b\\n c: d | 2:3 | mapping values",
        "a.yml | a: {name} | 1:9 | needs quotes",
        "a.yml | a: *b* | 1:6 | alias",
        "a.yml | a: !b | 1:4 | needs quotes",
        "a.yml | a: b\\n---\\nc: d | 3:1 | second",
        "a.yml | a: &x [*x] | 1:8 | no anchor",
        "a.properties | a=b\\nc=C:\\users | 2:5 | four hex digits"
      })
  void anUnreadableFileIsNamedWithLineAndCause(
      String file, String content, String place, String cause) {
    json(file, content.replace("\\n", "\n"));
    assertThatThrownBy(this::catalog).hasMessageContainingAll(file + ":" + place + ": ", cause);
  }

  @Test
  void everyUnreadableFileIsListed() {
    write("a.json", "{");
    write("b.yml", "a: [");
    assertThatThrownBy(this::catalog).hasMessageContainingAll("a.json:1", "b.yml:1");
  }

  @Test
  void scalarsStayAsTypedAndAnchorsResolve() {
    write(
        "en.yml",
        "a: no\nb: 007\nc: &v 1.10\nd: *v\ne: ~\nf: 'null'\nbase: &b {x: 1, y: 2}\nmore:\n  y: 3\n  <<: *b\n");
    write("n_en.json", "{\"g\": 1.10, \"h\": 1e3, \"i\": true, \"j\": null}");
    Translator english = in("en").fallbackLang("none");
    assertThat(Stream.of("a b c d e f more.x more.y g h i j".split(" ")).map(english::text))
        .containsExactly(
            "no", "007", "1.10", "1.10", "", "null", "1", "3", "1.10", "1e3", "true", "");
    assertThat(log.messages()).isEmpty();
  }

  @Test
  void theLaterOfTwoWinsWithAWarningThatNamesBoth() {
    write("shop/en.yml", "a:\n  b: first\na.b: second\nc: first\n");
    write("shop_en.json", "{\"c\": \"second\"}");
    Translator english = in("en");
    assertThat(english.text("a.b") + english.text("c")).isEqualTo("secondsecond");
    assertThat(log.messages())
        .satisfiesExactly(
            first -> assertThat(first).contains("en.yml:3", "en.yml:2", "a.b"),
            second -> assertThat(second).contains("shop_en.json:1", "en.yml:4"));
  }

  @Test
  void versionsAreNumbersAndAFileWithNoneJoinsEach() {
    for (String version : List.of("1.9", "1.10", "1.10-beta")) {
      json(
          "v" + version + ".json",
          "{'id': 'shop', 'version': '"
              + version
              + "', 'langs': {'en': {'a': '"
              + version
              + "'}}}");
    }
    json("shop_fr.json", "{'a': 'fr'}");
    assertThat(
            List.of(
                in("en").text("a"),
                in("en").use("shop:1.9").text("a"),
                in("fr").use("shop:1.9").text("a")))
        .containsExactly("1.10", "1.9", "fr");
    assertThatThrownBy(() -> in("en").use("shop:2")).hasMessageContainingAll("shop:2", "shop:1.9");
  }

  @Test
  void aLaterLocationOverridesTermByTermWithoutAWarning() {
    json(
        "base/shop.json",
        "{'version': 2, 'langs': {'en': {'a': 'base', 'b': 'base', 'n': {'one': '1', 'other': 'n'}}}}");
    write("site/shop_en.properties", "a=site\nn=any");
    Translator english =
        Catalog.builder()
            .folder(folder.resolve("base"))
            .folder(folder.resolve("site"))
            .build()
            .translator("en");
    assertThat(english.text("a") + english.text("b") + english.text("n", Map.of("val", 1)))
        .isEqualTo("sitebaseany");
    assertThat(log.messages()).isEmpty();
  }
}
