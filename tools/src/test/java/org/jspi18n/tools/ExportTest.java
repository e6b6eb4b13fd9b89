package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a translator gets. */
class ExportTest extends ExchangeTest {
  @Test
  void aTextGoesOutWithItsCodesPlaceRoleCommentAndValues() throws IOException {
    json(
        EN,
        "{\n  // Shown after a sale.\n  `buy`: `Buy <link>${what}</link> & more`,\n  `done`: `Done`\n}");
    json(FR, "{`done`: `Fini`}");
    write(
        "a.jsp",
        LABELS
            + "\n<div><button><b><i18n:label term='buy' what='${item.name}'/></b></button></div>");
    assertThat(exported("fr.xlf").replaceAll("i18n1:fr:\\p{XDigit}{8}:new", "STAMP"))
        .isEqualTo(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
              <file original="webapp" datatype="plaintext" source-language="en" target-language="fr">
                <body>
                  <trans-unit id="buy" resname="buy" xml:space="preserve">
                    <source>Buy <bpt id="1">&lt;link&gt;</bpt><ph id="2">${what}</ph><ept id="1">&lt;/link&gt;</ept> &amp; more</source>
                    <context-group purpose="location"><context context-type="sourcefile">a.jsp</context><context context-type="linenumber">2</context></context-group>
                    <context-group purpose="information"><context context-type="x-stamp">STAMP</context></context-group>
                    <note>Shown after a sale.</note>
                    <note>Used as: button</note>
                    <note>Value of what: ${item.name}</note>
                  </trans-unit>
                </body>
              </file>
            </xliff>
            """);
    assertThat(exported("fr.xlf", "--all")).contains("<target state=\"translated\">Fini</target>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<h2><span>@</span></h2>|heading",
        "<title>@</title>|page title",
        "<table><tr><th>a<th>@</table>|table header",
        "<input value=\"@\" type=submit>|button",
        "<img alt=\"@\">|description of an image",
        "<script>alert('@')</script>|message in a script",
        "<h1>a</h1><div>@</div>|"
      })
  void theRoleIsThatOfTheElementAround(String html, String role) throws IOException {
    json(EN, "{`k`: `Word`}");
    write("a.jsp", LABELS + html.replace("@", "<i18n:label term='k'/>"));
    assertThat(exported("fr.po").lines().filter(line -> line.contains("Used as")))
        .isEqualTo(role == null ? List.of() : List.of("#. Used as: " + role));
  }

  @Test
  void aBundlesTextIsAsPeopleReadIt() throws IOException {
    write(
        BUNDLE,
        "# On the first page.\nhi=It''s caf\\u00e9 time, {0}\n#old=Gone\nplain=It's d&eacute;j&#224; &lt;vu\n");
    write("a.jsp", JSTL + "<fmt:message key='hi'><fmt:param value='${user.name}'/></fmt:message>");
    assertThat(exported("fr.po"))
        .contains(
            "#. On the first page.\n#. Value of {0}: ${user.name}\n",
            "#: a.jsp:1\nmsgctxt \"hi\"\nmsgid \"It's café time, {0}\"")
        .contains("#: shop.properties:4\nmsgctxt \"plain\"")
        .contains("msgid \"It's déjà &lt;vu\"")
        .doesNotContain("Gone");
  }

  @Test
  void anOutdatedTextComesWithItsOldSourceAndIsMarked() throws IOException {
    json(EN, "{`k`: `Done`}");
    json(FR, "{`k`: `Fini`}");
    run("track", "--write");
    json(EN, "{`k`: `Paid`}");
    assertThat(exported("fr.xlf"))
        .contains(
            "<target state=\"needs-adaptation\">Fini</target>",
            "<source>Done</source><target>Fini</target></alt-trans>");
    assertThat(exported("fr.po"))
        .endsWith("#, fuzzy\n#| msgid \"Done\"\nmsgctxt \"k\"\nmsgid \"Paid\"\nmsgstr \"Fini\"\n");
    assertThat(rowsOf(export("fr.xlsx")).get(1))
        .startsWith("k", "Paid", "", "outdated", "", "Fini", "Done");
  }

  @Test
  void aRepeatGetsASuggestionAndIsCounted() throws IOException {
    json(EN, "{`a`: `Save it`, `b`: `Save it`, `c`: `Go back now`, `d`: `Go back now`}");
    json(FR, "{`a`: `Enregistrer`}");
    assertThat(run("export", "--lang", "fr", "--out", outside.resolve("fr.po").toString()))
        .endsWith("for fr. Texts: 3 (3 missing). Words: 8. Repeated words: 5.\n");
    assertThat(exported("fr.po"))
        .contains("#, fuzzy\nmsgctxt \"b\"\nmsgid \"Save it\"\nmsgstr \"Enregistrer\"");
    assertThat(exported("fr.xlf"))
        .contains("<target>Enregistrer</target></alt-trans>")
        .doesNotContain("<target state");
  }

  @Test
  void aSheetHasAHeaderAndOnlyText() throws IOException {
    json(EN, "{`404`: `=1+1`, `k`: `a\\r\\nb _x0041_`}");
    Path file = export("fr.xlsx");
    List<List<String>> rows = rowsOf(file);
    assertThat(rows.get(0)).startsWith("Term", "Source (en)", "Translation (fr)");
    assertThat(rows.get(1)).startsWith("404", "=1+1", "", "missing");
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      assertThat(book.getFirstSheet().read().stream().flatMap(Row::stream).map(Cell::getType))
          .containsOnly(CellType.STRING, CellType.EMPTY);
    }
  }

  @Test
  void aTermThatTwoDictionariesHaveIsQualified() throws IOException {
    json(EN, "{`title`: `Shop`, `k`: `Word`}");
    json("WEB-INF/i18n/help/en.json", "{`title`: `Help`}");
    String sent = exported("fr.xlf");
    assertThat(sent).contains("id=\"shop:title\"", "id=\"help:title\"", "id=\"k\"");
    importText("fr.xlf", filled(sent, "*"));
    assertThat(prints("fr", "help:title") + prints("fr", "shop:title")).isEqualTo("*Help*Shop");
    assertThat(send("fr", "title", "Titre"))
        .contains("\"title\" is in several dictionaries; write it as help:title");
  }

  @Test
  void whatCannotBeSentIsNamed() throws IOException {
    json(EN, "{`bell`: `Ring \\u0007`, `k`: `Word`}");
    json(FR, "{`gone`: `Parti`}");
    json("WEB-INF/i18n/shop/en-US.json", "{`joints`: [`, `, ` and `], `zip`: `ZIP code`}");
    assertThat(
            run("export", "--lang", "fr", "--all", "--out", outside.resolve("fr.xlf").toString()))
        .contains("en.json:1: \"bell\" is left out, since it holds a control character")
        .contains(
            "\"joints\" is left out, since it joins lists",
            "\"zip\" is left out, since it has no source text in en")
        .contains("fr.json:1: \"gone\" is left out, since it has no source text");
    assertThat(run("export", "--lang", "fr-FR", "--out", outside.resolve("fr.xlf").toString()))
        .contains("fr-FR is taken for a new language, beside the application's fr.");
  }

  @Test
  void itSaysWhatStandsInTheWayOfALanguage() {
    setting("i18n.supported", "en, de");
    json(EN, "{`k`: `Word`}");
    json(FR, "{`k`: `Mot`}");
    assertThat(run("export", "--lang", "fr", "--out", outside.resolve("fr.po").toString()))
        .contains(
            "Visitors will not get fr until you add it to i18n.supported, at WEB-INF/web.xml:1.")
        .contains("Translations that are not recorded, and may be outdated: 1.");
  }

  @ParameterizedTest
  @CsvSource({
    "en, x.xlf, en is the language of the source texts",
    "f!r, x.xlf, --lang takes language tags",
    "french, x.xlf, french is no language",
    "fr, x.csv, x.csv must end in .xlf"
  })
  void aWrongOptionIsNamed(String language, String file, String error) {
    json(EN, "{`k`: `Word`}");
    assertThat(run("export", "--lang", language, "--out", outside.resolve(file).toString()))
        .contains(error);
    assertThat(exitCode).isEqualTo(2);
    assertThat(outside).isEmptyDirectory();
  }

  private static List<List<String>> rowsOf(Path file) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      return book.getFirstSheet().read().stream()
          .map(row -> row.stream().map(Cell::getText).toList())
          .toList();
    }
  }

  @Test
  void aFileWithWorkInItIsNotLost() throws IOException {
    json(EN, "{`k`: `Word`}");
    export("fr.xlf");
    String filled = filled(exported("fr.xlf"), "*");
    assertThat(outside.toFile().list()).containsExactly("fr.xlf");
    Files.writeString(outside.resolve("fr.xlf"), filled);
    export("fr.xlf");
    assertThat(outside.resolve("fr.xlf.1")).hasContent(filled);
  }
}
