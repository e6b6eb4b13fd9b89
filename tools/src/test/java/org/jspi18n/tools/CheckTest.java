package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest extends CheckCommandTest {
  @Test
  void aSoundWebappHasNoFindings() {
    dictionary(
        "en.yml",
        """
        joints: [", ", " and ", " or "]
        files: {one: A file, other: "${val} files"}
        greet: {formal: "Dear ${who}", casual: "Hi ${@name}"}
        name: ${who}
        help: {title: Help, more: "{0} <link>more</link>"}
        status: {new: New}
        menu: {open: Open}
        inCode: a
        inBody: a
        inScript: a
        invite: "{g, select, f {her} other {their}} {n, plural, one {#} other {#}}"
        """);
    dictionary(
        "ja.yml",
        """
        files: ${val}個
        greet: ${who}様${site}
        name: ${who}
        help: {title: ヘルプ, more: "{0}{1} <link>詳細</link>"}
        status: {new: 新}
        menu: {open: 開}
        inCode: あ
        inBody: あ
        inScript: あ
        invite: "{n, plural, other {#}}"
        """);
    write("WEB-INF/taglibs.jspf", HEAD);
    write(
        "index.jsp",
        """
        <%@ include file="WEB-INF/taglibs.jspf" %><%-- <x:label term="commented"/> --%>
        <x:scope use="messages" site="s"><x:label term="files" val="${n > 1}"/><x:label term="greet" context="${c}" who="a"/>
          <x:scope section="help"><jsp:include page="part.jsp"/></x:scope>
          <x:label term="status.${s}"/> ${i18n.group('menu')} ${i18n.has('optional') ? i18n.t('optional') : ''} <%= texts.text("inCode") %>
          <x:translate>@inBody@</x:translate><script>f('<x:label term="inScript" escape="js"/>', '${i18n.js("invite", {'n': 1})}')</script>
          <script type="text/template"><x:label term="inScript"/></script><x:scope use="${mine}"><x:label term="elsewhere"/></x:scope>
        </x:scope>
        """);
    write(
        "part.jsp",
        HEAD
            + "<x:label term='title'/><x:label term='more' args='${[1, 2]}'><x:param name='link'><a><x:content/></a></x:param></x:label>");
    assertThat(findings("--strict")).isEmpty();
    assertThat(run("check"))
        .contains("of which 1 computed")
        .containsPattern("ja +\\d+ +\\d+( +0){5} +100%");
    assertThat(exitCode).isZero();
  }

  @Test
  void aMissingTermIsAnErrorInEveryKindOfPage() {
    dictionary("en.yml", "cart.title: Cart\n");
    write(
        "a.jsp",
        HEAD
            + "\n<x:label term='cart.titel'/>\n<a title=\"${i18n.t('gone')}\"><x:label term='cart.title'/>\n<x:label term='draft'>Draft</x:label>");
    write(
        "b.jspx",
        "<html xmlns:t='urn:jsptld:jspi18n.tags'>\n<!-- <t:label term='no'/> --><t:label term='b'/></html>");
    write("WEB-INF/tags/c.tag", HEAD + "<x:label term='c'/>");
    write("WEB-INF/d.jspf", "<x:label term='d'/>");
    assertThat(findings())
        .containsExactly(
            "a.jsp:4: warning: no dictionary has the term \"draft\", so its default text prints in every language",
            "WEB-INF/d.jspf:1: error: no dictionary has the term \"d\"",
            "WEB-INF/tags/c.tag:1: error: no dictionary has the term \"c\"",
            "a.jsp:2: error: no dictionary has the term \"cart.titel\"; did you mean \"cart.title\"?",
            "a.jsp:3: error: no dictionary has the term \"gone\"",
            "b.jspx:2: error: no dictionary has the term \"b\"");
    assertThat(exitCode).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "ru.yml¦t: [¦1¦ru.yml:1: error: while parsing",
        "ru.yml¦t: ${who} ${woh}¦1¦ru.yml:1: error: \"t\" in ru uses the variable woh, which neither the default language's text nor a page supplies; did you mean \"who\"?",
        "ru.yml¦t: ${who} ${@tt}¦1¦ru.yml:1: error: \"t\" in ru has a reference to \"tt\", which no dictionary has; did you mean \"t\"?",
        "ru.yml¦t: ${who} ${@t}¦1¦ru.yml:1: error: \"t\" in ru is in a cycle of references: t -> t",
        "ru.yml¦t: {one: '${who}', other: b}¦0¦ru.yml:1: warning: \"t\" in ru lacks the plural form few, many",
        "ru.yml¦t: ['${who}', b]¦0¦ru.yml:1: warning: \"t\" in ru lacks the plural form few, many",
        "ru.yml¦t: '{who, plural, one {#} few {#} other {#}}'¦0¦ru.yml:1: warning: \"t\" in ru lacks the plural form many",
        "ru.yml¦t: b¦0¦ru.yml:1: warning: \"t\" in ru drops the variable who",
        "ru.yml¦t: a\\nt: ${who}¦0¦ru.yml:2: warning: duplicate term \"t\" replaces the one at ru.yml:1",
        "ru.yml¦t: ''¦0¦en.yml:1: warning: \"t\" is untranslated in ru",
        "ru.yml¦t: ${who}\\nold: a¦0¦ru.yml:2: warning: the term \"old\" is unused",
        "ru.yml¦t: ${who¦0¦ru.yml:1: warning: \"t\" in ru is malformed",
        "ru.properties¦t=<b>${who}<br></i>¦0¦ru.properties:1: warning: \"t\" in ru has unbalanced HTML: </i> closes nothing",
        "ru.properties¦t=l''a ${who} <img alt=''>¦0¦ru.properties:1: warning: \"t\" in ru prints '' doubled"
      })
  void findsOneFaultInATranslation(String file, String text, int expectedExitCode, String finding) {
    dictionary("en.yml", "t: Hi ${who}\n");
    dictionary(file, text.replace("\\n", "\n"));
    write("index.jsp", HEAD + "<x:label term='t' who='a'/>");
    assertThat(findings()).singleElement().asString().startsWith(finding);
    assertThat(exitCode).isEqualTo(expectedExitCode);
    run("check", "--strict");
    assertThat(exitCode).isOne();
  }

  @Test
  void aTermMustBeInItsScopesDictionariesAndAPathMustNotChange() {
    dictionary("shop_en.yml", "hi: ${user.name}");
    dictionary("shop_fr.yml", "hi: ${user.nmae}");
    dictionary("admin.yml", "quit: Quit");
    write(
        "index.jsp",
        HEAD
            + "<x:scope use='shop'><x:label term='quit'/><a href=\"javascript:f('<x:label term='hi' user='${u}'/>')\"></x:scope>");
    assertThat(findings())
        .satisfiesExactly(
            path -> assertThat(path).contains("drops the variable user.name"),
            script -> assertThat(script).contains("inside a script"),
            scope ->
                assertThat(scope)
                    .contains(
                        "error: the term \"quit\" is in none of its scope's dictionaries [shop]"));
  }

  @Test
  void pluralFormsThatNoCountNeedsAreNotAskedFor() {
    dictionary(
        "all.yml",
        "t: {fr: {one: a, other: b}, ru: {one: a, few: b, many: c}, en: {1: a, _: b}, cs: {1: a, 2..4: b, other: c}}");
    write("index.jsp", HEAD + "<x:label term='t' val='1'/>");
    assertThat(findings()).isEmpty();
  }

  @Test
  void aLabelInAScriptNeedsItsEscape() {
    dictionary("en.yml", "t: a");
    write(
        "index.jsp",
        HEAD
            + "<script>if (a < b) f('<x:label term='t'/>')</script><x:label term='t'/>\n<a onclick=\"f('${i18n.t('t')}')\" title='<x:label term='t'/>'>");
    assertThat(findings())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("index.jsp:1: warning").contains("escape=\"js\""),
            second -> assertThat(second).startsWith("index.jsp:2: warning").contains("i18n.js"));
  }

  @Test
  void readsTheBundlesOfAnApplicationStillOnJstl() {
    setting("javax.servlet.jsp.jstl.fmt.localizationContext", "com.acme.Texts");
    write(
        "WEB-INF/classes/com/acme/Texts.properties",
        "link=See {0}this</a> {uid}\nlogin.title=It''s {0}");
    write(
        "WEB-INF/classes/com/acme/Texts_de.properties",
        "link={0}Das</a> {kennung}\nlogin.title={0}");
    write(
        "index.jsp",
        """
        <%@ taglib prefix="f" uri="http://java.sun.com/jsp/jstl/fmt" %><f:message key="link"><f:param value="<a href='x'>"/></f:message>
        <f:bundle basename="com.acme.Texts" prefix="login."><f:message key="title"/></f:bundle><f:message key="login"/>
        """);
    assertThat(findings())
        .containsExactly("index.jsp:2: error: no dictionary has the term \"login\"");
  }

  @Test
  void hardCodedTextsAreCountedAndOnRequestAreErrorsUntilTheyAreExtracted() throws IOException {
    write("index.jsp", HEAD + "<h1>Your cart</h1>\n<img alt='A red bag'><code>not this</code>");
    Path html = webapp.resolve("out/report.txt");
    assertThat(run("check", "--strict", "--html", html.toString()))
        .contains("Hard-coded texts: 2.");
    assertThat(exitCode).isZero();
    assertThat(Jsoup.parse(html.toFile()).select("strong").text()).isEqualTo("2");
    assertThat(findings("--hard-coded"))
        .containsExactly(
            "index.jsp:1: error: the text \"Your cart\" is hard-coded",
            "index.jsp:2: error: the text \"A red bag\" is hard-coded");
    assertThat(exitCode).isOne();
    run("extract", "--write");
    assertThat(findings("--hard-coded", "--strict")).isEmpty();
  }

  @Test
  void whatStopsTheCommandIsNamed() {
    setting("i18n.reload", "often");
    assertThat(run("check")).startsWith("error: i18n.reload takes");
    assertThat(exitCode).isEqualTo(2);
    write("WEB-INF/web.xml", "<web-app>\n<a></web-app>");
    assertThat(run("check")).contains("web.xml:2: ");
    setting("i18n.locations", "file:/no/such/overrides");
    assertThat(findings("--bundles", "Gone"))
        .satisfiesExactly(
            first -> assertThat(first).contains("warning: i18n.locations names /no/such/overrides"),
            second ->
                assertThat(second)
                    .contains("error: i18n.bundles: there is no bundle Gone", "--classpath"));
    assertThat(run("check", "--help")).contains("--strict", "--html", "WEBAPP_DIR");
  }
}
