package org.jspi18n.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspi18n.it.harness.Command;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.Test;

/** Serves a page beside its migrated copy in each real framework, under the settings advised. */
class FrameworkMigrationIT {
  private static final String TEXTS =
      """
      title=Tom's <b>A&amp;B</b>
      plain=Plain
      hi=Hi {0}
      route=From {0} to {1}
      turn=It's {0}'s turn
      quoted=It''s {0}
      files={0,choice,0#none|1<{0,number,integer} files}
      """;
  private static final String FRENCH = "plain=Simple\nhi=Salut {0}\nroute=Vers {1} de {0}";
  private static final String VARIABLES =
      "<c:set var='n' value='${1200}'/><c:set var='city' value='Lyon'/><c:set var='which' value='plain' scope='request'/>";
  private static final Pattern JAVASCRIPT_ESCAPE =
      Pattern.compile("\\\\(?:(?:x|u00)(\\p{XDigit}{2})|(['\"/]))");

  private static WebApp app(String framework) {
    return Container.TOMCAT_9
        .newApp()
        .jars(framework)
        .file("WEB-INF/classes/texts.properties", TEXTS)
        .file("WEB-INF/classes/texts_en.properties", "")
        .file("WEB-INF/classes/texts_fr.properties", FRENCH)
        .file("WEB-INF/classes/help.properties", "plain=Help\ntip=Tip");
  }

  @Test
  void spring() throws IOException {
    WebApp app =
        app("spring5")
            .file("WEB-INF/site.properties", "tip=Our tip")
            .webXml(
                "<servlet><servlet-name>app</servlet-name><servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class></servlet>"
                    + "<servlet-mapping><servlet-name>app</servlet-name><url-pattern>*.do</url-pattern></servlet-mapping>")
            .file(
                "WEB-INF/app-servlet.xml",
                """
                <!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN 2.0//EN" "https://www.springframework.org/dtd/spring-beans-2.0.dtd">
                <beans>
                  <bean id="messageSource" class="org.springframework.context.support.ReloadableResourceBundleMessageSource">
                    <property name="basenames" value="/WEB-INF/site,classpath:texts,classpath:help"/>
                  </bean>
                  <bean name="/*.do" class="org.springframework.web.servlet.mvc.UrlFilenameViewController">
                    <property name="prefix" value="/"/><property name="suffix" value=".jsp"/>
                  </bean>
                </beans>
                """);
    migrate(
        app,
        19,
        "<%@ taglib prefix='spring' uri='http://www.springframework.org/tags' %>"
            + """
        <spring:message code="title"/>|<spring:message code="title" htmlEscape="true"/>|<spring:message code="tip"/>|
        <spring:message code="${which}"/>|<spring:message code="hi"/>|<spring:message code="files" arguments="${n}"/>|
        <spring:message code="route" arguments="${n}, <i>${city}</i>"/>|<spring:message code="hi" arguments="${nothing}"/>|
        <spring:message code="route" arguments="a,b;" argumentSeparator=";"/>|<spring:message code="hi" arguments="${param.none}"/>|
        <spring:message code="route" arguments="${[n, city]}"/>|<spring:message code="quoted" arguments="${param.who}" htmlEscape="true"/>|
        <spring:message code="route" arguments="Aix"> <spring:argument><b>${city}</b></spring:argument></spring:message>|
        <spring:message code="gone" text="It''s {0}" arguments="late"/>|<spring:message code="gone" text="${param.who}" htmlEscape="true"/>|
        <spring:message code="title" javaScriptEscape="true"/>|<spring:message code="hi" arguments="${param.who}" javaScriptEscape="true"/>|
        <spring:message code="hi" arguments="${param.who}" var="v"/><c:out value="${v}"/>|<fmt:message key="plain"/>
        """);
    assertThat(printed(app, "/after.do", "fr")).contains("|Our tip|Simple|Salut {0}|");
    assertTheSame(app, ".do");
  }

  @Test
  void struts1() throws IOException {
    WebApp app =
        app("struts1")
            .webXml(
                "<servlet><servlet-name>action</servlet-name><servlet-class>org.apache.struts.action.ActionServlet</servlet-class><load-on-startup>1</load-on-startup></servlet>")
            .file(
                "WEB-INF/struts-config.xml",
                """
                <!DOCTYPE struts-config PUBLIC "-//Apache Software Foundation//DTD Struts Configuration 1.3//EN" "http://struts.apache.org/dtds/struts-config_1_3.dtd">
                <struts-config><message-resources parameter="texts"/><message-resources parameter="help" key="help"/></struts-config>
                """);
    migrate(
        app,
        9,
        "<%@ taglib prefix='bean' uri='http://struts.apache.org/tags-bean' %>"
            + """
        <% String none = null, key = "plain"; %><bean:message key="title"/>|<bean:message key="plain" bundle="help"/>|
        <bean:message key="<%= key %>"/>|<bean:message name="which" scope="request"/>|<bean:message key="turn" arg0="${n}"/>|
        <bean:message key="route" arg0="<%= none %>" arg1="${nothing}"/>|<bean:message key="route" arg1="<b>"/>|
        <bean:message key="route" arg0="<b>" arg1="${city}"/>|<bean:message key="hi" arg0=""/>
        """);
    assertThat(printed(app, "/after.jsp", "fr")).contains("|Help|Simple|Simple|It's 1200's turn|");
    assertTheSame(app, ".jsp");
  }

  @Test
  void struts2() throws IOException {
    WebApp app =
        app("struts2")
            .webXml(
                "<filter><filter-name>struts</filter-name><filter-class>org.apache.struts2.dispatcher.filter.StrutsPrepareAndExecuteFilter</filter-class></filter>"
                    + "<filter-mapping><filter-name>struts</filter-name><url-pattern>/*</url-pattern></filter-mapping>")
            .file(
                "WEB-INF/classes/struts.xml",
                """
                <!DOCTYPE struts PUBLIC "-//Apache Software Foundation//DTD Struts Configuration 6.0//EN" "https://struts.apache.org/dtds/struts-6.0.dtd">
                <struts>
                  <constant name="struts.custom.i18n.resources" value="texts"/>
                  <package name="shop" extends="struts-default"><action name="*"><result>/{1}.jsp</result></action></package>
                </struts>
                """);
    migrate(
        app,
        10,
        "<%@ taglib prefix='s' uri='/struts-tags' %>"
            + """
        <s:set var="count" value="1200"/><s:text name="plain"/>|<s:text name="no.such.key"/>|<s:text name="%{#request.which}"/>|
        <s:text name="files"><s:param value="#count"/></s:text>|<s:text name="quoted"><s:param value="locale"/></s:text>|
        <s:iterator value="{'a', 'b'}" var="each"><s:text name="route"><s:param value="%{#each}"/><s:param value="'Aix'"/></s:text></s:iterator>|
        <s:text name="hi"><s:param><b><s:property value="#count"/></b></s:param></s:text>|<s:text name="hi"><s:param value="absent"/></s:text>|
        <s:text name="hi" escapeHtml="true"><s:param value="'<b>'"/></s:text>|<s:i18n name="help"><s:text name="plain"/></s:i18n>
        """);
    assertThat(printed(app, "/after.action", "fr")).startsWith("Simple|no.such.key|Simple|");
    assertTheSame(app, ".action");
  }

  private static void migrate(WebApp app, int messages, String source) throws IOException {
    Path folder = app.jstlPage("after.jsp", VARIABLES + source).write().folder();
    byte[] original = Files.readAllBytes(folder.resolve("after.jsp"));
    String report = Command.tools("migrate", folder, "--write").succeeded();
    assertThat(report).contains("Messages converted: " + messages + " of " + messages);
    String settings =
        report
            .lines()
            .filter(line -> line.startsWith("  <context-param>"))
            .collect(Collectors.joining());
    Path webXml = folder.resolve("WEB-INF/web.xml");
    Files.writeString(
        webXml, Files.readString(webXml, UTF_8).replace("</web-app>", settings + "</web-app>"));
    Files.write(folder.resolve("before.jsp"), original);
    app.deploy(folder);
  }

  private static void assertTheSame(WebApp app, String ending) {
    for (String language : List.of("en", "fr")) {
      assertThat(printed(app, "/after" + ending, language))
          .isEqualTo(printed(app, "/before" + ending, language));
    }
  }

  /** With one spelling for each escape, which stays an escape. */
  private static String printed(WebApp app, String path, String language) {
    String page =
        app.get(path + "?who=%3Ci%3ETom%26%27s%22", "Accept-Language: " + language).text();
    return JAVASCRIPT_ESCAPE
        .matcher(page)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    "\\"
                        + (escape.group(1) == null
                            ? escape.group(2)
                            : Character.toString(Integer.parseInt(escape.group(1), 16)))))
        .replaceAll("\\\\([&> ])", "$1")
        .replace("&#039;", "&#39;")
        .replace("&#034;", "&quot;");
  }
}
