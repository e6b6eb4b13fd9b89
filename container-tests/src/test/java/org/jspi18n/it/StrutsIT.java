package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspi18n.it.harness.AppClasses;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Reply;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each page shows a label, and then Struts' own error for a failed validation. */
@Tag("javax")
class StrutsIT {
  private static final String ENGLISH = "Hello|Name needed";
  private static final String FRENCH = "Bonjour|Nom requis";

  private static WebApp app(String framework) {
    return Container.TOMCAT_9
        .newApp()
        .withoutJstl()
        .jars(framework)
        .setting("i18n.bundles", "texts")
        .file("WEB-INF/classes/texts_en.properties", "hello=Hello\nneeded=Name needed")
        .file("WEB-INF/classes/texts_fr.properties", "hello=Bonjour\nneeded=Nom requis")
        .file("WEB-INF/classes/texts_tr.properties", "hello=Merhaba\nneeded=Ad gerekli");
  }

  private static String cookieOf(Reply reply) {
    return "Cookie: " + reply.header("Set-Cookie").split(";")[0];
  }

  /** The server's JVM is Turkish, and Struts itself reads only a browser's first language. */
  private static void assertTheWholeHeaderDecides(WebApp app, String path) {
    assertThat(app.get(path, "Accept-Language: en").text()).isEqualTo(ENGLISH);
    assertThat(app.get(path, "Accept-Language: fr").text()).isEqualTo(FRENCH);
    assertThat(app.get(path).text()).isEqualTo("Hello|Ad gerekli");
    Reply second = app.get(path, "Accept-Language: sw, fr;q=0.5");
    assertThat(second.text()).startsWith("Bonjour|");
    assertThat(second.header("Content-Language")).isEqualTo("fr");
  }

  @Test
  void labelsFollowStruts1() {
    WebApp app =
        app("struts1")
            .webXml(
                """
                <servlet><servlet-name>action</servlet-name><servlet-class>org.apache.struts.action.ActionServlet</servlet-class></servlet>
                <servlet-mapping><servlet-name>action</servlet-name><url-pattern>*.do</url-pattern></servlet-mapping>
                """)
            .file(
                "WEB-INF/struts-config.xml",
                """
                <!DOCTYPE struts-config PUBLIC "-//Apache Software Foundation//DTD Struts Configuration 1.3//EN" "http://struts.apache.org/dtds/struts-config_1_3.dtd">
                <struts-config>
                  <form-beans><form-bean name="order" type="shop.Shop"/></form-beans>
                  <action-mappings><action path="/order" name="order" input="/WEB-INF/order.jsp" forward="/WEB-INF/order.jsp"/></action-mappings>
                  <message-resources parameter="texts" null="false"/>
                </struts-config>
                """)
            .page(
                "WEB-INF/order.jsp",
                "<%@ taglib prefix='html' uri='http://struts.apache.org/tags-html' %>"
                    + "<i18n:label term='hello'/>|<html:messages id='each'>${each}</html:messages>");
    AppClasses.compile(
            app,
            """
            package shop;

            import org.apache.struts.action.*;

            public class Shop extends ActionForm {
              @Override
              public ActionErrors validate(ActionMapping mapping, javax.servlet.http.HttpServletRequest request) {
                ActionErrors errors = new ActionErrors();
                errors.add("name", new ActionMessage("needed"));
                return errors;
              }
            }
            """,
            "struts1",
            "tomcat9")
        .deploy();
    assertTheWholeHeaderDecides(app, "/order.do");

    Reply switched =
        app.get(
            app.pathOf(
                """
                <i18n:label term="hello"/>|<% request.getSession().setAttribute(org.apache.struts.Globals.LOCALE_KEY, java.util.Locale.FRENCH); %>
                <i18n:label term="hello"/>
                """));
    assertThat(switched.text()).isEqualTo("Hello|Bonjour");
    assertThat(app.get("/order.do", cookieOf(switched), "Accept-Language: en").text())
        .isEqualTo(FRENCH);

    makeEnglishJstlsDefault(app);
    assertThat(app.get("/order.do", cookieOf(switched), "Accept-Language: fr").text())
        .isEqualTo(FRENCH);
    assertThat(app.get("/order.do", "Accept-Language: sw, fr;q=0.5").text()).startsWith("Hello|");
    assertThat(app.get("/order.do").text()).startsWith("Hello|");
  }

  @Test
  void labelsFollowStruts6() {
    assertLabelsFollow("struts2", "6.0", "org.apache.struts2.dispatcher.filter");
  }

  @Test
  @Tag("java8")
  void labelsFollowStruts23() {
    assertLabelsFollow("struts2.3", "2.3", "org.apache.struts2.dispatcher.ng.filter");
  }

  /** From now on JSTL's locale for the whole application is English. */
  private static void makeEnglishJstlsDefault(WebApp app) {
    app.render(
        "<% application.setAttribute(\"javax.servlet.jsp.jstl.fmt.locale.application\", \"en\"); %>");
  }

  private static void assertLabelsFollow(String jars, String version, String filterPackage) {
    WebApp app =
        app(jars)
            .webXml(
                """
                <filter><filter-name>struts</filter-name><filter-class>%s.StrutsPrepareAndExecuteFilter</filter-class></filter>
                <filter-mapping><filter-name>struts</filter-name><url-pattern>/*</url-pattern></filter-mapping>
                <error-page><error-code>403</error-code><location>/WEB-INF/refused.jsp</location></error-page>
                """
                    .formatted(filterPackage))
            .file(
                "WEB-INF/classes/struts.xml",
                """
                <!DOCTYPE struts PUBLIC "-//Apache Software Foundation//DTD Struts Configuration %s//EN" "https://struts.apache.org/dtds/struts-%<s.dtd">
                <struts>
                  <constant name="struts.custom.i18n.resources" value="texts"/>
                  <package name="shop" extends="struts-default">
                    <action name="order" class="shop.Shop"><result name="input">/WEB-INF/order.jsp</result></action>
                    <action name="refuse"><result type="httpheader"><param name="error">403</param></result></action>
                  </package>
                </struts>
                """
                    .formatted(version))
            .page("WEB-INF/refused.jsp", "<i18n:label term='hello'/>")
            .page(
                "WEB-INF/order.jsp",
                "<%@ taglib prefix='s' uri='/struts-tags' %>"
                    + "${i18n.t('hello')}|<s:property value='actionErrors[0]'/>");
    AppClasses.compile(
            app,
            """
            package shop;

            public class Shop extends com.opensymphony.xwork2.ActionSupport {
              @Override
              public void validate() {
                addActionError(getText("needed"));
              }
            }
            """,
            jars)
        .deploy();
    assertTheWholeHeaderDecides(app, "/order.action");

    Reply chosen = app.get("/order.action?request_locale=fr", "Accept-Language: en");
    assertThat(chosen.text()).isEqualTo(FRENCH);
    assertThat(app.get("/order.action", cookieOf(chosen)).text()).isEqualTo(FRENCH);
    assertThat(app.get("/order.action?request_only_locale=en", cookieOf(chosen)).text())
        .isEqualTo(ENGLISH);
    assertThat(app.get("/order.action?request_locale=tr_TR").text())
        .isEqualTo("Merhaba|Ad gerekli");
    assertThat(app.get("/refuse.action", cookieOf(chosen)).body()).isEqualTo("Bonjour");

    makeEnglishJstlsDefault(app);
    String french = "Accept-Language: fr";
    assertThat(app.get("/order.action", french).text()).as("not picked").startsWith("Hello|");
    assertThat(app.get("/order.action?request_only_locale=fr", french).text()).isEqualTo(FRENCH);
    Reply picked = app.get("/order.action?request_locale=fr", french);
    assertThat(picked.text()).isEqualTo(FRENCH);
    assertThat(app.get("/order.action", cookieOf(picked), french).text()).isEqualTo(FRENCH);
  }
}
