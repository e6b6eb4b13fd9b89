package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages that are still on JSTL, Spring or Struts. */
class CheckFrameworksTest extends CheckCommandTest {
  private static final String TAGS =
      """
      <%@ taglib prefix='fmt' uri='jakarta.tags.fmt' %><%@ taglib prefix='spring' uri='http://www.springframework.org/tags' %>\
      <%@ taglib prefix='bean' uri='/WEB-INF/struts-bean.tld' %><%@ taglib prefix='html' uri='http://struts.apache.org/tags-html' %>\
      <%@ taglib prefix='s' uri='/struts-tags' %><%@ taglib prefix='my' uri='/my.tld' %>\
      """;
  private static final String OWN_TAG = "--tag=my:message=spring:message";

  private void bundle(String name, String text) {
    write("WEB-INF/classes/" + name + ".properties", text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<fmt:message key='%s'/>",
        "<fmt:message> %s </fmt:message>",
        "<spring:message code='%s'/>",
        "<bean:message key='%s'/>",
        "<html:text titleKey='%s'/>",
        "<s:text name='%s'/>",
        "<my:message code='%s'/>"
      })
  void aMissingKeyIsAnErrorAndNoTextsIsNoPass(String tag) {
    write("index.jsp", TAGS + tag.formatted("titel"));
    assertThat(run("check", OWN_TAG))
        .startsWith("error: the pages use terms, as at index.jsp:1, but no texts were found");
    assertThat(exitCode).isEqualTo(2);
    bundle("texts", "title=Title");
    assertThat(findingsInPage(OWN_TAG, "--bundles", "texts"))
        .containsExactly(
            "index.jsp:1: error: no dictionary has the term \"titel\"; did you mean \"title\"?");
    write("index.jsp", TAGS + tag.formatted("title"));
    assertThat(run("check", OWN_TAG, "--strict"))
        .contains("texts, a guess: 1 file in WEB-INF/classes", "Uses of terms: 1");
    assertThat(exitCode).isZero();
  }

  @Test
  void labelsWithNoTextsCannotBeCheckedButAPageWithNoTermsCan() {
    write("index.jsp", HEAD + "<x:label term='a'/>");
    assertThat(run("check")).contains("no texts were found");
    assertThat(exitCode).isEqualTo(2);
    write("index.jsp", HEAD);
    run("check", "--strict");
    assertThat(exitCode).isZero();
  }

  @Test
  void aKeyMustBeInTheBundleThatItsTagReads() {
    bundle("shop", "cart=Cart\nname=Name\nerrors.header=<ul>");
    bundle("help", "faq=FAQ");
    write(
        "WEB-INF/struts-config.xml",
        "<struts-config><message-resources parameter='shop'/><message-resources parameter='help' key='h'/></struts-config>");
    write(
        "index.jsp",
        TAGS
            + """
        <bean:message key='cart'/><bean:message key='faq' bundle='h'/><bean:message key='any' bundle='<%= b %>'/><my:field key='name'/>
        <bean:message key='faq'/><fmt:setBundle basename='help' var='help'/><fmt:message key='faq' bundle='${help}'/>
        <fmt:message key='cart' bundle='${help}'/><fmt:message key='any' bundle='${fromCode}'/>""");
    assertThat(findings())
        .containsExactly(
            "index.jsp:2: error: the term \"faq\" is in none of its bundles [shop], though help has it",
            "index.jsp:3: error: the term \"cart\" is in none of its bundles [help], though shop has it");
    assertThat(run("check")).contains("may be in no file: 2 more");
  }

  @Test
  void eachPageReadsTheBundleThatItOrItsFragmentSets() {
    bundle("a", "one=One");
    bundle("b", "menu.two=Two");
    write("setB.jspf", "<fmt:setBundle basename='b'/>");
    write("item.jspf", "<fmt:message key='two'/>");
    write(
        "index.jsp",
        TAGS
            + "<fmt:setBundle basename='a'/><fmt:message key='one'/>\n<fmt:message key='menu.two'/>");
    write(
        "b.jsp",
        TAGS
            + "<%@ include file='setB.jspf' %><fmt:message key='menu.two'/><fmt:bundle basename='b' prefix='menu.'><%@ include file='item.jspf' %></fmt:bundle>");
    assertThat(findings())
        .containsExactly(
            "index.jsp:2: error: the term \"menu.two\" is in none of its bundles [a], though b has it");
  }

  @Test
  void aRightStruts2PageHasNoFindings() {
    write("WEB-INF/classes/struts.properties", "struts.custom.i18n.resources=texts");
    bundle("texts", "name=It''s\nstatus.new=New\nsave=${getText('name')}\ninner=a");
    bundle("shop/package", "local=Here");
    write(
        "index.jsp",
        TAGS
            + """
        <s:textfield key="name"/><s:textfield key="onlyAField"/><s:text name="status.%{code}"/><s:text name="local"/>
        <s:submit value="%{getText('save')}"/><s:text name="%{'inner'}"/>""");
    assertThat(findings()).isEmpty();
    assertThat(findings("--bundles", "texts")).isEmpty();
    write("label.jsp", HEAD + "<x:label term='name'/>");
    assertThat(findings("--bundles", "texts")).singleElement().asString().contains("doubled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      value = {
        "<fmt:message key='error.${code}'><fmt:param value='a'/></fmt:message>|0",
        "<fmt:message key='${key}'><fmt:param value='a'/></fmt:message>|0",
        "<bean:message key='<%= \"error.\" + code %>' arg0='a'/>|0",
        "<spring:message code='error.late' arguments='${a}'/>|0",
        "<spring:message code='error.late'><spring:argument value='a'/></spring:message>|0",
        "<s:text name='error.late'><s:param name='x'>a</s:param></s:text>|0",
        "<% errors.add(new ActionMessage(\"error.late\", a)); %>|0",
        "<fmt:message key='other.${code}'><fmt:param value='a'/></fmt:message><fmt:message key='error.late'/>|1",
        "<bean:message key='error.late' arg1='a'/>|1"
      })
  void anArgumentMayComeFromAnyTagThatCanNameTheKey(String use, int expectedExitCode) {
    bundle("texts", "error.late=Late");
    bundle("texts_de", "error.late={0} zu spät");
    write("index.jsp", TAGS + use);
    assertThat(run("check", "--bundles", "texts").contains("uses the variable 0"))
        .isEqualTo(expectedExitCode == 1);
    assertThat(exitCode).isEqualTo(expectedExitCode);
  }

  @Test
  void textsThatAreInNoFileAreNotMissingAndNotPassedOverInSilence() {
    dictionary("en.yml", "a: ${@inDatabase}");
    write(
        "WEB-INF/beans.xml", "<beans><bean id='messageSource' class='my.DatabaseSource'/></beans>");
    setting("i18n.messageSource", "messageSource");
    write(
        "index.jsp",
        HEAD + TAGS + "<x:label term='a'/><x:label term='b'/>\n<spring:message code='c'/>");
    assertThat(findings())
        .singleElement()
        .asString()
        .startsWith("index.jsp:2: warning: no use of spring:message is checked");
  }

  @Test
  void labelsDoNotReadABundleThatNoSettingNames() {
    bundle("texts", "a=A");
    setting("jakarta.servlet.jsp.jstl.fmt.localizationContext", "texts");
    write("index.jsp", HEAD + TAGS + "<fmt:message key='a'/><x:label term='texts:a'/>");
    assertThat(findings())
        .containsExactly(
            "index.jsp:1: warning: no setting gives labels any texts; set i18n.bundles to texts");
    dictionary("en.yml", "b: B");
    assertThat(findingsInPage())
        .containsExactly(
            "index.jsp:1: error: the term \"texts:a\" is only in texts, which no setting lets labels read");
    assertThat(findingsInPage("--bundles", "texts")).isEmpty();
  }

  @Test
  void aSettingIsBlamedWhereItIsSet() {
    dictionary("en.yml", "a: A");
    write(
        "WEB-INF/web.xml",
        "<web-app>\n\n<context-param><param-name>i18n.bundles</param-name><param-value>Gone</param-value></context-param></web-app>");
    assertThat(findings())
        .singleElement()
        .asString()
        .startsWith("WEB-INF/web.xml:3: error: i18n.bundles");
    assertThat(findings("--bundles", "Lost"))
        .singleElement()
        .asString()
        .startsWith("the command line: error: i18n.bundles");
    write(
        "WEB-INF/classes/application.properties",
        "\nserver.servlet.context-parameters.i18n.defaultLang=english");
    assertThat(run("check")).contains("i18n.defaultLang takes", "application.properties:2");
  }

  @Test
  void aBundleThatIsNotFoundIsNamedBesideOneThatIs() {
    write("WEB-INF/classes/here.properties", "a=A");
    write(
        "p.jsp",
        "<%@ taglib prefix='f' uri='jakarta.tags.fmt' %><f:bundle basename='here'><f:message key='a'/></f:bundle>\n<f:bundle basename='gone'><f:message key='b'/></f:bundle>");
    assertThat(run("check", "--strict")).contains("p.jsp:2: error: the bundle gone was not found");
    assertThat(exitCode).isOne();
  }

  @Test
  void aFolderWithNothingToCheckIsNoPass() {
    assertThat(run("check")).contains("has no pages and no dictionaries");
    assertThat(exitCode).isEqualTo(2);
  }

  @Test
  void readsTheFilesThatAPropertyGroupMakesPages() {
    write(
        "WEB-INF/web.xml",
        "<web-app><jsp-config><jsp-property-group><url-pattern>*.html</url-pattern></jsp-property-group></jsp-config></web-app>");
    write("WEB-INF/i18n/en.yml", "a: A");
    write("p.html", "<%@ taglib prefix='i' uri='jspi18n.tags' %><i:label term='b'/>");
    assertThat(run("check")).contains("p.html:1: error: no dictionary has the term \"b\"");
  }
}
