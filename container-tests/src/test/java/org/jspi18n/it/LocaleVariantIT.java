package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A locale's variant and extensions, from a page and from the application, beside JSTL's tags. */
@Tag("javax")
class LocaleVariantIT {
  private static final String BOTH =
      "<i18n:label term='t' arg0='${d}'/>|<fmt:bundle basename='m'><fmt:message key='t'><fmt:param value='${d}'/></fmt:message></fmt:bundle>";

  private static String withLocale(String java, String page) {
    return "<% request.setAttribute(\"d\", new java.util.Date(1800000000000L)); java.util.Locale locale = "
        + java
        + "; %>"
        + page;
  }

  @ParameterizedTest(name = "filter: {0}")
  @ValueSource(booleans = {true, false})
  void labelsAndJstlHonourThemButNotAVisitors(boolean filter) {
    WebApp app =
        Container.TOMCAT_9
            .newApp()
            .setting("i18n.bundles", "m")
            .dictionary("site.yml", "year: {th: '${d, date, y}'}")
            .file("WEB-INF/classes/m_es.properties", "t=nuevo")
            .file("WEB-INF/classes/m_es_ES_Traditional.properties", "t=viejo")
            .file("WEB-INF/classes/m_th.properties", "t={0,date,yyyy}");
    (filter ? app.filter() : app).deploy();
    String traditional = "new java.util.Locale(\"es\", \"ES\", \"Traditional\")";
    String gregorian = "java.util.Locale.forLanguageTag(\"th-TH-u-ca-gregory\")";
    String year = "|<i18n:label term='year' d='${d}'/>";
    for (String form :
        new String[] {
          "<fmt:setLocale value='<%= locale %>' scope='request'/>@",
          "<i18n:scope lang='<%= locale %>'>@</i18n:scope>"
        }) {
      assertThat(app.render(withLocale(traditional, form.replace("@", BOTH))))
          .isEqualTo("viejo|viejo");
      assertThat(app.render(withLocale(gregorian, form.replace("@", BOTH + year))))
          .isEqualTo("2027|2027|2027");
    }
    assertThat(app.render(withLocale("null", BOTH), "Accept-Language: es-ES"))
        .isEqualTo("nuevo|nuevo");
    assertThat(app.render(withLocale("null", year), "Accept-Language: th-TH-u-ca-gregory"))
        .isEqualTo("|2570");
  }
}
