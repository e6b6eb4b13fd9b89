package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What migrate writes for JSTL. That the result prints the same is tried in a container, by
 * MigrationIT.
 */
class MigrateTest extends CommandTest {
  private static final String FMT = "<%@ taglib prefix=\"f\" uri=\"jakarta.tags.fmt\" %>";
  private static final String OURS = "<%@ taglib prefix=\"i18n\" uri=\"jspi18n.tags\" %>";
  private static final String CORE =
      "<%@ taglib prefix=\"c\" uri=\"jakarta.tags.core\" %><%@ taglib prefix='t' tagdir='/WEB-INF/tags' %>";

  @BeforeEach
  void bundle() {
    setting("jakarta.servlet.jsp.jstl.fmt.localizationContext", "m");
    write(
        "WEB-INF/classes/m.properties",
        """
        k=a {0}
        bold=<b>{0}</b>
        shell=Set ${HOME}
        quoted=it''s
        intag=<a {0}>
        braces='{{'{0}
        link=<a href="{0}">here</a>
        twice=In {0}, write '{0}'
        unpassed={0}: write '{1}'
        french=l'ami {0}
        emptied=Full
        russian=Да
        """);
    write("WEB-INF/classes/m_de.properties", "emptied=");
    write("WEB-INF/classes/other.properties", "k=other");
    write("german.jsp", FMT + "<f:setLocale value='de' scope='request'/>");
    write("WEB-INF/tags/quote.tag", CORE + "<jsp:doBody var='b'/><c:out value='${b}'/>");
  }

  private String migrated(String source) throws IOException {
    Path page = write("p.jsp", FMT + CORE + source);
    run("migrate", "--write");
    String once = Files.readString(page);
    assertThat(run("migrate", "--write")).contains("Files written: 0");
    return once;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "<f:message  key = 'k' var=\"v\" />¦<i18n:label  term = 'k' var=\"v\" />",
        "<f:message> k </f:message>¦<i18n:label term=\"k\"/>",
        "<f:message key='k'> <f:param value='${n}'/> <f:param>Bo</f:param> </f:message>¦<i18n:label term='k' arg0='${n}' arg1='Bo'/>",
        "<f:message key='k'><f:param value='${fn:escapeXml(a.b)}'/></f:message>¦<i18n:label term='k' text0='${a.b}'/>",
        "<f:message key='k'><f:param><c:out value='${a}'/></f:param></f:message>¦<i18n:label term='k' text0='${a}'/>",
        "<f:message key='k'><f:param><c:out value='${a}' default='-'/></f:param></f:message>¦<i18n:label term='k'><i18n:param><c:out value='${a}' default='-'/></i18n:param></i18n:label>",
        "<f:message key='link'><f:param value='${fn:escapeXml(a)}'/></f:message>¦<i18n:label term='link'><i18n:param>${fn:escapeXml(a)}</i18n:param></i18n:label>",
        "<f:message key='k'><f:param value=\"<a href=\\\"x\\\">\"/></f:message>¦<i18n:label term='k'><i18n:param><a href=\"x\"></i18n:param></i18n:label>",
        "<f:message key='k'><c:if test='${a}'><f:param value='${a}'/></c:if></f:message>¦<i18n:label term='k'><c:if test='${a}'><i18n:param value='${a}'/></c:if></i18n:label>",
        "<f:message key='k'><f:param value=' <b>'/></f:message>¦<i18n:label term='k'><i18n:param trim=\"false\"> <b></i18n:param></i18n:label>",
        "<f:message key='k'>Shown <%-- never --%></f:message>¦<i18n:label term='k'>Shown <%-- never --%></i18n:label>",
        "<f:message key='k' var='v'><f:param value='${a}'/></f:message>¦<i18n:label term='k' var='v' arg0='${a}' escape=\"none\"/>",
        "<t:quote><f:message key='bold'><f:param value='${a}'/></f:message></t:quote>¦<t:quote><i18n:label term='bold' arg0='${a}' markup=\"text\" escape=\"none\"/></t:quote>",
        "<f:bundle basename='m' prefix='b'><f:message key='old'/></f:bundle>¦<i18n:label term='bold'/>",
        "<f:setBundle basename='m'/>a<f:message key='k'/>b¦a<i18n:label term='k'/>b",
        "<f:setBundle basename='other' var='b'/><f:message bundle='${b}' key='k'/><f:message key='k'/><f:message key='bold'/>¦<i18n:label term='other:k'/><i18n:label term='m:k'/><i18n:label term='bold'/>",
        "<f:setBundle basename='other'/><f:message key='<%= k %>'/>¦<i18n:label term='<%= \"other:\" + (k) %>'/>",
        "<% if (a) { %><f:setBundle basename='other'/><f:message key='k'/><% } %>¦<% if (a) { %><i18n:label term='other:k'/><% } %>",
        "<f:setBundle basename='m' var='b'/><%-- ${b} <f:message key='k'/> --%><% s = \"<f:message/>\"; %><f:message key='k'/>¦<%-- ${b} <f:message key='k'/> --%><% s = \"<f:message/>\"; %><i18n:label term='k'/>"
      })
  void converts(String before, String after) throws IOException {
    assertThat(migrated(before)).isEqualTo(FMT + OURS + CORE + after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "<f:message key='k' bundle='${fromJava}'/>¦its bundle attribute",
        "<f:setBundle basename='${b}'/><f:message key='k'/>¦is computed",
        "<% Config.set(request, Config.FMT_LOCALIZATION_CONTEXT, mine); %><f:message key='k'/>¦is computed",
        "<f:message><c:out value='${k}'/></f:message>¦made by its body",
        "<f:message key='gone'>Gone</f:message>¦may be missing",
        "<f:message key='shell'/>¦m.properties:3 it prints \"Set ${HOME}\", where a label would print \"Set \"",
        "<f:message key='sh${rest}'/>¦m.properties:3",
        "<f:message key='quoted'><f:param value='a'/></f:message>¦it prints \"it's\"",
        "<f:message key='intag'><f:param value='checked'/></f:message>¦it prints \"<a checked>\"",
        "<f:message key='emptied'/>¦m_de.properties:1 it prints \"\"",
        "<f:message key='k' var='v'><f:param value='${a}'/><f:param><b></f:param></f:message>¦escaped or stored",
        "<f:setBundle basename='m'/><f:setLocale value='de'/><f:message key='k'/>¦the locale changes",
        "<f:setBundle basename='m'/><jsp:include page='german.jsp'/><f:message key='k'/>¦the locale changes",
        "<c:if test='${a}'><f:setBundle basename='other'/></c:if><f:message key='k'/>¦any of the bundles [m, other]",
        "<% if (a) { %><f:setBundle basename='other'/><% } %><f:message key='k'/>¦any of the bundles [m, other]",
        "<f:message key='k'><f:param value=\"${n > 0 ? n : '&mdash;'}\"/></f:message>¦perhaps a number",
        "<f:message key='braces'><f:param value='a'/></f:message>¦it prints \"{{a\"",
        "<f:message key='twice'><f:param value='a'/></f:message>¦on purpose",
        "<f:message key='unpassed'><f:param value='a'/></f:message>¦on purpose",
        "<script>f('<f:message key='french'><f:param value='a'/></f:message>')</script>¦may end the string",
        "<%@ page isELIgnored='true' %><f:message key='${k}'/>¦would need EL",
        "<f:message key='k'>¦has no partner"
      })
  void leavesAloneAndSaysWhy(String source, String reason) throws IOException {
    assertThat(migrated(source)).isEqualTo(FMT + CORE + source);
    assertThat(run("migrate"))
        .containsPattern("p.jsp:1: f:message: .*" + Pattern.quote(reason))
        .contains("Messages converted: 0 of 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "<f:setBundle basename='m'/>¦<%= LocaleSupport.getLocalizedMessage(pageContext, k) %>¦a scriptlet reads",
        "<f:setBundle basename='m'/>¦<f:formatNumber value='1'/>¦f:formatNumber may still use",
        "<f:setBundle basename='m'/>¦<t:quote/>¦t:quote may still use",
        "<f:setBundle basename='m'/>¦<f:message key='shell'/>¦f:message may still use",
        "<f:setBundle basename='m' var='b'/>¦${b.locale}¦still reads b",
        "<f:setBundle basename='m' scope='request'/>¦.¦other files"
      })
  void aBundleTagStaysWhileItIsNeeded(String tag, String rest, String reason) {
    Path page = write("p.jsp", FMT + CORE + tag + "<f:message key='k'/>" + rest);
    assertThat(run("migrate", "--write")).containsPattern("p.jsp:1: f:setBundle: .*" + reason);
    assertThat(page).content().contains(tag + "<i18n:label term='k'/>");
  }

  @Test
  void aFragmentReadsTheBundleOfThePageAroundIt() {
    Path fragment = write("f.jspf", "<f:message key='k'/>");
    write(
        "p.jsp",
        FMT
            + "<f:setBundle basename='other'/><%@ include file='f.jspf' %><f:setBundle basename='m'/>");
    run("migrate", "--write");
    assertThat(fragment).hasContent("<i18n:label term='other:k'/>");
    assertThat(webapp.resolve("p.jsp")).hasContent(FMT + OURS + "<%@ include file='f.jspf' %>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "<f:message key='french'><f:param value='a'/></f:message>¦are repaired \\(1\\):\\s+WEB-INF/classes/m.properties:10",
        "<script>f('<f:message key='russian'/>')</script>¦p.jsp:1: its text has letters beyond ISO-8859-1",
        "<script>f('<f:message key='k'/>', '<f:message key='k'/>')</script>¦Labels in scripts.*\\s+p.jsp:1: 2 labels",
        "<f:message key='${k}'/>¦p.jsp:1: its key is computed, and 2 of the keys",
        "<f:message key='k'/><f:message key='shell'/>¦(?m)^  <filter>.*LanguageFilter",
        "<f:message key='k'/><f:message key='shell'/><f:formatDate value='${d}'/>¦LanguageFilter makes them agree.* It is not among"
      })
  void namesWhatWillDiffer(String source, String pattern) {
    write("p.jsp", FMT + "<f:message key='bold'/>");
    assertThat(run("migrate")).doesNotContainPattern(pattern);
    write("p.jsp", FMT + source);
    assertThat(run("migrate")).containsPattern(pattern);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<f:setBundle basename='m'/><p>",
        "<%@ page contentType='text/html; charset=UTF-8' %><script>"
      })
  void aCharsetIsNoMatterInHtmlOrWhereItIsDeclared(String before) {
    write("p.jsp", FMT + before + "<f:message key='russian'/>");
    assertThat(run("migrate"))
        .contains("1 of 1")
        .doesNotContain("ISO-8859-1", "Bundle tags that stay");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<%@ page contentType='text/plain' %>",
        "<%@ page contentType='application/json' %>",
        "<% response.setContentType(\"text/csv\"); %>"
      })
  void nothingIsEscapedOutsideMarkup(String type) throws IOException {
    Path part =
        write("WEB-INF/part.jsp", FMT + "<f:message key='k'><f:param value='${a}'/></f:message>");
    assertThat(
            migrated(
                type
                    + "<jsp:include page='WEB-INF/part.jsp'/><f:message key='k'><f:param value='${a}'/></f:message>"))
        .endsWith("arg0='${a}' escape=\"none\"/>");
    assertThat(part).content().endsWith("escape=\"none\"/>");
  }

  @Test
  void anOutStaysWhereElIsOff() throws IOException {
    assertThat(
            migrated(
                "<%@ page isELIgnored='true' %><f:message key='k'><f:param><c:out value='${a}'/></f:param></f:message>"))
        .endsWith(
            "<i18n:label term='k'><i18n:param><c:out value='${a}'/></i18n:param></i18n:label>");
  }

  @Test
  void aTagFileMayReadTheBundleAroundItsCall() {
    write("WEB-INF/tags/hi.tag", FMT + "<f:message key='k'/>");
    write("p.jsp", FMT + CORE + "<f:bundle basename='other'><t:hi/></f:bundle>");
    assertThat(run("migrate"))
        .contains("hi.tag:1: f:message: it may read any of the bundles [m, other]");
  }

  @Test
  void aMissingKeyIsLeftWhereTheSettingsWouldPrintItOtherwise() {
    write("p.jsp", FMT + "<f:message key='gone'/>");
    assertThat(run("migrate")).contains("1 of 1");
    setting("i18n.missing", "throw");
    write("p.jsp", FMT + "<f:setBundle basename='m'/><f:message key='gone'/>");
    assertThat(run("migrate")).contains("gone is missing, so it printed ???gone???", "0 of 1");
  }

  @Test
  void withoutWriteItOnlyReports() throws IOException {
    String source =
        FMT
            + "\n<f:message key='k'><f:param value='${name}'/></f:message>\n<f:message key='k'><f:param value='<b>${raw}</b>'/></f:message>\n";
    Path page = write("p.jsp", source);
    assertThat(run("migrate"))
        .containsSubsequence(
            "--- a/p.jsp",
            "-<f:message",
            "+<i18n:label",
            "now escaped",
            "p.jsp:2: ${name}",
            "unescaped as before",
            "p.jsp:3: ${raw}",
            ".jar to WEB-INF/lib. The application is on jakarta.servlet.",
            "<param-name>i18n.bundles</param-name><param-value>m</param-value>",
            "???{term}???",
            "Messages converted: 2 of 2");
    assertThat(page).hasContent(source);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "UTF-8", "UTF-16", "Shift_JIS"})
  void everyOtherByteStays(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    String page =
        "<%@ page pageEncoding=\""
            + encoding
            + "\" %>"
            + FMT
            + "§\r\n\t±表 \n<TAG='k'><f:param value='<b>表±</b>'/></END>\r";
    String before =
        page.replace("§", "").replace("TAG", "f:message key").replace("END", "f:message");
    String after =
        page.replace("§", OURS)
            .replace("TAG", "i18n:label term")
            .replace("END", "i18n:label")
            .replace("<f:param value='", "<i18n:param>")
            .replace("'/>", "</i18n:param>");
    Path file =
        Files.setPosixFilePermissions(
            write("p.jsp", before.getBytes(charset)), PosixFilePermissions.fromString("rwxr-----"));
    run("migrate", "--write");
    assertThat(file).hasBinaryContent(after.getBytes(charset));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-----");
    assertThat(webapp.toFile().list()).containsExactlyInAnyOrder("WEB-INF", "p.jsp", "german.jsp");
  }

  @Test
  void theDirectiveGoesBesideFmtsUnderAFreePrefix() {
    String taken = "<%@ taglib prefix='i18n' uri='http://jakarta.apache.org/taglibs/i18n-1.0' %>";
    Path taglibs = write("inc/taglibs.inc", taken + FMT);
    Path page = write("sub/p.jsp", "<%@ include file='../inc/taglibs.inc' %><f:message key='k'/>");
    run("migrate", "--write");
    assertThat(taglibs).hasContent(taken + FMT + OURS.replace("\"i18n\"", "\"jspi18n\""));
    assertThat(page).content().endsWith("%><jspi18n:label term='k'/>");
  }

  @Test
  void namesALocaleThatCountedOnlyFromTheNextRequest() {
    write("head.jspf", "<f:setBundle basename='m'/>\n<f:setLocale value='${l}' scope='session'/>");
    write("p.jsp", FMT + "<%@ include file='head.jspf' %><f:message key='k'/>");
    assertThat(run("migrate"))
        .contains("head.jspf:2: f:setLocale comes after the bundle was chosen", "1 of 1");
  }

  @Test
  void notesForTranslatorsAreNoLanguageToTry() {
    write("WEB-INF/classes/m_qqq.properties", "k=Shown on {{the}} front page");
    write("p.jsp", FMT + "<f:message key='k'/>");
    assertThat(run("migrate")).contains("1 of 1");
  }
}
