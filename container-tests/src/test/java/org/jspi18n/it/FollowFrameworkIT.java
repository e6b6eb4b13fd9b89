package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With {@code i18n.followFramework}, labels and Spring 5.3 agree. The server's JVM is Turkish. */
@Tag("javax")
class FollowFrameworkIT {
  /** One reads Spring's files, one asks its bean, and one has the filter. */
  private static List<WebApp> apps;

  @BeforeAll
  static void deploy() {
    apps =
        List.of(
            app("i18n.bundles", "shop").deploy(),
            app("i18n.messageSource", "messageSource").deploy(),
            app("i18n.bundles", "shop").filter().deploy());
  }

  private static WebApp app(String setting, String value) {
    WebApp app =
        Container.TOMCAT_9
            .newApp()
            .withoutJstl()
            .jars("spring5")
            .setting(setting, value)
            .setting("i18n.followFramework", "true")
            .file("WEB-INF/classes/shop.properties", "file=root")
            .page(
                "WEB-INF/file.jsp",
                SpringIT.SPRING_TAGS + "<i18n:label term='file'/> <spring:message code='file'/>");
    for (String locale : List.of("fr", "tr", "pt_BR", "zh", "zh_TW")) {
      app.file("WEB-INF/classes/shop_" + locale + ".properties", "file=" + locale);
    }
    SpringIT.dispatcher(
        app,
        "shop",
        """
        <bean id="messageSource" class="org.springframework.context.support.ResourceBundleMessageSource" p:basename="shop" p:fallbackToSystemLocale="false"/>
        <mvc:view-controller path="/file" view-name="/WEB-INF/file.jsp"/>
        <mvc:interceptors><bean class="org.springframework.web.servlet.i18n.LocaleChangeInterceptor"/></mvc:interceptors>
        """
            + SpringIT.resolver("Session", ""));
    return app;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sw, fr;q=0.8 |       | root
          zh-HK        |       | zh
          zh-TW        |       | zh_TW
          fr-CA        |       | fr
          pt-PT        |       | root
          pt           |       | root
          pt-BR        |       | pt_BR
          xx, fr       |       | root
          fr           | sw    | root
          fr           | zh_HK | zh
                       |       | tr
          """)
  void aPageHasOneLanguage(String header, String chosen, String file) {
    String path = "/shop/file" + (chosen == null ? "" : "?locale=" + chosen);
    for (WebApp app : apps) {
      assertThat(
              (header == null ? app.get(path) : app.get(path, "Accept-Language: " + header)).text())
          .isEqualTo(file + " " + file);
    }
  }
}
