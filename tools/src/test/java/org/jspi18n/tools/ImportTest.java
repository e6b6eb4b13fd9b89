package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is taken from a file, and what is not. */
class ImportTest extends ExchangeTest {
  @Test
  void itPrintsTheDiffAndWritesOnlyWhenAsked() throws IOException {
    json(EN, "{\n  `a`: `One`,\n  `b`: `Two`\n}\n");
    json(FR, "{\n    // checked\n    `b`:  `Deux`\n}\n");
    Path file = Files.writeString(outside.resolve("fr.xlf"), filled(exported("fr.xlf"), "é"));
    Map<Path, String> before = allFiles();
    assertThat(run("import", file.toString()))
        .contains("+    \"a\": \"éOne\",")
        .doesNotContain("i18n-record")
        .endsWith("Taken: 1. Files to change: 2. Nothing is written without --write.\n");
    assertThat(allFiles()).isEqualTo(before);
    importFile(file);
    assertThat(read(FR)).contains("\"a\": \"éOne\"", "// checked\n    \"b\":  \"Deux\"\n");
    assertThat(importFile(file)).endsWith("Taken: 0. Unchanged: 1. Files written: 0.\n");
    json(EN, "{`a`: `First`, `b`: `Two`}");
    assertThat(run("check")).containsPattern("fr.json:\\d.*One.*First");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          Hi {0} ~ Salut {1} ~ has {1} where its source has {0}
          Hi {0} ~ Salut ~ lacks {0}
          Hi {0} ~ Salut {0 ~ has { where its source has {0}
          Hi {0} ~ Salut { 0 } ~ has { 0 } where
          Hi {0} ~ Salut {0,number} ~ has {0,number} where
          On {0,date,short} ~ Le {0,date,qqqq-ii} ~ is malformed
          Hi ~ Salut <script>alert(1)</script> ~ has <script>alert(1)</script>, which its source lacks
          Hi ~ Salut <img src=x onerror=alert(1) ~ has <img
          Hi ~ Salut <!-- ~ has <!--
          Hi ~ Salut < ~ has <, which
          Hi {0} ~ Salut <{0} ~ has <, which
          Hi ~ Voir https://example.org/x. ~ has https://example.org/x, which
          Hi ~ Salut %{@java.lang.System@exit(0)} ~ has %{@java
          Hi {name} ~ Salut %{name} ~ has %{name} where
          <a href="/a">Go</a> ~ <a href="//b">Va</a> ~ has <a href="//b"> where
          <a href="/a">Go</a> ~ <a href="/a" onclick="x()">Va</a> ~ has <a href="/a" onclick
          <a title="Go">Go</a> ~ <a title="Va"onclick="x()">Va</a> ~ has <a title="Va"onclick
          <a href="/a">Go</a> ~ <a href="/a">Va</a><a href="/a"> ~ has <a href="/a">, which
          <b>Go</b> ~ </b>Va<b> ~ has its tags in an order
          <b><i>Go</i></b> ~ <b><i>Va</b></i> ~ has its tags in an order
          <b>Go</b> ~ <b>Va ~ lacks </b>
          Hi ${n|you} ~ Salut ${n|<img src=x>} ~ has ${n|<img src=x>} where
          <a href="?q=${q, url}">Go</a> ~ <a href="?q=${q}">Va</a> ~ has <a href="?q=${q}"> where
          Hi ~ Sal�t ~ holds the character U+FFFD
          """)
  void aTrustedTextThatDiffersInMoreThanWordsIsRefused(
      String source, String translation, String reason) throws IOException {
    bundle("k=" + source + "\nother=Yes\n");
    assertThat(send("fr", "k", translation, "other", "Oui"))
        .contains("back.xlf:1: \"k\" in fr is refused: it " + reason);
    assertThat(exitCode).isEqualTo(1);
    assertThat(read(FRENCH_BUNDLE)).isEqualTo("other=Oui\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          {0} of {1} ~ {1} : {0}, {0} ~ {1} : {0}, {0}
          Friend {0} ~ L'ami {0} ~ L''ami {0}
          Friend ~ L'ami ~ L'ami
          Type '{'{0}'}' ~ Tapez l'un '{'{0}'}' ~ Tapez l''un '{'{0}'}'
          On {0,date,MM/dd} ~ Le {0,date,dd.MM} ~ Le {0,date,dd.MM}
          Costs ${0} ~ Vaut {0} $ ~ Vaut {0} $
          {0}% ~ %{0} ~ %{0}
          a<br>b ~ c<BR />d ~ c<BR />d
          <img src='a' alt='Cat'> ~ <img src="a" alt="Chat"> ~ <img src="a" alt="Chat">
          Hi ${n|you} ~ Salut ${n|toi} ~ Salut ${n|toi}
          Less ~ 1 < 2&nbsp;! ~ 1 < 2&nbsp;!
          """)
  void whatATranslatorMayChangeIsTaken(String source, String translation, String typed)
      throws IOException {
    bundle("k=" + source + "\n");
    assertThat(send("fr", "k", translation)).contains("Taken: 1.");
    assertThat(read(FRENCH_BUNDLE)).isEqualTo("k=" + typed + "\n");
  }

  @Test
  void inAnEscapedTextOnlyTagsAndPlaceholdersAreCodes() throws IOException {
    json(
        EN, "{`a`: `<nothing chosen>`, `b`: `<none>`, `c`: `<Icon> $t(a)`, `d`: `Hi`, `e`: `x|y`}");
    write(
        "a.jsp",
        LABELS
            + "<i18n:label term='b'/><i18n:label term='c' Icon='x'/><i18n:label term='e' part='1'/>");
    assertThat(
            send(
                "fr",
                "a",
                "<rien choisi>",
                "b",
                "<aucun>",
                "c",
                "<Icône> $t(b)",
                "d",
                "<b>Salut</b>",
                "e",
                "z"))
        .contains("\"c\" in fr is refused: it has $t(b) where its source has <Icon> $t(a)")
        .contains(
            "\"d\" in fr is refused: it has <b> </b>",
            "\"e\" in fr is refused: it lacks |",
            "Taken: 2. Refused: 3.");
  }

  @Test
  void markdownMayGainNoLink() throws IOException {
    json(
        EN,
        "{`id`: `shop`, `markup`: `markdown`, `langs`: {`en`: {`a`: `**See** [it](/a)`, `b`: `See`, `c`: `See`}}}");
    assertThat(
            send(
                "fr",
                "a",
                "[Le](/a) **voir**",
                "b",
                "[Voir](/b)",
                "c",
                "[Voir][x]\n\n[x]: //example.org"))
        .contains(
            "\"b\" in fr is refused: it has ](/b)",
            "\"c\" in fr is refused: it has Markdown for [<a href=\"//example.org\">]")
        .contains("Taken: 1.");
  }

  @Test
  void aQuoteThatWouldBreakAPageIsRefused() throws IOException {
    write(BUNDLE, "a=Friend\nb=Friend\nc=Friend\n");
    write(
        "a.jsp",
        JSTL
            + "\n<script>if (a < b) alert(\"x'\" + 'Note: <fmt:message key=\"a\"/>')</script><p title=\"<fmt:message key='b'/>\"><fmt:message key='c'/>");
    assertThat(send("fr", "a", "L'ami", "b", "\"Ami\"", "c", "L'\"ami\""))
        .contains(
            "\"a\" in fr is refused: it has a ', which would end the quotes in which a.jsp:2 prints it unescaped; write ’")
        .contains("\"b\" in fr is refused: it has a \"", "Taken: 1.");
    assertThat(send("fr", "a", "Un\nami")).contains("has a line break or a last backslash");
    assertThat(send("fr", "a", "L\\'ami", "b", "L'ami")).contains("Taken: 2.");
  }

  @Test
  void apostrophesAreTypedAsEachFrameworkReadsThem() throws IOException {
    write(BUNDLE, "a=It''s\nb=Friend {0}\n");
    write("WEB-INF/classes/struts.properties", "struts.custom.i18n.resources=shop");
    write(
        "a.jsp", "<%@ taglib prefix='s' uri='/struts-tags' %><s:text name='a'/><s:text name='b'/>");
    assertThat(exported("fr.po")).contains("msgid \"It's\"");
    send("fr", "a", "C'est", "b", "L'ami {0}");
    assertThat(read(FRENCH_BUNDLE)).isEqualTo("a=C''est\nb=L''ami {0}\n");

    Files.delete(webapp.resolve(FRENCH_BUNDLE));
    write(
        "WEB-INF/struts-config.xml",
        "<struts-config><message-resources parameter='shop'/></struts-config>");
    write(
        "a.jsp",
        "<%@ taglib prefix='bean' uri='http://struts.apache.org/tags-bean' %><bean:message key='a'/><bean:message key='b'/>");
    send("fr", "a", "C'est", "b", "L'ami {0}");
    assertThat(read(FRENCH_BUNDLE)).isEqualTo("a=C'est\nb=L'ami {0}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ru.xlf", "ru.po", "ru.xlsx"})
  void aFileThatComesBackUntouchedChangesNoByte(String name) throws IOException {
    json(
        EN,
        "{`old`: `Done`, `twin`: `Yes`, `yes`: `Yes`, `n`: [`One`, `${val} items`], `odd`: `a\\r\\n`, `late`: `Late`, `gap`: `Gap`}");
    json(
        RU,
        "{`old`: `Готово`, `yes`: `Да`, `n`: {`one`: `Один`, `other`: `<i>`}, `odd`: ` \\tб\\r\\n_x0041_ `, `late`: `Поздно`}");
    run("track", "--write");
    write(EN, read(EN).replace("Done", "Paid"));
    Path file = export(name, "--all");
    write(EN, read(EN).replace("Late", "Early"));
    Map<Path, String> before = allFiles();
    assertThat(importFile(file)).contains("Taken: 0.").doesNotContain("refused", "kept");
    assertThat(exitCode).isZero();
    assertThat(allFiles()).isEqualTo(before);
  }

  @Test
  void aTranslationOfASourceThatHasChangedIsTakenAndIsOutdated() throws IOException {
    bundle("k=It''s done, {0}\nhi=Hi {0}\n");
    String back = filled(exported("fr.xlf"), "*");
    bundle("k=It''s paid, {0}\nhi=Hi\n");
    assertThat(importText("fr.xlf", back))
        .contains("\"k\" in fr is taken and is outdated")
        .contains(
            "\"hi\" in fr is refused: it has {0}, which its source lacks. Its source was changed while the file was out");
    assertThat(run("check")).containsPattern("shop_fr.properties:1.*It''s done.*It''s paid");
    importText("fr.xlf", back);
    assertThat(run("check")).contains("It''s done");
  }

  @Test
  void aSourceThatTheTranslatorHasCorrectedHasNotChanged() throws IOException {
    json(EN, "{`k`: `Recieved`}");
    assertThat(
            importText("fr.xlf", filled(exported("fr.xlf").replace("Recieved", "Received"), "*")))
        .doesNotContain("outdated");
    assertThat(run("check")).doesNotContain("Received");
  }

  @Test
  void aTranslationThatWasChangedMeanwhileIsKeptAndNamed() throws IOException {
    json(EN, "{`a`: `One`, `b`: `Two`, `c`: `Three`}");
    json(FR, "{`a`: `Un`, `c`: `Trois`}");
    String back = filled(exported("fr.xlf", "--all"), "*");
    json(FR, "{`a`: `Une`, `b`: `Deux`, `c`: `Trois`}");
    assertThat(importText("fr.xlf", back))
        .contains(
            "\"a\" in fr is kept as it is, since it was changed while the file was out. With --replace it becomes: *One")
        .contains("Taken: 1. Kept, since changed meanwhile: 2.");
    assertThat(read(FR)).isEqualTo("{\"a\": \"Une\", \"b\": \"Deux\", \"c\": \"*Three\"}");
  }

  @Test
  void anOutdatedTranslationThatIsMarkedAsDoneIsAccepted() throws IOException {
    json(EN, "{`k`: `Done`}");
    json(FR, "{`k`: `Fini`}");
    run("track", "--write");
    json(EN, "{`k`: `Finished`}");
    assertThat(importText("fr.po", exported("fr.po").replace("#, fuzzy\n", "")))
        .contains("Confirmed as they are: 1.");
    assertThat(exported("fr.po")).doesNotContain("Finished");
  }

  @Test
  void unknownTermsAreNamedAndChooseNoPath() throws IOException {
    json(EN, "{`k`: `Word`}");
    Map<Path, String> before = allFiles();
    assertThat(send("fr", "../../x:k", "a", "gone", "b"))
        .contains("back.xlf:1: \"../../x:k\" is no term of this application", "Unknown terms: 2.");
    assertThat(send("../../fr", "k", "Mot"))
        .contains("back.xlf does not say which language it is in; name it with --lang");
    assertThat(exitCode).isEqualTo(2);
    assertThat(allFiles()).isEqualTo(before);
  }

  @Test
  void twoTranslationsOfOneTermAreRefused() throws IOException {
    json(EN, "{`a`: `One`, `b`: `Two`}");
    assertThat(send("fr", "a", "Un", "a", "Une", "b", "Deux", "shop:b", "Deux"))
        .contains("\"a\" in fr is refused: it has two translations", "Taken: 1.");
  }

  @Test
  void aLanguageIsKnownAsProgramsSpellIt() throws IOException {
    json(EN, "{`k`: `Word`}");
    json("WEB-INF/i18n/shop/ru_RU.json", "{}");
    assertThat(send("RU", "k", "Слово")).contains("back.xlf says ru, which is taken for ru-RU.");
    String back = filled(exported("fr.xlf"), "*");
    assertThat(importText("a.xlf", back.replace("\"fr\"", "\"fr-FR\"")))
        .contains("says fr-FR, which is taken for fr.");
    importText("a.xlf", back.replace("\"fr\"", "\"fr-ca\"").replace("*", "+"));
    importText("a.xlf", back, "--lang", "de");
    assertThat(webapp.resolve(EN).getParent().toFile().list())
        .containsExactlyInAnyOrder("en.json", "ru_RU.json", "fr.json", "fr_CA.json", "de.json");
  }

  @Test
  void nothingIsWrittenIfOneFileCannotBeRead() throws IOException {
    json(EN, "{`k`: `Word`}");
    Path good = Files.writeString(outside.resolve("fr.xlf"), filled(exported("fr.xlf"), "*"));
    assertThat(importFile(good, outside.resolve("absent.po").toString()))
        .contains("there is no file absent.po");
    assertThat(exitCode).isEqualTo(2);
    json(RU, "{`k`: ");
    assertThat(importFile(good)).contains("ru.json:1: ");
    assertThat(webapp.resolve(FR)).doesNotExist();
  }

  @Test
  void aNewLanguageJoinsTheHighestVersion() throws IOException {
    json(
        "WEB-INF/i18n/old.json",
        "{`id`: `shop`, `version`: `9`, `langs`: {`en`: {`k`: `Old`, `x`: `X`}}}");
    json("WEB-INF/i18n/new.json", "{`id`: `shop`, `version`: `10`, `langs`: {`en`: {`k`: `New`}}}");
    send("fr", "k", "Neuf");
    assertThat(prints("fr", "k")).isEqualTo("Neuf");
  }

  @Test
  void aSecondDeliveryReplacesTheFirstOnRequest() throws IOException {
    json(EN, "{`k`: `Word`}");
    String back = filled(exported("fr.xlf"), "*");
    importText("fr.xlf", back);
    assertThat(importText("fr.xlf", back.replace("*", "+"))).contains("Kept");
    importText("fr.xlf", back.replace("*", "+"), "--replace");
    assertThat(prints("fr", "k")).isEqualTo("+Word");
  }

  @Test
  void anUntouchedFileUndoesNoDeletionAndNoChangeOfAParent() throws IOException {
    json(EN, "{`a`: `One`, `b`: `Two`}");
    json(FR, "{`a`: `Un`, `b`: `Deux`}");
    Path french = export("fr.xlsx", "--all");
    Path canadian = export("fr-CA.po", "--all");
    json(FR, "{`a`: `Une`}");
    assertThat(importFile(french)).contains("Kept, since changed meanwhile: 2.");
    json(FR, "{`a`: `Une`, `b`: `Deux`}");
    assertThat(importFile(canadian))
        .contains("Unchanged: 1. Kept, since changed meanwhile: 1. Files written: 0.");
  }

  @Test
  void aFileThatHasLostItsRegionStillGoesToIt() throws IOException {
    json(EN, "{`k`: `Mail`}");
    json(FR, "{`k`: `E-mail`}");
    assertThat(
            importText(
                "a.xlf",
                filled(exported("fr-CA.xlf", "--all"), "*").replace("\"fr-CA\"", "\"fr\"")))
        .contains("says fr, which is taken for fr-CA");
    assertThat(prints("fr", "k") + prints("fr-CA", "k")).isEqualTo("E-mail*Mail");
  }

  @Test
  void whatIsConfirmedIsCheckedToo() throws IOException {
    json(EN, "{`k`: `Hello ${user}`}");
    json(FR, "{`k`: `Bonjour ${user}`}");
    run("track", "--write");
    json(EN, "{`k`: `Hello ${name}`}");
    assertThat(importText("fr.po", exported("fr.po").replace("#, fuzzy\n", "")))
        .contains("refused: it has ${user} where", "Files written: 0.");
  }

  @Test
  void anEmptyEntryIsFilledWhereItStands() throws IOException {
    setting("i18n.locations", "/WEB-INF/base, /WEB-INF/site");
    json("WEB-INF/base/en.json", "{`k`: `Word`}");
    json("WEB-INF/site/fr.json", "{`k`: ``}");
    send("fr", "k", "Mot");
    assertThat(prints("fr", "k")).isEqualTo("Mot");
  }

  @Test
  void defaultsStylesAndTitlesOfADictionaryMayChange() throws IOException {
    json(
        EN,
        "{`id`: `shop`, `markup`: `markdown`, `langs`: {`en`: {`a`: `${n|guest}`, `b`: `{{d, datetime(dateStyle: long)}}`, `c`: `[a](/a 'Title')`}}}");
    assertThat(
            send(
                "fr",
                "a",
                "${n|invité (anonyme)}",
                "b",
                "{{d, datetime(dateStyle: short)}}",
                "c",
                "[b](/a 'Titre')"))
        .contains("Taken: 3.");
  }
}
