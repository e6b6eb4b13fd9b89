package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What migrate writes for Spring and Struts. FrameworkMigrationIT tries the result in the real
 * ones.
 */
class MigrateFrameworksTest extends CommandTest {
  private static final String HEAD =
      "<%@ taglib prefix='c' uri='jakarta.tags.core' %><%@ taglib prefix='i18n' uri='jspi18n.tags' %>"
          + "<%@ taglib prefix='spring' uri='http://www.springframework.org/tags' %>"
          + "<%@ taglib prefix='bean' uri='/WEB-INF/struts-bean.tld' %>"
          + "<%@ taglib prefix='s' uri='/struts-tags' %><%@ taglib prefix='my' uri='/my.tld' %>";

  @BeforeEach
  void configure() {
    write(
        "WEB-INF/classes/m.properties",
        """
        k=Plain
        one=Hi {0}
        two={0} to {1}
        bold=<b>Bold</b>
        lone=It's {0}
        doubled=It''s
        ognl=Hi %{name}
        both=From m
        accent=Zoé
        link=<a href="{0}">Go</a>
        """);
    write("WEB-INF/classes/help.properties", "both=From help\ntip=Tip");
    write("WEB-INF/classes/shop/package.properties", "both=From shop\nlocal=Local");
    springWith("");
    write(
        "WEB-INF/struts-config.xml",
        "<struts-config><message-resources parameter='m'/><message-resources parameter='help' key='h'/></struts-config>");
    write("WEB-INF/classes/struts.properties", "struts.custom.i18n.resources=m");
  }

  private void springWith(String properties) {
    write(
        "WEB-INF/app-servlet.xml",
        "<beans><bean id='messageSource' class='org.springframework.context.support.ResourceBundleMessageSource'>"
            + "<property name='basenames' value='m,help'/>"
            + properties
            + "</bean></beans>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "<spring:message code='k'/><spring:message code='tip'/><spring:message code='both'/>¦<i18n:label term='k'/><i18n:label term='tip'/><i18n:label term='m:both'/>",
        "<spring:message code='${k}'/>¦<i18n:scope use=\"m, help\"><i18n:label term='${k}'/></i18n:scope>",
        "<spring:message code='two' arguments='${a}, b'/>¦<i18n:label term='two' text0='${a}' arg1=' b'/>",
        "<spring:message code='two' arguments='a,b;<i>' argumentSeparator=';'/>¦<i18n:label term='two' arg0='a,b'><i18n:param name=\"1\"><i></i18n:param></i18n:label>",
        "<spring:message code='two' arguments='<i>'><spring:argument value='${n}'/></spring:message>¦<i18n:label term='two' arg1='${n}'><i18n:param name=\"0\"><i></i18n:param></i18n:label>",
        "<spring:message code='one' arguments='${a}'/>¦<i18n:label term='one' args='${a}'/>",
        "<spring:message code='two' arguments='${[a, 2]}'/>¦<i18n:label term='two' arg0='${a}' arg1='${2}'/>",
        "x<spring:message code='two' arguments='a'> <spring:argument value='${n}'/> </spring:message>¦x <i18n:label term='two' arg0='a' arg1='${n}'/>",
        "<spring:message code='bold' htmlEscape='true'/>¦<i18n:label term='bold' markup=\"text\"/>",
        "<spring:htmlEscape defaultHtmlEscape='true'/><spring:message code='k'/>¦<spring:htmlEscape defaultHtmlEscape='true'/><i18n:label term='k' markup=\"text\"/>",
        "<spring:message code='k' javaScriptEscape='true'/>¦<i18n:label term='k' escape=\"js\"/>",
        "<%@ page contentType='application/json' %><spring:message code='k' javaScriptEscape='true'/>¦<%@ page contentType='application/json' %><i18n:label term='k' escape=\"js\"/>",
        "<spring:message code='bold' javaScriptEscape='true'/>¦<i18n:label term='bold' markup=\"text\" escape=\"js\"/>",
        "<spring:message code='gone' text=\"It''s {0}\" arguments='a'/>¦<i18n:label term='gone' arg0='a'>It's {0}</i18n:label>",
        "<spring:message code='gone' text='${t}' htmlEscape='true'/>¦<i18n:label term='gone' markup=\"text\"><c:out value='${t}'/></i18n:label>",
        "<my:message code='k' var='v' scope='request'/>¦<i18n:label term='k' var='v' scope='request'/>",
        "<bean:message key='both' bundle='h'/>¦<i18n:label term='help:both'/>",
        "<bean:message key='lone' arg0='${n}'/>¦<i18n:label term='lone' text0='${n}'/>",
        "<bean:message key='two' arg1='<%= s %>'/>¦<i18n:label term='two' arg0='null' arg1='<%= s %>'/>",
        "<bean:message name='form' property='key' scope='request' bundle='h'/>¦<i18n:label term=\"help:${requestScope.form.key}\"/>",
        "<s:text name='two'><s:param value='#city'/><s:param value=\"'Paris'\"/></s:text>¦<i18n:label term='two' arg0='${city}' arg1='Paris'/>",
        "<s:text name='one'><s:param><s:property value='a.b'/></s:param></s:text>¦<i18n:label term='one'><i18n:param><s:property value='a.b'/></i18n:param></i18n:label>",
        "<s:text name='bol%{#request.x}' escapeHtml='true'/>¦<i18n:label term='m:bol${requestScope.x}' markup=\"text\"/>",
        "<s:text name='local'/>¦<i18n:label term='shop.package:local'/>",
        "<s:i18n name='help'><s:text name='both'/></s:i18n>¦<s:i18n name='help'><i18n:label term='help:both'/></s:i18n>"
      })
  void converts(String before, String after) {
    Path page = write("p.jsp", HEAD + before);
    run("migrate", "--write", "--tag", "my:message=spring:message");
    assertThat(page).hasContent(HEAD + after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "<spring:message message='${error}'/>¦the attribute message",
        "<spring:message code='two' arguments='${pair}'/>¦takes several values",
        "<c:set var='n' value='Doe, Jo'/><spring:message code='one' arguments='${n}'/>¦may hold \",\"",
        "<spring:message code='${e.code}' arguments='${e.arguments}'/>¦only Spring resolves",
        "<spring:message code='lone' arguments='a'/>¦it prints \"Its {0}\"",
        "<spring:message code='gone'/>¦failed the page",
        "<spring:message code='gone' text=''/>¦default text is empty",
        "<spring:message code='k' htmlEscape='${e}'/>¦htmlEscape is computed",
        "<spring:message code='bold' htmlEscape='true' javaScriptEscape='true'/>¦it prints \"&lt;b",
        "<c:if test='${a}'><spring:htmlEscape defaultHtmlEscape='true'/></c:if><spring:message code='k'/>¦may not have run",
        "<spring:message code='k'>Before</spring:message>¦prints the text in its body",
        "<spring:message code='accent'/>¦it prints \"ZoÃ©\"",
        "<bean:message key='one'/>¦it prints \"Hi null\"",
        "<bean:message key='k' locale='mine'/>¦the attribute locale",
        "<bean:message key='k' bundle='none'/>¦no struts-config.xml has",
        "<bean:message name='form' property='keys[0]'/>¦EL cannot name",
        "<s:text name='doubled'/>¦it prints \"It's\"",
        "<s:text name='ognl'/>¦holds OGNL",
        "<s:text name='both'/>¦depends on the action",
        "<s:text name='k' var='v'/>¦value stack",
        "<s:text name='one'><s:param value='user.name'/></s:text>¦user.name is OGNL beyond",
        "<c:set var='n' value='1'/><s:text name='one'><s:param value='n'/></s:text>¦would not be the one"
      })
  void leavesAloneAndSaysWhy(String source, String reason) {
    Path page = write("p.jsp", HEAD + source);
    assertThat(run("migrate", "--write"))
        .containsPattern("p.jsp:1: .*" + Pattern.quote(reason))
        .contains("Messages converted: 0 of 1");
    assertThat(page).hasContent(HEAD + source);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "<input value='<spring:message code='k' javaScriptEscape='true'/>'>¦outside a script",
        "<bean:message key='link' arg0='${url}'/>¦{0} starts a URL",
        "<%@ taglib prefix='f' uri='jakarta.tags.fmt' %><f:setLocale value='fr'/><bean:message key='k'/>¦bean:message ignored this fmt:setLocale"
      })
  void convertsAndNamesTheDifference(String source, String difference) {
    write("p.jsp", HEAD + source);
    assertThat(run("migrate"))
        .containsPattern("with a difference:\\s+p.jsp:1: .*" + Pattern.quote(difference))
        .contains("1 of 1");
  }

  @Test
  void followsTheOptionsOfSpringsMessageSource() {
    write(
        "p.jsp",
        HEAD
            + "<spring:message code='accent'/><spring:message code='gone'/><spring:message code='doubled'/>");
    springWith(
        "<property name='defaultEncoding' value='UTF-8'/><property name='useCodeAsDefaultMessage' value='true'/><property name='alwaysUseMessageFormat' value='true'/>");
    assertThat(run("migrate"))
        .contains(
            "m.properties:6 it prints \"It's\"",
            "i18n.missing</param-name><param-value>{term}<",
            "2 of 3");
  }

  @Test
  void namesAComputedArgumentThatSpringWouldCut() {
    write("p.jsp", HEAD + "<spring:message code='one' arguments='${name}'/>");
    assertThat(run("migrate")).containsPattern("cut at each comma.*\\s+p.jsp:1: \\$\\{name}");
  }

  @Test
  void labelsAskAMessageSourceOfTheApplicationsOwn() {
    write("p.jsp", HEAD + "<spring:message code='stored'/>");
    write(
        "WEB-INF/app-servlet.xml",
        "<beans><bean id='messageSource' class='shop.Database'/></beans>");
    assertThat(run("migrate"))
        .contains(
            "<param-name>i18n.messageSource</param-name><param-value>messageSource<",
            "were not tried",
            "1 of 1");
  }

  @Test
  void aSourceOfTheApplicationsOwnIsNotTakenToReadLatin1() {
    write("p.jsp", HEAD + "<spring:message code='accent'/>");
    assertThat(run("migrate")).contains("it prints \"ZoÃ©\"", "0 of 1");
    write(
        "WEB-INF/app-servlet.xml",
        "<beans><bean id='messageSource' class='shop.Utf8Source'><property name='basename' value='m'/></bean></beans>");
    assertThat(run("migrate")).contains("1 of 1");
  }

  @Test
  void aKeyOfSeveralStrutsModulesIsThatOfThePagesFolder() {
    write(
        "WEB-INF/web.xml",
        "<web-app><servlet><servlet-name>action</servlet-name><init-param><param-name>config/admin</param-name><param-value>/WEB-INF/admin.xml</param-value></init-param></servlet></web-app>");
    write(
        "WEB-INF/admin.xml",
        "<struts-config><message-resources parameter='help'/></struts-config>");
    Path inModule = write("admin/p.jsp", HEAD + "<bean:message key='both'/>");
    write("shared.jsp", HEAD + "<bean:message key='both'/>");
    assertThat(run("migrate", "--write"))
        .contains(
            "shared.jsp:1: bean:message: its bundle depends on the module",
            "folder /admin are taken to be served by the Struts module");
    assertThat(inModule).hasContent(HEAD + "<i18n:label term='help:both'/>");
  }

  @Test
  void aTermNamesNoBundleThatStandsBehindSuchASource() {
    Path page = write("p.jsp", HEAD + "<spring:message code='both'/>");
    write(
        "WEB-INF/app-servlet.xml",
        "<beans><bean id='messageSource' class='shop.Database'><property name='basenames' value='m,help'/></bean></beans>");
    run("migrate", "--write");
    assertThat(page).hasContent(HEAD + "<i18n:label term='both'/>");
  }

  @Test
  void aPageWhoseIncludedFileIsElsewhereGetsItsOwnDirective() {
    write("taglibs.jsp", HEAD.replace("jspi18n.tags", "/other.tld").replace("'i18n'", "'other'"));
    Path page =
        write("p.jsp", "<%@ include file='/module/taglibs.jsp' %><spring:message code='k'/>");
    run("migrate", "--write");
    assertThat(page).content().endsWith("uri=\"jspi18n.tags\" %><i18n:label term='k'/>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "<bean id='messageSource' class='shop.Texts' p:useCodeAsDefaultMessage='true'/>¦",
        "<bean id='base' p:useCodeAsDefaultMessage='true'/><bean id='messageSource' parent='base' class='shop.Texts'/>¦",
        "<bean id='messageSource' class='shop.Texts'/>¦Texts() { setUseCodeAsDefaultMessage(true); }",
        "<bean id='messageSource' class='shop.Texts'/>¦boolean isUseCodeAsDefaultMessage() { return true; }"
      })
  void seesThatASubclassPrintsAMissingCode(String beans, String members) {
    write("p.jsp", HEAD + "<spring:message code='stored'/>");
    write("WEB-INF/app-servlet.xml", "<beans>" + beans + "</beans>");
    write(
        "pom.xml", "<project><build><warSourceDirectory>.</warSourceDirectory></build></project>");
    write("src/main/java/shop/Texts.java", "class Texts { " + members + " }");
    assertThat(run("migrate"))
        .contains("i18n.missing</param-name><param-value>{term}<")
        .doesNotContain("For a missing key");
  }

  @Test
  void doesNotClaimToKnowWhatASubclassDoesAndSaysWhatAListOfLanguagesChanges() {
    write("p.jsp", HEAD + "<spring:message code='stored'/>");
    write(
        "WEB-INF/app-servlet.xml", "<beans><bean id='messageSource' class='shop.Texts'/></beans>");
    assertThat(run("migrate"))
        .contains(
            "did what your own MessageSource does", "That list also changes what some visitors get")
        .doesNotContain("failed the page");
  }

  @Test
  void advisesToFollowTheFrameworkUnlessTheApplicationHasDecided() {
    String advice = "<param-name>i18n.followFramework</param-name><param-value>true<";
    write("p.jsp", HEAD + "<spring:message code='k'/>");
    assertThat(run("migrate")).contains(advice, "Spring takes only a browser's first language");
    setting("i18n.followFramework", "false");
    assertThat(run("migrate")).contains("Spring takes only").doesNotContain(advice);
    setting("i18n.followFramework", "true");
    assertThat(run("migrate")).doesNotContain("followFramework");
  }
}
