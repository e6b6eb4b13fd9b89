package org.jspi18n.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspi18n.Catalog;
import org.jspi18n.Translator;
import org.jspi18n.internal.format.JointType;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.CompiledTemplate;
import org.jspi18n.internal.template.RenderOptions;
import org.jspi18n.testing.FolderTest;
import org.jspi18n.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookupTest extends FolderTest {
  @ParameterizedTest
  @CsvSource({
    "away, 0,, none",
    "away, 1.0,, exactly one",
    "away, 3,, a few",
    "away, 4.5,, four and a half",
    "away, 4,, a few",
    "away, 9,, rest",
    "away, 500,, ages",
    "away,, 3, a few",
    "away, 9, 0, none",
    "away, nonsense,, rest",
    "away, 1e999999999,, rest",
    "pair, 1,, one",
    "pair, -1,, many",
    "pair,,, many",
    "files, 1,, file",
    "files, 1.0,, files",
    "invited, 1, female, she one",
    "invited, 2, x, they many",
    "tone,, odd, formal",
    "tone,, casual, casual",
    "menu,,, Menu",
    "menu, 2,, Menu",
    "menu,, open, Open"
  })
  void choosesAVariant(String term, String val, String context, String expected) {
    write(
        "en.yml",
        """
        away: {0: none, =1: exactly one, 4.5: four and a half, 2..4: a few, 100..: ages, _: rest}
        pair: [one, many]
        files: {one: file, other: files}
        invited: {female: {one: she one, other: she many}, other: {one: they one, other: they many}}
        tone: {formal: formal, casual: casual}
        menu: Menu
        menu.open: Open
        """);
    assertThat(in("en").text(term, Texts.values("val", val, "context", context)))
        .isEqualTo(expected);
  }

  @Test
  void worldFollowsTheDefaultLanguagesPlurals() {
    write("all.yml", "n: {one: one, other: other}\n");
    Translator russian =
        Catalog.builder().folder(folder).defaultLang("fr").build().translator("ru");
    assertThat(russian.text("n", Map.of("val", 0)) + russian.text("n", Map.of("val", 21)))
        .isEqualTo("oneother");
  }

  @Test
  void anEmptyTextFallsBackOrPrintsNothing() {
    write("en.yml", "a: A\nn: {one: one, other: many}\nblank: ''\n");
    write("fr.yml", "a: ''\nn: {one: un, other: ''}\n");
    Translator french = in("fr").fallbackLang("en");
    assertThat(french.text("a") + french.text("n", Map.of("val", 5)) + french.text("blank"))
        .isEqualTo("Amany");
    assertThat(french.has("blank")).isFalse();
    assertThat(log.messages()).isEmpty();
  }

  @Test
  void aSectionIsNotTakenForItsHeading() {
    write("a_en.yml", "menu: Menu\nmenu.open: Open\n");
    write("a_fr.yml", "menu.open: Ouvrir\n");
    write("b.properties", "login=Log in\n");
    write("b_fr.properties", "login.title=Titre\nhelp.other=Autre\nhelp.title=Aide\n");
    Translator french = in("fr").fallbackLang("en");
    assertThat(List.of(french.text("menu"), french.text("login"), french.text("help")))
        .containsExactly("Menu", "Log in", "Help");
  }

  @Test
  void aSectionsTermGoesBeforeTheTopLevelInAnyLanguage() {
    write("en.yml", "help.title: Help\n");
    write("fr.yml", "title: Accueil\ntop: Haut\n");
    Translator help = in("fr").fallbackLang("en").section("help");
    assertThat(help.text("title") + help.text("top") + help.section("@").text("title"))
        .isEqualTo("HelpHautAccueil");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "en | ['; ', ' & ', ' / '] | OR | a; b / c",
        "en | ['; '] | AND | a; b, c",
        "en | auto | OR | a, b, or c",
        "ja | auto | NONE | a、b、c",
        "de | auto | AND | a, b und c"
      })
  void joinsLists(String lang, String joints, JointType type, String expected) {
    write("all.yml", "joints: " + joints + "\nlist: ${l}\n");
    Arguments arguments = Arguments.of(Map.of("l", new String[] {"a", null, "b", "c"}));
    RenderOptions options =
        new RenderOptions(Escape.NONE, type, null, CompiledTemplate.WHOLE, null);
    Language language = Language.require("test", lang);
    assertThat(engine().snapshot().resolver(language, language).print("list", arguments, options))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UserNameAndSurname | User name and surname",
        "cart.emptyHint | Cart empty hint",
        "userID | User ID",
        "parseHTMLPage | Parse HTML page",
        "ORDER_SHIPPED | Order shipped",
        "first-name | First name",
        "TITLE_ID_x | TITLE ID x",
        "OK | OK",
        "émileZola | Émile zola",
        "see myPage now | see myPage now",
        "done. | done.",
        "1.5 | 1.5"
      })
  void aMissingTermIsMadeReadable(String term, String expected) {
    assertThat(in("en").text(term)).isEqualTo(expected);
  }

  @Test
  void aMissingTermIsLoggedOncePerLanguageAndNeverRaw() {
    Catalog catalog = catalog();
    List.of("en", "en", "fr")
        .forEach(lang -> catalog.translator(lang).text("a\n<b>" + "x".repeat(999)));
    catalog.translator("de").fallbackLang("none").text("quiet");
    assertThat(log.messages())
        .hasSize(2)
        .allSatisfy(message -> assertThat(message).doesNotContain("\n", "<").hasSizeLessThan(200));
  }

  @Test
  void aTermThatAnotherLanguageHasSaysHowToFallBack() {
    write("de.yml", "a: A\n");
    write("en.yml", "a: A\n");
    in("fr").text("a");
    assertThat(log.messages())
        .containsExactly(
            "Missing term \"a\" in language fr. It is in [de, en]: to fall back, set i18n.defaultLang or a scope's fallbackLang to en");
  }

  @ParameterizedTest
  @CsvSource({
    "humanise, humanize",
    "Throws, throw",
    "error, throw",
    "???{term}???,",
    "TODO,",
    "THROW,",
    "'',"
  })
  void aMissingSettingThatIsNearlyAKeywordIsLogged(String value, String meant) {
    write("en.yml", "a: A\n");
    engine("i18n.missing", value);
    assertThat(log.messages())
        .map(message -> message.replaceAll("i18n.missing.*did you mean (\\w+).", "$1"))
        .isEqualTo(meant == null ? List.of() : List.of(meant));
  }

  @Test
  void aTermMayNameItsDictionary() {
    write("admin_en.yml", "title: Admin\nbrand: A\nonly: here\n'help:own': With its colon\n");
    write(
        "help_en.yml",
        "title: Help ${@brand} ${@only}\nbrand: H\nown: x\nmenu: {title: Menu, open: Open}\n");
    write("help_fr.yml", "brand: F\n");
    Translator french = in("fr").fallbackLang("en").use("admin");
    assertThat(
            Stream.of("title", "help:title", "help:own", "help:only", "nope:title")
                .map(french::text))
        .containsExactly("Admin", "Help F here", "With its colon", "Only", "nope:title");
    assertThat(french.section("menu").text("help:title")).isEqualTo("Menu");
    assertThat(Stream.of("help:brand", "help:only").map(french::has)).containsExactly(true, false);
    assertThat(
            engine()
                .snapshot()
                .resolver(Language.ENGLISH, Language.ENGLISH)
                .group("help:menu", Arguments.NONE, RenderOptions.HTML))
        .isEqualTo(Map.of("title", "Menu", "open", "Open"));
  }

  @Test
  void missingTermsMayThrow() {
    MessageResolver english =
        engine("i18n.missing", "throw").snapshot().resolver(Language.ENGLISH, Language.ENGLISH);
    assertThatThrownBy(() -> english.print("gone", Arguments.NONE, RenderOptions.HTML))
        .hasMessageContainingAll("gone", "i18n.missing");
  }

  @Test
  void aMapAsTermIsLookedUpButNotTrusted() {
    write("en.yml", "secret: s3cr3t\n");
    Map<Object, Object> term =
        Map.of(Locale.FRENCH, List.of("<un> {a}", "${@secret} ${a, upper}"), "not a tag", "x");
    assertThat(in("fr-CA").html(term, Map.of("val", 1, "a", "x"))).isEqualTo("&lt;un&gt; x");
    assertThat(in("fr-CA").html(term, Map.of("a", "x"))).isEqualTo("${@secret} ${a, upper}");
    assertThat(in("de").html(term)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({", en fr", "de, de fr", "fr-FR, en fr"})
  void aRootBundleSupportsOneMoreLanguage(String defaultLang, String expected) {
    write("a.properties", "a=b");
    write("a_fr.properties", "a=b");
    assertThat(engine("i18n.defaultLang", defaultLang).snapshot().supported().all())
        .map(Language::tag)
        .containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "i18n.supported, 'en, f'",
    "i18n.defaultLang, english",
    "i18n.cookie, a b",
    "i18n.parameter, a&b",
    "i18n.timeZone, Mars/Base",
    "i18n.reload, -1",
    "i18n.debug, yes"
  })
  void aBadSettingIsNamed(String name, String value) {
    assertThatThrownBy(() -> engine(name, value)).hasMessageStartingWith(name + " takes");
  }

  @Test
  void thePseudoLanguageLeavesValuesAndMarkupAlone() {
    write("a.properties", "t=<a href=\"/to/{0}\">Hello</a> &amp; {0}");
    Snapshot snapshot = engine("i18n.debug", "true").snapshot();
    Arguments arguments = Arguments.of(Map.of("0", "Bo"));
    assertThat(
            snapshot
                .resolver(DebugLanguages.PSEUDO, Language.ENGLISH)
                .print("t", arguments, RenderOptions.HTML))
        .isEqualTo("[<a href=\"/to/Bo\">Ĥéļļö</a> &amp; Bo···]");
    assertThat(
            snapshot
                .resolver(DebugLanguages.TERMS, Language.ENGLISH)
                .print("t", arguments, RenderOptions.HTML))
        .isEqualTo("t");
    assertThat(
            engine()
                .snapshot()
                .resolver(DebugLanguages.PSEUDO, Language.ENGLISH)
                .print("t", arguments, RenderOptions.HTML))
        .contains("Hello");
  }
}
