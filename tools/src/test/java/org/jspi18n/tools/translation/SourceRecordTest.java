package org.jspi18n.tools.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.translation.SourceRecord.Author;
import org.jspi18n.tools.translation.SourceRecord.Key;
import org.jspi18n.tools.translation.Standing.State;
import org.jspi18n.tools.webapp.Webapp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceRecordTest {
  private static final Language FRENCH = Language.require("lang", "fr");
  private static final Key CART = new Key("shop", FRENCH, "cart");
  private static final String HEAD = "# jsp-i18n record, format 1\n";

  @TempDir Path folder;

  private Webapp open(String webapp) throws IOException {
    Path root = Files.createDirectories(folder.resolve(webapp));
    return new Webapp(new Project(root, Map.of(), "", List.of(), List.of(), List.of()));
  }

  private SourceRecord read(String path) throws IOException {
    try (Webapp webapp = open(path)) {
      return SourceRecord.of(webapp);
    }
  }

  private SourceRecord withText(String text) throws IOException {
    write("WEB-INF/i18n-record.txt", text);
    return read("");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private static String textOf(SourceRecord record) throws IOException {
    return new String(record.change().orElseThrow().after(), StandardCharsets.UTF_8);
  }

  private static Wording text(String text) {
    return Wording.of(Map.of("", text));
  }

  @Test
  void staysOutOfTheWarWhereTheLayoutAllows() throws IOException {
    assertThat(read("web").path()).isEqualTo(folder.resolve("web/WEB-INF/i18n-record.txt"));
    assertThat(read("src/main/webapp").path())
        .isEqualTo(folder.resolve("src/main/i18n-record.txt"));
    write("src/main/webapp/WEB-INF/i18n-record.txt", HEAD);
    assertThat(read("src/main/webapp").path()).exists();
  }

  @Test
  void writesFormatOneAndReadsItBack() throws IOException {
    SourceRecord record = read("");
    assertThat(record.change()).isEmpty();
    Wording plural = Wording.of(Map.of("other", "Items", "one", "Item"));
    Wording list = new Wording(Map.of("", List.of("a\n\"b\"", "é\ud800")));
    record.put(new Key("shop", FRENCH, "items"), text("Articles"), plural, Author.MACHINE);
    record.put(new Key("shop", Language.require("lang", "de"), "list"), list, list, Author.PERSON);
    record.put(CART, text("Panier"), text("Cart"), Author.PERSON);
    String written = textOf(record);
    assertThat(written)
        .startsWith(HEAD)
        .endsWith(
            """
        ["shop","de","list","4644f5ff9233",["a\\n\\"b\\"","é\\ud800"]]
        ["shop","fr","cart","3185d810d1c4","Cart"]
        ["shop","fr","items","a18fed037d20",{"one":"Item","other":"Items"},"draft"]
        """);
    SourceRecord again = withText(written);
    assertThat(again.standingOf(new Key("shop", FRENCH, "items"), text("Articles"), plural))
        .isEqualTo(new Standing(State.CURRENT, plural, true));
    assertThat(
            again
                .standingOf(new Key("shop", Language.require("lang", "de"), "list"), list, list)
                .state())
        .isEqualTo(State.CURRENT);
    again.put(CART, text("Panier"), text("Cart"), Author.PERSON);
    assertThat(again.change()).isEmpty();
  }

  @Test
  void anEditMakesADraftAPersonsAndClearsWhatWasOutdated() throws IOException {
    SourceRecord record = read("");
    record.put(CART, text("Chariot"), text("Cart"), Author.MACHINE);
    assertThat(record.standingOf(CART, text("Chariot"), text("Basket")))
        .isEqualTo(new Standing(State.OUTDATED, text("Cart"), true));
    assertThat(record.standingOf(CART, text("Panier"), text("Basket")))
        .isEqualTo(new Standing(State.NOT_RECORDED, null, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Log in       | login:         | true
      Don''t wait… | Don’t&nbsp;wait | true
      Hi {{name}}  | Hi, {{ name }}! | true
      E-mail       | Email          | true
      请登录。      | 请登录！        | true
      1.5 MB       | 15 MB          | false
      5            | -5             | false
      {0} off      | {0}% off       | false
      Hi ${name}   | Hi ${Name}     | false
      Hi {0}       | Hi 0           | false
      Cart         | Carts          | false
      """)
  void onlyCaseSpacingAndPunctuationAreTrivial(String old, String today, boolean trivial) {
    assertThat(Standing.of(text(old), text(today), false).state())
        .isEqualTo(trivial ? State.TRIVIALLY_CHANGED : State.OUTDATED);
  }

  @Test
  void readsBothSidesOfAMergeAndKeepsWindowsLineEnds() throws IOException {
    String row = "[\"shop\",\"fr\",\"cart\",\"" + text("Panier").fingerprint() + "\",\"%s\"]\n";
    SourceRecord record =
        withText(
            ("\ufeff" + HEAD + row.formatted("Cart") + row.formatted("Basket"))
                .replace("\n", "\r\n")
                .strip());
    assertThat(record.standingOf(CART, text("Panier"), text("Basket")).state())
        .isEqualTo(State.CURRENT);
    record.put(CART, text("Panier"), text("Basket"), Author.PERSON);
    assertThat(textOf(record))
        .doesNotContain("Cart")
        .doesNotContainPattern("[^\r]\n")
        .containsOnlyOnce("Basket")
        .startsWith("# jsp");
  }

  @Test
  void refusesWhatItCannotRead() {
    Map.of(
            "# jsp-i18n record, format 2\n",
            "txt:1: this record has format 2",
            "# jsp-i18n baseline, format 1\n",
            "txt:1: this is no record",
            HEAD + "<<<<<<< HEAD\n",
            "txt:2: a merge conflict",
            HEAD + "\n[\"shop\",\"fr\",\"cart\",\"00\"]\n",
            "txt:3: this line",
            HEAD + "[\"shop\",\"fr\",\"cart\",\"00\",\"Cart\",\"soon\"]",
            "txt:2: this line",
            HEAD + "[\"shop\",\"fr\",\"ca",
            "txt:2: this line")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> withText(text))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void coverageTellsWhatALanguageHasInTextsAndWords() throws IOException {
    write(
        "WEB-INF/i18n/shop/en.json",
        """
        {"cart": "Your basket", "ok": "OK", "pay": "Pay ${sum} <link>right now</link>", "items": {"one": "An item", "other": "${val} items"}}""");
    write("WEB-INF/i18n/shop/fr.json", "{\"cart\": \"Panier\", \"ok\": \"OK\"}");
    try (Webapp webapp = open("")) {
      SourceRecord record = SourceRecord.of(webapp);
      record.put(CART, text("Panier"), text("Cart"), Author.MACHINE);
      Translations translations = new Translations(webapp);
      List<Coverage> all =
          Coverage.of(
              Stream.of("fr-CA", "en", "ja").map(tag -> Language.require("lang", tag)).toList(),
              translations,
              record,
              term -> false);
      Coverage canadian = all.get(0);
      assertThat(canadian.items())
          .map(item -> item.source().term() + " " + item.standing().state() + " " + item.words())
          .containsExactly(
              "cart OUTDATED 2", "ok NOT_RECORDED 1", "pay MISSING 3", "items MISSING 3");
      assertThat(canadian.drafts()).containsExactly(canadian.items().get(0));
      assertThat(canadian.copies(translations)).containsExactly(canadian.items().get(1));
      assertThat(all).map(Coverage::percent).containsExactly(50, 100, 0);
      assertThat(all.get(1).copies(translations)).isEmpty();
    }
  }

  @Test
  void countsWordsWithoutSpaces() {
    assertThat(WordCount.of("Don't pay 3.50 - yet!")).isEqualTo(4);
    assertThat(WordCount.of("请输入密码。")).isEqualTo(3);
  }
}
