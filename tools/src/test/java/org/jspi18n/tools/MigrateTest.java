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

/** What migrate writes. That the result prints the same is tried in a container, by MigrationIT. */
class MigrateTest extends CommandTest {
  private static final String FMT = "<%@ taglib prefix=\"f\" uri=\"jakarta.tags.fmt\" %>";
  private static final String OURS = "<%@ taglib prefix=\"i18n\" uri=\"jspi18n.tags\" %>";
  private static final String CORE = "<%@ taglib prefix=\"c\" uri=\"jakarta.tags.core\" %>";

  @BeforeEach
  void bundle() {
    setting("jakarta.servlet.jsp.jstl.fmt.localizationContext", "m");
    write(
        "WEB-INF/classes/m.properties",
        "k=a {0}\nbold=<b>{0}</b>\nshell=Set ${HOME}\nquoted=it''s\nintag=<a {0}>\nbraces='{{'{0}");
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
        "<f:message> k </f:message>¦<i18n:label term=\"k\">  </i18n:label>",
        "<f:message key='k'><f:param value='${n}'/></f:message>¦<i18n:label term='k'><i18n:param value='${n}'/></i18n:label>",
        "<f:message key='k'><f:param value=\"<a href=\\\"x\\\">\"/></f:message>¦<i18n:label term='k'><i18n:param><a href=\"x\"></i18n:param></i18n:label>",
        "<f:message key='k'><f:param value='${fn:escapeXml(a)}'/></f:message>¦<i18n:label term='k'><i18n:param>${fn:escapeXml(a)}</i18n:param></i18n:label>",
        "<f:bundle basename='m' prefix='b'><f:message key='old'/></f:bundle>¦<i18n:scope use='m'><i18n:label term='bold'/></i18n:scope>",
        "<f:setBundle basename='m'/>a<f:message key='k'/>b¦<i18n:scope use=\"m\">a<i18n:label term='k'/>b</i18n:scope>",
        "<f:setBundle basename='m' var='b'/><f:message bundle='${b}' key='k'/>¦<i18n:label term='k'/>",
        "<%-- <f:message key='k'/> --%><% s = \"<f:message/>\"; %><f:message key='k'/>¦<%-- <f:message key='k'/> --%><% s = \"<f:message/>\"; %><i18n:label term='k'/>"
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
        "<f:message><c:out value='${k}'/></f:message>¦made by its body",
        "<f:message key='shell'/>¦m.properties:3 differently",
        "<f:message key='quoted'><f:param value='a'/></f:message>¦would not unquote",
        "<f:message key='intag'><f:param value='checked'/></f:message>¦inside a tag",
        "<f:message key='k'><f:param value=' <b>'/></f:message>¦a body would lose",
        "<f:message key='k' var='v'><f:param value='${a}'/></f:message>${v}<c:out value='${v}'/>¦not every use",
        "<f:message key='bold' var='v'><f:param value='${a}'/></f:message><c:out value='${v}'/>¦twice",
        "<f:setBundle basename='m'/><f:setLocale value='de'/><f:message key='k'/>¦the locale changes",
        "<c:if test='${a}'><f:setBundle basename='other'/></c:if><f:message key='k'/>¦any of the bundles [m, other]",
        "<c:url value='/'><c:param name='m'><f:message key='k'><f:param value='${a}'/></f:message></c:param></c:url>¦not every use",
        "<f:message key='k' var='v'><f:param value='${a}'/></f:message><c:set var='w'>${v}</c:set>¦not every use",
        "<f:message key='k' var='v'><f:param value='${a}'/></f:message><c:out value=\"${pageScope['v']}\"/>¦not every use",
        "<%@ taglib prefix='t' tagdir='/WEB-INF/tags' %><t:quote><f:message key='k'><f:param value='${a}'/></f:message></t:quote>¦not every use",
        "<f:message key='k'><f:param value=\"${n > 0 ? n : '&mdash;'}\"/></f:message>¦perhaps a number",
        "<f:message key='braces'><f:param value='a'/></f:message>¦quotes more than one brace",
        "<f:message key='k'>¦has no partner"
      })
  void leavesAloneAndSaysWhy(String source, String reason) throws IOException {
    assertThat(migrated(source)).isEqualTo(FMT + CORE + source);
    assertThat(run("migrate"))
        .containsPattern("p.jsp:1: f:message: .*" + Pattern.quote(reason))
        .contains("Messages converted: 0 of 1");
  }

  @Test
  void noScopeHidesAPagesOwnI18n() throws IOException {
    assertThat(migrated("<f:setBundle basename='m'/>${i18n.title}<f:message key='k'/>"))
        .endsWith("<f:setBundle basename='m'/>${i18n.title}<i18n:label term='k'/>");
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
    assertThat(webapp.toFile().list()).containsExactlyInAnyOrder("WEB-INF", "p.jsp");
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
}
