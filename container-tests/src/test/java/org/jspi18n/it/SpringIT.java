package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspi18n.it.harness.AppClasses;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Reply;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spring 7 with JSTL, reading our dictionaries. The server's JVM is Turkish. */
class SpringIT {
  private static final String CLASSES =
      """
      package shop;

      import jakarta.servlet.http.HttpServletRequest;
      import jakarta.validation.Valid;
      import jakarta.validation.constraints.*;
      import org.jspi18n.web.I18n;
      import org.springframework.validation.BindingResult;
      import org.springframework.web.bind.annotation.*;

      @org.springframework.stereotype.Controller
      public class Shop {
        public record Order(@Size(min = 2, message = "{short}") String name, @Min(3) int count) {}

        @GetMapping("/hello")
        public String hello(HttpServletRequest request) {
          request.setAttribute("said", I18n.translator(request).text("hello"));
          return "hello";
        }

        @GetMapping("/order")
        public String order(@Valid @ModelAttribute("order") Order order, BindingResult errors) {
          return "order";
        }
      }
      """;

  private static final String SHARED_BEANS =
      """
      <bean class="shop.Shop"/>
      <bean class="org.springframework.web.servlet.view.InternalResourceViewResolver" p:prefix="/WEB-INF/" p:suffix=".jsp"/>
      <bean id="messageSource" class="org.jspi18n.spring.CatalogMessageSource" p:parentMessageSource-ref="old"/>
      <bean id="old" class="org.springframework.context.support.ResourceBundleMessageSource" p:basename="old"/>
      <bean id="validator" class="org.springframework.validation.beanvalidation.LocalValidatorFactoryBean" p:validationMessageSource-ref="messageSource"/>
      <mvc:annotation-driven validator="validator"/>
      <mvc:interceptors><bean class="org.springframework.web.servlet.i18n.LocaleChangeInterceptor"/></mvc:interceptors>
      """;

  static final String SPRING_TAGS =
      "<%@ taglib prefix='spring' uri='http://www.springframework.org/tags' %>"
          + "<%@ taglib prefix='form' uri='http://www.springframework.org/tags/form' %>";

  private static WebApp app;

  @BeforeAll
  static void deploy() {
    app =
        Container.TOMCAT_11
            .newApp()
            .jars("spring7")
            .setting("i18n.messageSource", "messageSource")
            .setting("i18n.supported", "en, fr, tr")
            .dictionary(
                "site.yml",
                """
                hello: {en: Hello, fr: Bonjour, tr: Merhaba}
                short: {en: "At least {min} letters", fr: "Au moins {min} lettres"}
                count: {en: The count, fr: Le nombre}
                Min:
                  en: {one: "{0} needs one piece", other: "{0} needs {1} pieces"}
                  fr: {one: "{0} exige une pièce", other: "{0} exige {1} pièces"}
                """)
            .file("WEB-INF/classes/old.properties", "friend=the {0}''s friend")
            .file("WEB-INF/classes/old_fr.properties", "friend=l''ami de {0}")
            .page(
                "WEB-INF/hello.jsp",
                SPRING_TAGS + "${said} <i18n:label term='hello'/> <spring:message code='hello'/>")
            .page(
                "WEB-INF/order.jsp",
                SPRING_TAGS
                    + "<spring:bind path='order.name'>${status.errorMessage}</spring:bind>|"
                    + "<form:errors path='order.count'/>|<i18n:label term='friend' arg0='<A>'/>|"
                    + "<fmt:message key='friend'><fmt:param value='B'/></fmt:message>");
    dispatcher("header", "");
    dispatcher("session", resolver("Session", ""));
    dispatcher("cookie", resolver("Cookie", ""));
    dispatcher("fixed", resolver("Fixed", ""));
    dispatcher("listed", resolver("AcceptHeader", "p:supportedLocales='en' p:defaultLocale='fr'"));
    AppClasses.compile(app, CLASSES, "spring7", "tomcat11", "library-jakarta").deploy();
  }

  static String resolver(String kind, String properties) {
    return "<bean id='localeResolver' class='org.springframework.web.servlet.i18n.%sLocaleResolver' %s/>"
        .formatted(kind, properties);
  }

  private static void dispatcher(String name, String resolver) {
    dispatcher(app, name, SHARED_BEANS + resolver);
  }

  /** Adds a DispatcherServlet at /name/*, which starts with its first request. */
  static void dispatcher(WebApp to, String name, String beans) {
    to.webXml(
            """
            <servlet><servlet-name>@</servlet-name><servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class></servlet>
            <servlet-mapping><servlet-name>@</servlet-name><url-pattern>/@/*</url-pattern></servlet-mapping>
            """
                .replace("@", name))
        .file(
            "WEB-INF/" + name + "-servlet.xml",
            """
            <beans xmlns="@/beans" xmlns:mvc="@/mvc" xmlns:p="@/p" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
              xsi:schemaLocation="@/beans @/beans/spring-beans.xsd @/mvc @/mvc/spring-mvc.xsd">
            """
                    .replace("@", "http://www.springframework.org/schema")
                + beans
                + "</beans>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /header/hello               | fr-CA        | Bonjour | fr
          /header/hello               | sw, fr;q=0.8 | Bonjour | fr
          /header/hello               |              | Hello   | en
          /session/hello              |              | Hello   | en
          /session/hello?locale=fr    | en           | Bonjour | fr
          /session/hello?locale=tr-TR |              | Merhaba | tr
          /cookie/hello               |              | Hello   | en
          /cookie/hello               | sw, fr;q=0.8 | Bonjour | fr
          /cookie/hello?locale=fr     | en           | Bonjour | fr
          /cookie/hello?locale=tr-TR  |              | Merhaba | tr
          /fixed/hello                | fr           | Merhaba | tr
          /fixed/hello                |              | Merhaba | tr
          /listed/hello               | tr           | Bonjour | fr
          """)
  void controllerLabelAndSpringsTagAgree(String path, String accepted, String word, String tag) {
    Reply reply = accepted == null ? app.get(path) : app.get(path, "Accept-Language: " + accepted);
    assertThat(reply.text().split(" ")).containsExactly(word, word, word);
    assertThat(reply.header("Content-Language")).isEqualTo(tag);
  }

  @Test
  void aFailedValidationIsShownInTwoLanguages() {
    String path = "/header/order?name=x&count=1";
    assertThat(app.get(path, "Accept-Language: en").text().replaceAll("</?span.*?>", ""))
        .isEqualTo(
            "At least 2 letters|The count needs 3 pieces|the &lt;A&gt;'s friend|the B's friend");
    assertThat(app.get(path, "Accept-Language: fr").text().replaceAll("</?span.*?>", ""))
        .isEqualTo("Au moins 2 lettres|Le nombre exige 3 pièces|l'ami de &lt;A&gt;|l'ami de B");
  }
}
