package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.text.MessageFormat;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every plural syntax goes out as the target language's sentences, and comes back. */
class ExchangePluralsTest extends ExchangeTest {
  /** Each id with its source and its first note. */
  private List<String> formsIn(String language) throws IOException {
    return Pattern.compile(
            "(?s)resname=\"(.*?)\".*?<source>(.*?)</source>.*?<note>(?:For )?(.*?)</note>")
        .matcher(exported(language + ".xlf"))
        .results()
        .map(
            unit ->
                unit.group(1) + " " + unit.group(2).replaceAll("<.*?>", "") + " / " + unit.group(3))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "{`k`: {`one`: `A cat`, `other`: `${val} cats`}}|val|${val}",
        "{`k.one`: `A cat`, `k._`: `${val} cats`}|val|${val}",
        "{`k`: [`A cat`, `${val} cats`]}|val|${val}",
        "{`k_one`: `A cat`, `k_other`: `{{count}} cats`}|count|{{count}}",
        "{`k`: `A cat`, `k_plural`: `{{count}} cats`}|count|{{count}}",
        "{`k`: `{n, plural, one {A cat} other {# cats}}`}|n|{n}"
      })
  void aPluralGetsTheFormsOfItsLanguage(String dictionary, String name, String count)
      throws IOException {
    json(EN, dictionary);
    assertThat(formsIn("ru"))
        .containsExactly(
            "k[one] " + count + " cats / " + name + " = 1, 21, 31, 41, …",
            "k[few] " + count + " cats / " + name + " = 2, 3, 4, 22, …",
            "k[many] " + count + " cats / " + name + " = 0, 5, 6, 7, …",
            "k[other] "
                + count
                + " cats / "
                + name
                + " = a fraction, such as 1.5. It may stay empty");
    assertThat(formsIn("ar")).hasSize(6);
    assertThat(formsIn("ja"))
        .containsExactly("k[other] " + count + " cats / " + name + " = 0, 1, 2, 3, …");
    send("ru", "k[one]", count + " кот", "k[few]", count + " кота", "k[many]", count + " котов");
    send("de", "k[one]", "Eine Katze", "k[other]", count + " Katzen");
    send("ja", "k[other]", count + "匹");
    assertThat(
            List.of(
                prints("ru", "k", name, 21),
                prints("ru", "k", name, 3),
                prints("ru", "k", name, 11)))
        .containsExactly("21 кот", "3 кота", "11 котов");
    assertThat(prints("de", "k", name, 1) + prints("de", "k", name, 2) + prints("ja", "k", name, 1))
        .isEqualTo("Eine Katze2 Katzen1匹");
    assertThat(run("check")).doesNotContain("plural form");
    for (String language : List.of("ru", "de", "ja")) {
      assertThat(formsIn(language)).isEmpty();
    }
    write(EN, read(EN).replace("cats", "dogs"));
    assertThat(exported("ru.po")).contains("#| msgid_plural \"" + count + " cats\"");
    assertThat(exported("ja.po")).contains("#| msgid \"" + count + " cats\"");
  }

  @Test
  void aFormForManyNumbersMustPrintItsNumber() throws IOException {
    json(EN, "{`k`: [`A cat`, `${val} cats`]}");
    assertThat(send("ru", "k[one]", "Кот", "k[few]", "${val} кота", "k[many]", "${val} котов"))
        .contains("refused: it lacks ${val}, in the form [one]");
    assertThat(send("ru", "k[one]", "${val} кот", "k[many]", "${val} котов"))
        .contains("refused: it has no finished translation for [few]");
    assertThat(send("ru", "k", "Коты"))
        .contains("refused: it comes as k, but its forms are now k[one], k[few]");
    assertThat(webapp.resolve(RU)).doesNotExist();
    send("fr", "k[one]", "${val} chat", "k[other]", "${val} chats");
    assertThat(read(FR)).contains("[\"${val} chat\", \"${val} chats\"]");
  }

  @Test
  void aPluralThatLacksAFormIsSentAndCompleted() throws IOException {
    json(EN, "{`k`: [`A cat`, `${val} cats`]}");
    json(RU, "{`k`: [`${val} кот`, `${val} кота`]}");
    assertThat(exported("ru.po")).contains("msgstr[0] \"${val} кот\"\nmsgstr[1] \"\"");
    send("ru", "k[few]", "${val} кота", "k[many]", "${val} котов");
    assertThat(prints("ru", "k", "val", 21) + prints("ru", "k", "val", 5))
        .isEqualTo("21 кот5 котов");
  }

  @Test
  void exactNumbersOrdinalsAndListsKeepTheirKeys() throws IOException {
    json(
        EN,
        """
        {`k`: {`0`: `None`, `one`: `One`, `2..4`: `A few`, `other`: `${val}`}, `steps`: [`Pay`, `Go`],
         `at_ordinal_one`: `{{count}}st`, `at_ordinal_two`: `{{count}}nd`, `at_ordinal_few`: `{{count}}rd`, `at_ordinal_other`: `{{count}}th`,
         `box_zero`: `No box`, `box_one`: `A box`, `box_other`: `{{count}} boxes`}
        """);
    assertThat(formsIn("fr"))
        .containsExactly(
            "k[0] None / val = 0",
            "k[2..4] A few / val = 2, 3, 4",
            "k[one] One / val = 1",
            "k[other] ${val} / val = 5, 6, 7, 8, …",
            "steps[0] Pay / item 1 of a list",
            "steps[1] Go / item 2 of a list",
            "at_ordinal[one] {{count}}st / count = 1 as a rank",
            "at_ordinal[other] {{count}}th / count = 2, 3, 4, 5, … as a rank",
            "box[zero] No box / count = 0",
            "box[one] A box / count = 1",
            "box[other] {{count}} boxes / count = 2, 3, 4, 5, …");
    assertThat(importText("fr.xlf", filled(exported("fr.xlf"), "*")))
        .contains("Taken: 4.", "\"2..4\": ");
    assertThat(
            List.of(
                prints("fr", "k", "val", 3),
                prints("fr", "steps.1"),
                prints("fr", "at", "count", 2, "ordinal", true),
                prints("fr", "box", "count", 0)))
        .containsExactly("*A few", "*Go", "*2th", "*No box");
  }

  @Test
  void anIcuMessageBecomesWholeSentences() throws IOException {
    json(
        EN,
        "{`k`: `{g, select, female {She} other {He}} has {n, plural, =0 {no} one {#} other {#}} {n, plural, one {cat} other {cats}}, it''s '#'`}");
    assertThat(formsIn("de"))
        .startsWith(
            "k[female][=0] She has no cats, it's '#' / g = female; n = 0",
            "k[female][one] She has {n} cat, it's '#' / g = female; n = 1",
            "k[female][other] She has {n} cats, it's '#' / g = female; n = 2, 3, 4, 5, …")
        .hasSize(6);
    json(EN, "{`k`: `Paid: {n, plural, offset:1 =1 {${who}} other {${who} and # more}}`}");
    send(
        "de", "k[=1]", "${who}' #1", "k[one]", "${who}, l'{n-1}", "k[other]", "${who} und {n-1} '");
    assertThat(
            List.of(
                prints("de", "k", "n", 1, "who", "A"),
                prints("de", "k", "n", 2, "who", "A"),
                prints("de", "k", "n", 5, "who", "A")))
        .containsExactly("A' #1", "A, l'1", "A und 4 '");
  }

  @Test
  void aMessageWithTooManyBranchesIsSentAsItIsTyped() throws IOException {
    String source = "abcde".replaceAll(".", "{$0, plural, one {x} other {y}}");
    json(EN, "{`k`: `" + source + "`}");
    assertThat(formsIn("ru"))
        .singleElement()
        .asString()
        .startsWith("k " + source + " / Its plurals and choices are as typed");
    assertThat(send("ru", "k", source.replace("{a,", "{z,")))
        .contains("refused: it has the variables [b, c, d, e, z] where");
    assertThat(send("ru", "k", source.replace("other", "другие")))
        .contains("refused: it is malformed");
    assertThat(send("ru", "k", source.replace("{x}", "{ж} few {ф}"))).contains("Taken: 1.");
  }

  @Test
  void aChoiceThatAnOldTagReadsStaysAMessageFormat() throws IOException {
    write(
        BUNDLE,
        "k=It''s <b>{0,choice,0#no cat|1#a cat|1<{0} cats}</b>\ntwo={0,choice,1#A cat|1<{0} cats} in {1,choice,1#a box|1<{1} boxes}\n");
    write("a.jsp", JSTL + "<fmt:message key='k'/><fmt:message key='two'/>");
    assertThat(formsIn("ru"))
        .startsWith("k[0] It's &lt;b&gt;no cat&lt;/b&gt; / {0} = 0")
        .hasSize(7);
    String said =
        send(
            "fr",
            "k[0]",
            "L'<b>aucun</b> # |",
            "k[1]",
            "L'<b>un</b>",
            "k[>1]",
            "L'<b>{0}</b>",
            "two[1][1]",
            "l'a",
            "two[1][>1]",
            "l'b {1}",
            "two[>1][1]",
            "l'c {0}",
            "two[>1][>1]",
            "l'd {0} {1}");
    assertThat(said).contains("Taken: 2.");
    Properties french = new Properties();
    french.load(new StringReader(read(FRENCH_BUNDLE)));
    assertThat(
            Stream.of(0, 1, 2).map(count -> MessageFormat.format(french.getProperty("k"), count)))
        .containsExactly("L'<b>aucun</b> # |", "L'<b>un</b>", "L'<b>2</b>");
    assertThat(
            MessageFormat.format(french.getProperty("two"), 1, 1)
                + MessageFormat.format(french.getProperty("two"), 2, 3))
        .isEqualTo("l'al'd 2 3");
    assertThat(prints("fr", "k", "0", 2) + prints("fr", "two", "0", 2, "1", 3))
        .isEqualTo("L'2l'd 2 3");
  }

  @Test
  void aChoiceThatOnlyLabelsReadGetsTheFormsOfItsLanguage() throws IOException {
    bundle("k={0,choice,0#No cat|1#A cat|1<{0} cats}\n");
    write("a.jsp", LABELS + "<i18n:label term='k' arg0='${n}'/>");
    assertThat(formsIn("fr")).hasSize(3).startsWith("k[0] No cat / {0} = 0");
    send("ru", "k[=0]", "Нет", "k[one]", "{0} кот", "k[few]", "{0} кота", "k[many]", "{0} котов");
    assertThat(prints("ru", "k", "0", 0) + prints("ru", "k", "0", 21)).isEqualTo("Нет21 кот");
  }

  @Test
  void aTranslationKeepsFormsThatItsSourceLacks() throws IOException {
    json(EN, "{`k`: `Cats: ${val}`, `n`: {`one`: `${val} dog`, `other`: `${val} dogs`}}");
    json(
        FR,
        "{`k`: {`one`: `${val} chat`, `other`: `${val} chats`}, `n`: {`0`: `Aucun`, `one`: `${val} chien`, `other`: `${val} chiens`}}");
    importText(
        "fr.po",
        exported("fr.po", "--all").replace("chats", "minets").replace("chiens", "toutous"));
    assertThat(read(FR).replace('"', '`'))
        .isEqualTo(
            "{`k`: {`one`: `${val} chat`, `other`: `${val} minets`}, `n`: {`0`: `Aucun`, `one`: `${val} chien`, `other`: `${val} toutous`}}");
  }

  @Test
  void keysThatOnlyLookLikeAPluralsStay() throws IOException {
    write(BUNDLE, "step.one=Plan\nstep.two=Pay\nreason.one=First\nreason.other=Other\n");
    json(EN, "{`size`: {`one`: `Single`, `other`: `Any`}}");
    write("a.jsp", JSTL + LABELS + "<fmt:message key='step.two'/><i18n:label term='size.one'/>");
    Files.move(webapp.resolve(EN).getParent(), webapp.resolve("WEB-INF/i18n/sizes"));
    importText("ja.xlf", filled(exported("ja.xlf"), "*"));
    assertThat(read("WEB-INF/classes/shop_ja.properties"))
        .isEqualTo(read(BUNDLE).replace("=", "=*"));
    assertThat(prints("ja", "size.one")).isEqualTo("*Single");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{`k`: {`one`: `A cat`, `other`: `${val} cats`}}",
        "{`k`: `A cat`, `k_plural`: `{{count}} cats`}",
        "{`k`: [`A cat`, `${val} cats`]}",
        "{`k`: `{val, plural, one {A cat} other {# cats}}`}"
      })
  void frenchDoesNotSayOneCatForNone(String dictionary) throws IOException {
    json(EN, dictionary);
    importText("fr.xlf", filled(exported("fr.xlf"), "*"));
    assertThat(prints("fr", "k", "val", 0, "count", 0) + prints("fr", "k", "val", 1, "count", 1))
        .isEqualTo("*0 cats*A cat");
  }
}
