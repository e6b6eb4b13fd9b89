package org.jspi18n.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspi18n.Catalog;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.SupportedLanguages;
import org.jspi18n.internal.location.FolderLocation;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.testing.FolderTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileNamesTest extends FolderTest {
  private LoadResult load() {
    return DictionaryLoader.read(
        List.of(new NamedLocation("folder", new FolderLocation(folder))), null);
  }

  /** Each word is {@code path=id:language}. A + marks a file that has terms of its own. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "en.json=messages:en +kaa.json=messages:kaa hrx.json=messages:hrx deu.json=messages:de",
        "en.json=messages:en ca-valencia.json=messages:ca-valencia be-tarask.json=messages:be-tarask",
        "de.json=messages:de de_informal.json=messages:de-informal de_berlin.json=messages:de-berlin",
        "sr@latin.json=messages:sr-Latn sr_RS@latin.json=messages:sr-Latn-RS de@formal.json=messages:de-formal",
        "sr.json=messages:sr sr-el.json=messages:sr-Latn el.json=messages:el",
        "uk.json=messages:uk en-UK.json=messages:en-UK",
        "en.json=messages:en +en-uk.json=messages:en-UK en_EN.json=messages:en kab-KAB.json=messages:kab",
        "en-US.json=messages:en-US kaa-UZ.json=messages:kaa-UZ es-419.json=messages:es-419",
        "main.json=main:world main-ptBR.json=main:pt-BR main-pt-rPT.json=main:pt-PT main-kaa.json=main:kaa",
        "en/sign-in.json=sign-in:en fr/sign-in.json=sign-in:fr kaa/sign-in.json=sign-in:kaa",
        "fr/sign-in.json=sign-in:fr fr/admin/users.json=users:fr fr/export-de.json=export-de:fr",
        "en/user.json=user:en en/user_id.json=user_id:en en/user_no.json=user_no:en",
        "en/user_id.properties=user_id:en id/user_id.properties=user_id:id id/user.properties=user:id en/user.properties=user:en",
        "en/a/b.properties=b:en it/a/b.properties=b:it de_informal/a/b.properties=b:de-informal",
        "en/shop_en.json=shop:en pt/shop_pt_BR.json=shop:pt-BR pt/shop.json=shop:pt",
        "hr/en.json=hr:en hr/it.json=hr:it it/en.json=it:en it/it.json=it:it",
        "ar/en.json=ar:en gl/en.json=gl:en fa/en.json=fa:en",
        "de/acme/M.properties=M:world de/acme/M_it.properties=M:it de/acme/M_de.properties=M:de +de/acme/N.properties=N:world",
        "hr/M.properties=M:world hr/M_de.properties=M:de",
        "my/account/labels.json=labels:world",
        "en_shop.json=shop:en fr_shop.json=shop:fr pt_BR_shop.json=shop:pt-BR it.shop.json=shop:it",
        "en_US_shop.json=shop:en-US fr_FR_shop.json=shop:fr-FR",
        "shop.json=shop:world fr-shop.json=shop:fr",
        "shop_en_v2.json=shop_v2:en shop_fr_v2.json=shop_v2:fr",
        "de/CH/s.json=s:de-CH de/DE/s.json=s:de-DE en/US/s.json=s:en-US fr/s.json=s:fr",
        "values-en/s.json=s:en values-fr/s.json=s:fr",
        "S.utf8.properties=S:world S_fr.utf8.properties=S:fr",
        "m.properties=m:world m_no_NO_NY.properties=m:nn-NO m_sh.properties=m:sr-Latn m_en_US_WIN.properties=m:en-US-x-lvariant-win",
        "m.properties=m:world m_es_ES_Traditional.properties=m:es-ES-x-lvariant-traditio-nal",
        "m_en_US_validation.json=m_validation:en-US m_fr_FR_validation.json=m_validation:fr-FR",
        "m_validation.json=m_validation:world m_fr_FR_validation.json=m_validation:fr-FR",
        "shop_en.json=shop:en +shop_en_eu.json=shop:en-EU",
        "sign_in.properties=sign_in:world sign_in_it.properties=sign_in:it sign_in_de.properties=sign_in:de",
        "en.json=messages:en de.json=messages:de +my_en.json=my:en +hr_de.json=hr:de +hr_en.json=hr:en",
        "en.json=messages:en messages.json=messages:world world.json=messages:world",
        "en.json=messages:en +brand.json=brand:world +nav.json=nav:world +my_orders.json=my_orders:world +de_luxe.json=de_luxe:world",
        "user.properties=user:world user_de.properties=user:de +user_new.properties=user_new:world +user_pro.properties=user_pro:world",
        "users.properties=users:world users-enc.properties=users-enc:world",
        "en.json=messages:en map-bms.json=messages:map-bms zh-YUE.json=messages:yue",
        "messages.properties=messages:world fr_messages.properties=messages:fr",
        "fr.json=messages:fr +fr_shop.json=shop:fr +de.help.json=help:de +cs_labels.json=cs_labels:world",
        "m_sr_RS_Latn.properties=m:sr-Latn-RS",
        "en.json=messages:en common.json=common:world",
        "orders_en.json=orders:en +my_orders.json=my_orders:world",
        "shop_en.json=shop:en admin.json=admin:world"
      })
  void aFilesLanguageIsWhereItDiffersFromItsSiblings(String files) {
    Map<String, String> expected = new TreeMap<>();
    for (String file : files.split(" ", -1)) {
      String[] parts = file.replace("+", "").split("=", -1);
      String key = file.startsWith("+") ? "own" + expected.size() : "shared";
      String text = "text" + expected.size();
      write(
          parts[0],
          parts[0].endsWith("json") ? "{\"" + key + "\": \"" + text + "\"}" : key + "=" + text);
      expected.put(parts[0], parts[1]);
    }
    LoadResult result = load();
    assertThat(
            result.files().stream()
                .collect(
                    Collectors.toMap(
                        file -> file.resource().relativePath(),
                        file ->
                            file.content().id()
                                + ":"
                                + file.content().languages().iterator().next())))
        .isEqualTo(expected);
    assertThat(result.warnings())
        .allMatch(
            problem ->
                problem.kind() == Problem.Kind.DUPLICATE_TERM
                    || problem.file().matches(".*(hrx|map-bms).json"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "en.json de.json pirate.json",
        "en.json de.json en_old.json",
        "en-GB.json fr.json german.json",
        "s_en.json s_de.json s_klingon.json",
        "s.json s_de.json s_old.json",
        "en/s.json de/s.json pirate/s.json",
        "en.json de.json qqq.json"
      })
  void aTranslationWhoseLanguageCannotBeToldIsNamedAndNotShown(String files) {
    String[] names = files.split(" ", -1);
    write(names[0], "{\"a\": \"English\"}");
    write(names[1], "{\"b\": \"Deutsch\"}");
    write(names[2], "{\"a\": \"Arr\"}");

    assertThat(
            Catalog.builder()
                .folder(folder)
                .defaultLang("en")
                .build()
                .translator("de")
                .fallbackLang("en-GB")
                .text("a"))
        .isEqualTo("English");
    assertThat(log.messages()).singleElement().asString().contains(names[2]);
  }

  @Test
  void theDefaultLanguageIsASourceToo() {
    write("m_es.properties", "a=Sí\nb=Abrir");
    write("m_ca.properties", "a=Sí");
    write("m_euskera.properties", "a=Bai\nb=Ireki");
    assertThat(
            Catalog.builder().folder(folder).defaultLang("es").build().translator("ca").text("b"))
        .isEqualTo("Abrir");
    assertThat(log.messages()).singleElement().asString().contains("euskera", "not shown");
  }

  @Test
  void oneLanguagesFileMayHoldNothingButASectionOnLanguages() {
    write("en/menu.yml", "langs: {en: {name: English}, fr: {name: French}}");
    write("fr/menu.yml", "langs: {en: {name: Anglais}, fr: {name: Français}}");
    write("fr/rich.yml", "langs: {fr: {a: A}}");
    assertThat(in("fr").text("langs.en.name")).isEqualTo("Anglais");
    assertThat(in("fr").text("a")).isEqualTo("A");
  }

  @Test
  void withNoEnglishTheLargestFileIsTheMeasure() {
    write("fr.json", "{\"a\": \"Oui\", \"b\": \"Non\"}");
    write("pirate.json", "{\"a\": \"Aye\"}");
    assertThat(in("de").fallbackLang("none").text("a")).isEmpty();
    assertThat(log.messages()).singleElement().asString().contains("pirate.json", "not shown");
  }

  @Test
  void aFileThatSaysWorldIsBelieved() {
    write("en.json", "{\"a\": \"Acme Inc.\"}");
    write("names.json", "{\"langs\": {\"world\": {\"a\": \"Acme\"}}}");
    assertThat(in("de").text("a")).isEqualTo("Acme");
    assertThat(log.messages()).isEmpty();
  }

  @Test
  void suchAFileStillServesThoseWhoNameIt() {
    write("en.json", "{\"title\": \"Shop\"}");
    write("admin.json", "{\"title\": \"Admin\"}");
    assertThat(in("de").use("admin").text("title")).isEqualTo("Admin");
  }

  @Test
  void guessesAreAnnounced() {
    write("de.json", "{\"a\": \"Deutsch\"}");
    write("strings.json", "{\"a\": \"English\"}");
    write("sign-in.json", "{\"b\": \"Enter\"}");
    assertThat(in("fr").text("a")).isEqualTo("English");
    assertThat(log.messages())
        .satisfiesExactlyInAnyOrder(
            first -> assertThat(first).contains("strings.json", "shown in every language"),
            second -> assertThat(second).contains("sign-in.json", "taken for the language id"));
  }

  @Test
  void aVariantServesOnlyThoseWhoAskForIt() {
    List.of("de-informal", "de", "ca", "ca-valencia")
        .forEach(tag -> write(tag + ".json", "{\"a\": \"" + tag + "\"}"));
    var supported =
        new SupportedLanguages(catalog().languages().stream().map(Language::parse).toList(), null);
    assertThat(
            List.of("de-AT", "ca-ES", "ca-ES-valencia").stream()
                .map(tag -> supported.match(Language.parse(tag)).tag()))
        .containsExactly("de", "ca", "ca-valencia");
  }

  @Test
  void theSummarySaysWhatCameFromWhere() {
    assertThat(load().summary()).isEqualTo("No dictionary files were found");
    List.of("en/a.json", "en/b.json", "fr/a.json", "fr/b.json", "c.json")
        .forEach(file -> write(file, "{}"));
    assertThat(load().summary()).isEqualTo("Loaded a, b [en, fr], c [world] from " + folder);
  }
}
