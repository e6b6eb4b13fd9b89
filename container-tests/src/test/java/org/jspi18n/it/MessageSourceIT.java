package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspi18n.it.harness.AppClasses;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Reply;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Spring 5.3 without JSTL, whose texts are in a store of its own. */
@Tag("javax")
class MessageSourceIT {
  private static final String CLASSES =
      """
      package shop;

      import java.text.MessageFormat;
      import java.util.*;

      public class Shop extends org.springframework.context.support.AbstractMessageSource {
        public static final Map<String, String> ROWS = new HashMap<>();
        static {
          ROWS.put("hello", "Hello");
          ROWS.put("fr:hello", "Bonjour");
          ROWS.put("OK", "OK");
          ROWS.put("bye", "Bye");
          ROWS.put("fr:files", "l''ami {1} a {0,choice,1#un fichier|1<{0,number,integer} fichiers}");
        }

        @Override
        protected MessageFormat resolveCode(String code, Locale locale) {
          if (code.equals("broken")) {
            throw new IllegalStateException("the database is down");
          }
          String text = ROWS.getOrDefault(locale.getLanguage() + ":" + code, ROWS.get(code));
          return text == null ? null : new MessageFormat(text, locale);
        }
      }
      """;

  private static final String FRENCH = "Accept-Language: fr";

  private static WebApp app;

  @BeforeAll
  static void deploy() {
    app =
        Container.TOMCAT_9
            .newApp()
            .withoutJstl()
            .jars("spring5")
            .setting("i18n.messageSource", "messageSource")
            .dictionary("site_fr.yml", "{bye: Salut, pears: {one: une poire, other: '{0} poires'}}")
            .page(
                "WEB-INF/hello.jsp",
                SpringIT.SPRING_TAGS + "<i18n:label term='hello'/> <spring:message code='hello'/>");
    SpringIT.dispatcher(
        app,
        "shop",
        """
        <bean id="messageSource" class="shop.Shop" p:useCodeAsDefaultMessage="true"/>
        <bean id="ours" class="org.jspi18n.spring.CatalogMessageSource"/>
        <bean id="localeResolver" class="org.springframework.web.servlet.i18n.SessionLocaleResolver"/>
        <mvc:view-controller path="/hello" view-name="/WEB-INF/hello.jsp"/>
        <mvc:interceptors><bean class="org.springframework.web.servlet.i18n.LocaleChangeInterceptor"/></mvc:interceptors>
        """);
    AppClasses.compile(app, CLASSES, "spring5").deploy();
    assertThat(app.render("<i18n:label term='hello'/>", FRENCH)).isEqualTo("Hello");
    assertThat(app.log())
        .contains("has a bean \"messageSource\"", "<load-on-startup>", "i18n.supported");
    app.get("/shop/hello").text();
  }

  @Test
  void labelsFollowTheResolverWithoutJstl() {
    Reply chosen = app.get("/shop/hello?locale=fr", "Accept-Language: en");
    assertThat(chosen.text() + " " + chosen.header("Content-Language"))
        .isEqualTo("Bonjour Bonjour fr");
    String session = "Cookie: " + chosen.header("Set-Cookie").split(";")[0];
    assertThat(app.get("/shop/hello", session).text()).isEqualTo("Bonjour Bonjour");
  }

  @Test
  void textsAreReadAsABundlesAndValuesAreEscaped() {
    assertThat(
            app.render("<i18n:label term='messageSource:files' arg0='${3}' arg1='<b>'/>", FRENCH))
        .isEqualTo("l'ami &lt;b&gt; a 3 fichiers");
  }

  @Test
  void aTranslationInAFileGoesBeforeTheSourcesFallback() {
    assertThat(app.render("<i18n:label term='bye'/>", FRENCH)).isEqualTo("Salut");
    assertThat(app.render("<i18n:label term='bye'/>", "Accept-Language: de")).isEqualTo("Bye");
  }

  @Test
  void aCodeIsNoTextAndAFailureNoFailedPage() {
    assertThat(
            app.render(
                "${i18n.has('absent')} ${i18n.has('OK')} <i18n:label term='broken'>B</i18n:label>"))
        .isEqualTo("false true B");
    assertThat(app.log()).containsOnlyOnce("the database is down");
  }

  @Test
  void withoutSpringTheSettingStopsTheDeploymentAndWithoutTextsThereIsAWarning() {
    WebApp plain = Container.TOMCAT_9.newApp().withoutJstl();
    assertThat(plain.setting("i18n.messageSource", "texts").deploy().log())
        .contains("i18n.messageSource names a Spring bean, but spring-web is not");
    assertThat(Container.TOMCAT_9.newApp().withoutJstl().deploy().log())
        .contains("No dictionary files were found", "/WEB-INF/i18n");
  }

  @Test
  void anEditShowsAtOnce() {
    String page =
        "<% shop.Shop.ROWS.put(\"news\", request.getQueryString()); %><i18n:label term='news'/>";
    assertThat(app.get(app.pathOf(page) + "?old").text()).isEqualTo("old");
    assertThat(app.get(app.pathOf(page) + "?new").text()).isEqualTo("new");
  }

  @Test
  void ourOwnMessageSourceRunsOnThisSpringToo() {
    assertThat(
            app.render(
                """
                <%= org.springframework.web.context.support.WebApplicationContextUtils.findWebApplicationContext(application)
                .getBean("ours", org.springframework.context.MessageSource.class).getMessage("pears", new Object[] {2}, java.util.Locale.FRANCE) %>
                """))
        .isEqualTo("2 poires");
  }
}
