package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A newcomer's mistakes, and the right pages that look like them. */
class CheckMistakesTest extends CheckCommandTest {
  private void page(String body) {
    dictionary(
        "shop_en.yml",
        """
        hi: Hi ${name}
        plain: Plain
        files: {one: A file, other: "${val} files"}
        items: ${count} items
        press: Press ${key}
        guest: ${name|guest} {g, select, f {${her}} other {x}}
        nested: ${@hi}!
        pair: "{0} and {1}"
        greet: {formal: "Dear ${title}", casual: Hi}
        menu: {open: "Open ${what}"}
        """);
    dictionary("help_en.yml", "title: Help");
    write("index.jsp", HEAD + body);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "<x:label term='hi'/>¦warning: the text of \"hi\" uses the variable name, which this page does not pass",
        "<x:label term='hi' nmae='a'/>¦does not pass; it passes nmae",
        "${i18n.t('hi', {'who': 1})}¦uses the variable name",
        "${i18n.t('hi', 'Hello')}¦uses the variable name",
        "<x:label term='nested'/>¦uses the variable name",
        "<x:label term='pair' arg0='a'/>¦uses the variable 1",
        "<x:label term='greet' context='formal'/>¦uses the variable title",
        "<x:scope name='a'></x:scope><x:label term='hi'/>¦uses the variable name",
        "<x:label term='plain' class='a'/>¦warning: class is only a variable of this label; did you mean className?",
        "<x:label term='plain' key='a'/>¦did you mean term?",
        "<x:label term='plain' locale='fr'/>¦did you mean lang on <i18n:scope>?",
        "<x:label term='files' count='2'/>¦count is only a variable of this label; did you mean val?",
        "<x:scope fallbacklang='en'></x:scope>¦did you mean fallbackLang?",
        "<x:scope markup='html'></x:scope>¦did you mean markup on <i18n:label>?",
        "<a @click=\"f('<x:label term='plain'/>')\">¦needs escape=\"js\"",
        "<a href=\" JavaScript:f('<x:label term='plain'/>')\">¦needs escape=\"js\"",
        "<script type='application/ld+json'>\"<x:label term='plain'/>\"</script>¦needs escape=\"js\"",
        "<i18n:label term='plain'/>¦error: index.jsp sends this tag to the browser as it is; add <%@ taglib prefix=\"i18n\"",
        "<x:label term='help:plain'/>¦error: no dictionary has the term \"help:plain\"",
        "${i18n.parts('plian')[0]}¦error: no dictionary has the term \"plian\"",
        "${i18n.json('mneu')}¦error: no dictionary has the section \"mneu\"",
        "${i18n.t('gone', 'Gone', {'a': 1})}¦warning: no dictionary has the term \"gone\", so its default text prints"
      })
  void aMistakeInAPageExplainsItself(String body, String finding) {
    page(body);
    assertThat(findingsInPage()).anySatisfy(line -> assertThat(line).contains(finding));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<x:label term='hi'><x:param name='name'>a</x:param></x:label><x:label term='hi' values='${map}'/>",
        "<x:label term='hi'><jsp:attribute name='name'>a</jsp:attribute></x:label>",
        "<x:scope name='a'><c:if test='${b}'><x:label term='hi'/>${i18n.t('nested')}</c:if></x:scope>",
        "${i18n.t('hi', 'Hello', {'name': n})} ${i18n.t('hi', map)} ${i18n.group('menu', {'what': 1})} ${i18n.json('shop:menu')}",
        "<x:label term='pair' arg0='a' text1='b'/><x:label term='pair' args='${list}'/><x:label term='pair' var='forScript'/>",
        "<%@ taglib prefix='table' uri='table' %><table:pattern> <x:label term='pair'/> </table:pattern>",
        "<x:label term='press' key='a'/><x:label term='items' count='2'/><x:label term='files' val='${n}'/><x:label term='${t}' key='a'/>",
        "<x:label term='guest'/><x:label term='greet' context='casual'/><x:label term='greet' context='${c}'/>",
        "<x:scope use='shop'><x:label term='help:title'/>${i18n.t('help:title')}</x:scope><x:label term=\"${{'en': 'a'}}\"/>"
      })
  void aRightPageHasNoFindings(String body) {
    page(body);
    assertThat(findingsInPage()).isEmpty();
  }

  @Test
  void everyPageOfAFragmentMustDeclareItsPrefix() {
    dictionary("en.yml", "a: A");
    write("part.jspf", "<p>\n<x:label term='a'/>");
    write("right.jsp", HEAD + "<%@ include file='part.jspf' %><%-- <i18n:label/> --%>");
    assertThat(findings()).isEmpty();
    write("wrong.jsp", "<%@ include file='part.jspf' %>");
    assertThat(findings())
        .singleElement()
        .asString()
        .startsWith("part.jspf:2: error: wrong.jsp sends this tag");
  }

  @Test
  void aTermIsUsedByItsQualifiedNameAndWithItsSection() {
    dictionary("help.properties", "title=Help\nmenu.open=Open\nold=Old");
    write("index.jsp", HEAD + "<x:label term='help:title'/>${i18n.json('help:menu')}");
    assertThat(findings()).singleElement().asString().contains("\"old\" is unused");
  }

  @Test
  void aTermThatOnlyAnotherLanguageHasNamesTheSetting() {
    dictionary("en.yml", "a: A\nb: B");
    dictionary("fr.yml", "a: A");
    write(
        "index.jsp",
        HEAD
            + """
        <x:scope fallbackLang='en'><x:label term='b'/></x:scope><x:only lang='en'><x:label term='b'/></x:only><x:scope lang='en'>${i18n.t('b')}</x:scope>
        <x:label term='a'/><x:label term='b'/>""");
    assertThat(findingsInPage())
        .containsExactly(
            "index.jsp:2: warning: \"b\" prints as a missing term in fr; to fall back, set i18n.defaultLang or a scope's fallbackLang to en");
    assertThat(findingsInPage("--default-lang", "en")).isEmpty();
  }

  @Test
  void aReferenceMustBeFoundByAPageInItsLanguage() {
    dictionary("en.yml", "about: About ${@brand}\nbrand: Acme");
    dictionary("fr.yml", "about: Sur ${@brand}");
    write("index.jsp", HEAD + "<x:label term='about'/>");
    assertThat(findings())
        .last()
        .asString()
        .startsWith(
            "fr.yml:1: error: \"about\" in fr has a reference to \"brand\", which a page in fr does not find; to fall back, set i18n.defaultLang");
    run("check", "--default-lang", "en");
    assertThat(exitCode).isZero();
    write("index.jsp", HEAD + "<x:scope fallbackLang='en'><x:label term='about'/></x:scope>");
    run("check");
    assertThat(exitCode).isZero();
  }

  @Test
  void aBundleInTwoJarsIsNamed() throws IOException {
    for (String jar : List.of("a", "b")) {
      try (ZipOutputStream zip =
          new ZipOutputStream(Files.newOutputStream(write("WEB-INF/lib/" + jar + ".jar", "")))) {
        zip.putNextEntry(new ZipEntry("texts.properties"));
      }
    }
    assertThat(findings("--bundles", "texts"))
        .singleElement()
        .asString()
        .contains("more than once", "b.jar");
  }

  @Test
  void aMissingSettingThatIsNearlyAKeywordIsNamed() {
    write("empty.jsp", "");
    setting("i18n.missing", "trow");
    assertThat(findings())
        .containsExactly(
            "WEB-INF/web.xml:1: warning: i18n.missing prints \"trow\" for each missing term; did you mean throw?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "fr.po¦msgid \"a\"¦fr.po:1: warning: ",
        "fr.yml¦a: Salut %{name}¦%{name}",
        "fr.yml¦markup: html¦markup",
        "klingonish.yml¦a: B¦language"
      })
  void whatIsNotReadSaysSo(String file, String text, String finding) {
    dictionary("en.yml", "a: A");
    dictionary(file, text);
    assertThat(findings())
        .anySatisfy(
            line ->
                assertThat(line)
                    .startsWith(file)
                    .contains(finding)
                    .doesNotContain("unused", "untranslated"));
  }

  @Test
  void listsEachFileWithItsIdAndLanguage() {
    dictionary("shop_pt_BR.yml", "a: A");
    dictionary("fr/help.json", "{\"b\": \"B\"}");
    assertThat(run("check", "--list-files"))
        .contains(
            "WEB-INF/i18n/fr/help.json: help in fr\nWEB-INF/i18n/shop_pt_BR.yml: shop in pt-BR\n");
    assertThat(run("check", "--list-files", "--format", "json"))
        .contains("\"id\" : \"shop\"", "[ \"pt-BR\" ]");
  }

  @Test
  void theLibraryLogsNothing() {
    List<LogRecord> logged = new ArrayList<>();
    Logger library = Logger.getLogger("org.jspi18n");
    library.setFilter(logged::add);
    try {
      setting("i18n.missing", "trow");
      page("<x:label term='files' val='many'/>");
      assertThat(findings()).isNotEmpty();
    } finally {
      library.setFilter(null);
    }
    assertThat(logged).isEmpty();
  }
}
