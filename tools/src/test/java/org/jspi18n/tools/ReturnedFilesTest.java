package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.RichText;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people and programs do to a file. */
class ReturnedFilesTest extends ExchangeTest {
  private static final String RUSSIAN =
      "n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : ";

  @BeforeEach
  void sources() {
    json(
        EN,
        "{`k`: `Go. <link>${who}</link> waits.`, `yes`: `Yes`, `n`: {`one`: `${val} cat`, `other`: `${val} cats`}, `404`: `5`}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<target>Va. <bpt id='1'>&lt;link></bpt><ph id='2'>${who}</ph><ept id='1'>&lt;/link></ept> attend.</target>",
        "<target>Va. <g id='1'><x id='2'/></g> attend.</target>",
        "<target>Va. <bx id='1'/><ph id='2'/><ex id='1'/> attend.</target>",
        "<source><ph id='7'>${who}</ph></source><target>Va. &lt;link><x id='7'/>&lt;/link> attend.</target>",
        "<target><![CDATA[Va. <link>${who}</link> attend.]]></target>",
        "<target>\n  Va. <g id='1'><x id='9' equiv-text='${who}'/></g>\n  attend.\n</target>",
        "<target>\n <mrk mtype='seg' mid='1'>Va.</mrk> <mrk mtype='seg' mid='2'><g id='1'><x id='2'/></g> attend.</mrk>\n</target>",
        "<target state='needs-adaptation'>Va. <g id='1'><x id='2'/></g> attend.</target><sdl:seg-defs><sdl:seg conf='Translated'/></sdl:seg-defs>",
        "<target state='signed-off'>Va. <g id='1'><ph id='2'>&lt;mq:rxt/></ph></g> attend.</target><alt-trans><target>Non</target></alt-trans>"
      })
  void aTargetIsReadHoweverItsCodesAreWritten(String content) throws IOException {
    importText(
        "a.xlf",
        xliff("fr", "<group><trans-unit id='17' resname='k'>" + content + "</trans-unit></group>"));
    assertThat(read(FR)).contains("\"Va. <link>${who}</link> attend.\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "><target/>",
        "><target> </target>",
        "><target><mrk mtype='seg' mid='1'/></target>",
        "><source>Yes</source><target state='needs-translation'>Yes</target>",
        "><target state='new'>Oui</target>",
        "><target state='needs-review-translation'>Oui</target>",
        "><target state-qualifier='mt-suggestion'>Oui</target>",
        "><alt-trans><target>Oui</target></alt-trans>",
        "translate='no'><target>Oui</target>",
        "mq:status='PreTranslated'><target>Oui</target>",
        "><target>Oui</target><sdl:seg-defs><sdl:seg conf='Translated'/><sdl:seg conf='Draft'/></sdl:seg-defs>",
        "><seg-source><mrk mtype='seg' mid='1'>Y</mrk><mrk mtype='seg' mid='2'>es</mrk></seg-source><target><mrk mtype='seg' mid='1'>O</mrk><mrk mtype='seg' mid='2'/></target>"
      })
  void whatIsNotFinishedChangesNothing(String rest) throws IOException {
    assertThat(importText("a.xlf", xliff("fr", "<trans-unit id='yes' " + rest + "</trans-unit>")))
        .contains("Files written: 0.");
    assertThat(exitCode).isZero();
  }

  @Test
  void xliff2HasSegmentsInAnyOrderAndCodesApart() throws IOException {
    String said =
        importText(
            "a.xliff",
            """
            <xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="fr"><file id="f">
            <unit id="u1" name="k"><originalData><data id="a">&lt;link></data><data id="b">&lt;/link></data></originalData>
            <segment><source>Go.</source><target order="3">Va.</target></segment><ignorable><source> </source></ignorable>
            <segment state="final"><source><pc id="5" dataRefStart="a" dataRefEnd="b"><ph id="6" equiv="${who}"/></pc> waits.</source>
            <target order="1"><pc id="5"><ph id="6"/></pc> attend.</target></segment></unit>
            <unit id="yes"><segment state="initial"><source>Yes</source><target>Oui</target></segment></unit></file></xliff>
            """);
    assertThat(read(FR)).contains("\"<link>${who}</link> attend. Va.\"").doesNotContain("Oui");
    assertThat(said)
        .contains("a.xliff:6: \"yes\" in fr is not taken, since it is a suggestion or is marked")
        .doesNotContain("outdated");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16,UTF-8",
    "UTF-16LE,UTF-16",
    "windows-1251,windows-1251",
    "KOI8-R,KOI8-R",
    "windows-1251,UTF-8",
    "UTF-8,ISO-8859-1"
  })
  void anotherEncodingIsReadWhateverTheFileSays(String real, String declared) throws IOException {
    String po =
        exported("ru.po")
            .replace("msgid \"Yes\"\nmsgstr \"\"", "msgid \"Yes\"\nmsgstr \"Конечно\"");
    String xliff = exported("ru.xlf").replace("<source>Yes</source>", "<target>Конечно</target>");
    for (Map.Entry<String, String> file : Map.of("a.po", po, "a.xlf", xliff).entrySet()) {
      byte[] bytes =
          file.getValue()
              .replace("UTF-8", declared)
              .replace("…", "")
              .replace("\n", "\r\n")
              .getBytes(real);
      String said = importFile(Files.write(outside.resolve(file.getKey()), bytes));
      assertThat(prints("ru", "yes")).as(said).isEqualTo("Конечно");
      assertThat(said.contains("is read as Windows-1251"))
          .isEqualTo(real.startsWith("win") && declared.equals("UTF-8"));
      Files.delete(webapp.resolve(RU));
    }
  }

  @Test
  void noEntityIsRead() throws IOException {
    Path secret = Files.writeString(outside.resolve("secret.txt"), "hush");
    String doctype =
        "<!DOCTYPE xliff SYSTEM 'absent.dtd' [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>\n";
    assertThat(
            importText(
                "a.xlf",
                doctype + xliff("fr", "<trans-unit id='yes'><target>&e;</target></trans-unit>")))
        .startsWith("error: a.xlf:2: ")
        .doesNotContain("hush");
    assertThat(
            importText(
                "a.xlf",
                doctype + xliff("fr", "<trans-unit id='yes'><target>Oui</target></trans-unit>")))
        .contains("Taken: 1.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a.xlf|<xliff>\\n<file>|a.xlf:2: it is not well-formed XML",
        "a.xlf|<html/>|a.xlf:1: it is not XLIFF",
        "a.po|msgid \"a\"\\nmsgstr \"b|a.po:2: this is not PO",
        "a.po|msgid \"a\"\\nmsgstr \"b \"c\" d\"|a.po:2: a quote inside a text must be written",
        "a.po|\\nmsgid \"a\"|a.po:2: a message with msgid and msgstr is expected",
        "a.po|``|a.po: a message with msgid and msgstr is expected",
        "a.xlsx|Term,Translation|a.xlsx: it cannot be read as a spreadsheet"
      })
  void aFileThatCannotBeReadIsNamedWithItsLine(String name, String text, String error)
      throws IOException {
    assertThat(importText(name, text.replace("\\n", "\n"))).startsWith("error: " + error);
    assertThat(exitCode).isEqualTo(2);
  }

  @Test
  void aFileThatIsTooLargeOrTooDeepIsRefused() throws IOException {
    try (RandomAccessFile large = new RandomAccessFile(outside.resolve("a.po").toFile(), "rw")) {
      large.setLength(65 << 20);
    }
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(outside.resolve("a.xlsx")))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int i = 0; i < 65; i++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThat(importFile(outside.resolve("a.po"))).contains("a.po: it is over the limit of 64 MB");
    assertThat(importFile(outside.resolve("a.xlsx")))
        .contains("a.xlsx: it is over the limit of 64 MB");
    assertThat(importText("a.xlf", xliff("fr", "<unit>" + "<g>".repeat(50_000))))
        .startsWith("error: a.xlf:1: ");
  }

  private static String russianPo(String formula, String... forms) {
    return "msgid \"\"\nmsgstr \"Language: ru_RU\\nPlural-Forms: nplurals=%s; plural=(\"\n\"%s);\\n\"\n\n"
            .formatted(forms.length, formula)
        + "#, fuzzy\n#~ msgid \"old\"\n#~ msgstr \"x\"\n\nmsgctxt \"n\"\nmsgid \"${val} cat\"\nmsgid_plural \"${val} cats\"\n"
        + IntStream.range(0, forms.length)
            .mapToObj(i -> "msgstr[" + i + "] \"${val} \"\n\"" + forms[i] + "\"\n")
            .collect(Collectors.joining());
  }

  @Test
  void thePluralFormulaOfAPoFileIsEvaluated() throws IOException {
    importText("a.po", russianPo(RUSSIAN + "2", "a", "b", "c"), "--lang", "ru");
    assertThat(read(RU).replaceAll("[\"\\s]|\\$\\{val}", ""))
        .isEqualTo("{n:{one:a,few:b,many:c,other:c}}");
    importText(
        "a.po",
        russianPo(RUSSIAN + "n%10==0 || n%10>=5 || n%100>=11 ? 2 : 3", "d", "e", "f", "g"),
        "--lang",
        "ru");
    assertThat(read(RU).replaceAll("[\"\\s]|\\$\\{val}", ""))
        .isEqualTo("{n:{one:d,few:e,many:f,other:g}}");
    importText("a.po", russianPo("n==5 ? 0 : !(n-2) ? 1 : 2", "h", "i", "j"), "--lang", "ru");
    assertThat(read(RU).replaceAll("[\"\\s]|\\$\\{val}", ""))
        .isEqualTo("{n:{one:j,few:i,many:h,other:g}}");
    assertThat(importText("a.po", russianPo("n != 1", "k", "l")))
        .contains("tells fewer forms apart than the 3 of ru-RU");
    assertThat(importText("a.po", russianPo("n ? ", "a")))
        .contains("this plural needs the header's Plural-Forms, where a number or n");
  }

  @Test
  void aSheetMayBeSortedTitledWidenedAndTypedIn() throws IOException {
    Path file = outside.resolve("a.xlsx");
    try (OutputStream bytes = Files.newOutputStream(file);
        Workbook book = new Workbook(bytes, "test", null)) {
      book.newWorksheet("Read me").value(0, 0, "Terms and conditions");
      Worksheet sheet = book.newWorksheet("Texts");
      sheet.value(0, 0, "Terms of the shop");
      sheet.value(0, 1, "Translation into French (fr)");
      List<String> header =
          List.of(
              "Translation notes",
              "Terminology",
              "Translation (fr)",
              "Term",
              "Source",
              "Translation (de)");
      IntStream.range(0, header.size())
          .forEach(column -> sheet.value(2, column, header.get(column)));
      sheet.value(3, 3, "n[other]");
      sheet.inlineString(
          3, 2, RichText.builder().run("${val} ").end().run("chats").bold().end().build());
      sheet.value(4, 3, 404);
      sheet.value(4, 5, "fünf");
      sheet.value(4, 2, 0.1 + 0.2);
      sheet.value(6, 3, "n[one] ");
      sheet.value(6, 2, "${val} chat");
      sheet.value(7, 3, "yes");
      sheet.formula(7, 2, "1+1");
      sheet.value(8, 3, "k");
      sheet.value(8, 2, 0.5);
      sheet.style(8, 2).format("0%").set();
    }
    assertThat(importFile(file))
        .contains("a.xlsx:8: \"yes\" in fr is refused: it is a formula in cell C8; type it as text")
        .contains("a.xlsx:9: \"k\" in fr is refused: it is a number in the format 0% in cell C9");
    assertThat(prints("fr", "404") + prints("fr", "n", "val", 1) + prints("fr", "n", "val", 2))
        .isEqualTo("0.31 chat2 chats");
    assertThat(importFile(file, "--lang", "de"))
        .contains("the column \"Translation (de)\" is read, and \"Translation (fr)\" is not");
    assertThat(prints("de", "404")).isEqualTo("fünf");
  }

  @Test
  void anAddedColumnOrSheetIsNamedAndNotRead() throws IOException {
    Path file = outside.resolve("a.xlsx");
    try (OutputStream bytes = Files.newOutputStream(file);
        Workbook book = new Workbook(bytes, "test", null)) {
      Map<String, List<String>> sheets =
          Map.of(
              "Texts",
                  List.of(
                      "Term|Translation (MT)|Translation (fr)|Stamp",
                      "yes|Ouais|Oui|i18n1:fr:00000000:new"),
              "Glossary", List.of("Term|Translation", "404|cinq"));
      sheets.forEach(
          (name, rows) -> {
            Worksheet sheet = book.newWorksheet(name);
            for (int row = 0; row < rows.size(); row++) {
              String[] cells = rows.get(row).split("\\|");
              for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
              }
            }
          });
    }
    assertThat(importFile(file))
        .contains("the sheet Glossary is not read", "\"Translation (MT)\" is not", "Taken: 1.");
    assertThat(prints("fr", "yes")).isEqualTo("Oui");
  }
}
