package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspi18n.it.harness.Command;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Renders pages under JSTL, runs the packaged {@code migrate} on them, and renders them again. */
class MigrationIT {
  private static final String FN =
      "<%@ taglib prefix='fn' uri='http://java.sun.com/jsp/jstl/functions' %>";
  private static final String QUERY = "?who=%3Ci%3ETom%26%27s%22";

  private static final Map<String, String> PAGES =
      Map.of(
          "values.jsp",
          FN
              + """
              <fmt:message key="title"/>|<a title="<fmt:message key='hi'><fmt:param value='Bo'/></fmt:message>">|<fmt:message key="gone"/>|
              <fmt:message key="files"><fmt:param value="${1200}"/></fmt:message>|<fmt:message key="files"/>|<fmt:message>${'title'}</fmt:message>|
              <fmt:message key="hi"><fmt:param value="${nothing}"/></fmt:message>|
              <fmt:message key="day"><fmt:param value="<%= new java.util.Date(0) %>"/></fmt:message>|
              <fmt:message key="link"><c:forEach items="${['a', 'b']}" var="v"><fmt:param value="${v}"/></c:forEach></fmt:message>
              """,
          "escaped.jsp",
          FN
              + """
              <fmt:message key="hi"><fmt:param value="${fn:escapeXml(param.who)}"/></fmt:message>|
              <fmt:message key="hi"><fmt:param> <c:out value="${param.who}"/> </fmt:param></fmt:message>|
              <fmt:message key="hi"><fmt:param value="<b>${fn:escapeXml(param.who)}</b>"/></fmt:message>|
              <c:set var="safe" value="${fn:escapeXml(param.who)}"/><fmt:message key="hi"><fmt:param value="${safe}"/></fmt:message>|
              <%! String escapeHtml(String s) { return s.replace("<", "&lt;"); } %><% String shown = escapeHtml(request.getParameter("who")); %>
              <fmt:message key="hi"><fmt:param value="<%= shown %>"/></fmt:message>|
              <fmt:message key="hi"><fmt:param value='<%= "<u>" + shown + "</u>" %>'/></fmt:message>|
              <fmt:message key="link"><fmt:param value="<a href=\\"x?a=1&b='2'\\">"/><fmt:param value="</a>"/></fmt:message>|
              <fmt:message key="title" var="t"/><fmt:message key="hi"><fmt:param value="${t}"/></fmt:message>
              """,
          "stored.jsp",
          FN
              + """
              <fmt:message key="title" var="a"/><c:out value="${a}"/>${a}|
              <fmt:message key="hi" var="b"><fmt:param value="${param.who}"/></fmt:message><c:out value="${b}"/>|
              <fmt:message key="bold" var="d"><fmt:param value="${param.who}"/></fmt:message>${fn:escapeXml(d)}|
              <c:set var="e"><fmt:message key="hi"><fmt:param value="${param.who}"/></fmt:message></c:set><c:out value="${e}"/>
              """,
          "bundles.jsp",
          """
              <fmt:message key="title"/>|<fmt:bundle basename="admin" prefix="menu."><fmt:message key="title"/>|<jsp:include page="part.jsp"/></fmt:bundle>|
              <fmt:setBundle basename="admin" var="admin"/><fmt:message key="title" bundle="${admin}"/>|
              <% if (request != null) { %><fmt:message key="title"/><% } %>|<fmt:setBundle basename="admin"/><fmt:message key="title"/>
              """,
          "locale.jsp",
          "<fmt:setLocale value='de'/><fmt:setBundle basename='site'/><fmt:message key='title'/><%@ include file='fragment.jspf' %>",
          "part.jsp",
          "<fmt:message key='title'/>");

  private static WebApp application(Container container) {
    WebApp app =
        container
            .newApp()
            .setting(container.namespace() + ".servlet.jsp.jstl.fmt.localizationContext", "site")
            .setting(container.namespace() + ".servlet.jsp.jstl.fmt.fallbackLocale", "en")
            .file(
                "WEB-INF/classes/site_en.properties",
                """
            title=Tom's <b>A&amp;B</b>
            hi=Hi {0}
            bold=<b>{0}</b>
            link=It''s {0}here{1}
            files={0,choice,0#none|1<{0,number,integer} files}
            day={0,date,long}
            """)
            .file(
                "WEB-INF/classes/site_de.properties",
                "title=Größe\nhi=Hallo {0}\nbold={0}\nlink={0}hier{1}\nfiles={0} Dateien\nday={0}")
            .file("WEB-INF/classes/admin_en.properties", "title=Admin\nmenu.title=Menu")
            .file("WEB-INF/classes/admin_de.properties", "title=Verwaltung\nmenu.title=Menü")
            .file("fragment.jspf", "|<fmt:message key='hi'/>")
            .file(
                "xml.jspx",
                "<p xmlns:fmt='http://java.sun.com/jsp/jstl/fmt'><fmt:message key='hi'><fmt:param value='&lt;b&gt;${1} ${2}&lt;/b&gt;'/></fmt:message></p>");
    PAGES.forEach(app::jstlPage);
    return app;
  }

  private static Map<String, String> everyPageOf(WebApp app) {
    Map<String, String> printed = new TreeMap<>();
    for (String page : Stream.concat(PAGES.keySet().stream(), Stream.of("xml.jspx")).toList()) {
      for (String language : List.of("en", "de")) {
        printed.put(
            page + " " + language,
            app.get("/" + page + QUERY, "Accept-Language: " + language)
                .text()
                .replace("&#039;", "&#39;")
                .replace("&#034;", "&quot;"));
      }
    }
    return printed;
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT_9", "JETTY_12"})
  void pagesPrintWhatTheyPrintedBefore(Container container) {
    Map<String, String> before = everyPageOf(application(container).deploy());
    assertThat(before.get("bundles.jsp de"))
        .isEqualTo("Größe|Menü|Größe|Verwaltung|Größe|Verwaltung");

    WebApp migrated =
        application(container)
            .setting("i18n.bundles", "admin, site")
            .setting("i18n.missing", "???{term}???")
            .write();
    assertThat(Command.tools("migrate", migrated.folder(), "--write").succeeded())
        .contains("Messages converted: 31 of 31")
        .doesNotContain("Left as");
    assertThat(Command.tools("migrate", migrated.folder(), "--write").succeeded())
        .contains("0 of 0", "Files written: 0");
    assertThat(everyPageOf(migrated.deploy(migrated.folder()))).isEqualTo(before);
  }
}
