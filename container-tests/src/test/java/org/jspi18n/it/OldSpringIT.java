package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spring 3.2 and 4.0, on Java 8. The server's JVM is Turkish. */
@Tag("java8")
class OldSpringIT {
  private static final String BEANS =
      """
      <bean id="messageSource" class="org.jspi18n.spring.CatalogMessageSource" p:parentMessageSource-ref="old"/>
      <bean id="old" class="org.springframework.context.support.ResourceBundleMessageSource" p:basename="old" p:fallbackToSystemLocale="false"/>
      <mvc:view-controller path="/hello" view-name="/WEB-INF/hello.jsp"/>
      <mvc:interceptors><bean class="org.springframework.web.servlet.i18n.LocaleChangeInterceptor"/></mvc:interceptors>
      """;

  @ParameterizedTest
  @CsvSource({"spring3, TOMCAT_7", "spring4, JETTY_9"})
  void labelsAndSpringsTagAgreeWithOrWithoutAHeader(String jars, Container container) {
    WebApp app =
        container
            .newApp()
            .jars(jars)
            .setting("i18n.messageSource", "messageSource")
            .setting("i18n.supported", "en, fr")
            .dictionary("site.yml", "hello: {en: Hello, fr: Bonjour}")
            .file("WEB-INF/classes/old.properties", "by=by {0}")
            .file("WEB-INF/classes/old_fr.properties", "by=d''{0}")
            .page(
                "WEB-INF/hello.jsp",
                SpringIT.SPRING_TAGS
                    + "<i18n:label term='hello'/> <spring:message code='hello'/> <i18n:label term='by' arg0='Al'/>");
    SpringIT.dispatcher(app, "header", BEANS);
    SpringIT.dispatcher(app, "session", BEANS + SpringIT.resolver("Session", ""));
    SpringIT.dispatcher(app, "cookie", BEANS + SpringIT.resolver("Cookie", ""));
    app.deploy();
    for (String path : new String[] {"/header/hello", "/session/hello", "/cookie/hello"}) {
      assertThat(app.get(path).text()).as(path).isEqualTo("Hello Hello by Al");
      assertThat(app.get(path, "Accept-Language: sw, fr;q=0.5").text())
          .as(path)
          .isEqualTo("Bonjour Bonjour d'Al");
    }
    assertThat(app.get("/session/hello?locale=fr").text()).isEqualTo("Bonjour Bonjour d'Al");
    assertThat(app.get("/cookie/hello?locale=fr").text()).isEqualTo("Bonjour Bonjour d'Al");
    assertThat(app.log()).doesNotContain("threw");
  }
}
