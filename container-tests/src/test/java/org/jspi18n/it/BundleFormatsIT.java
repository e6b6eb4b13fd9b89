package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the numbers and dates in a bundle's text to what {@code fmt:message} prints. */
class BundleFormatsIT {
  private static final String FORMATS = "{0} {0,number,currency} {0,number,percent} {1,date,long}";
  private static final String BOTH =
      """
      <c:set var="day" value="<%= new java.util.Date(1700000000000L) %>"/>
      <i18n:label term="all" arg0="${1234.5}" arg1="${day}"/>|
      <fmt:bundle basename="texts"><fmt:message key="all"><fmt:param value="${1234.5}"/><fmt:param value="${day}"/></fmt:message></fmt:bundle>
      """;

  private static WebApp app;

  @BeforeAll
  static void deploy() {
    app =
        Container.TOMCAT_10
            .newApp()
            .setting("i18n.bundles", "texts")
            .file("WEB-INF/classes/texts.properties", "all=" + FORMATS)
            .file("WEB-INF/classes/texts_de.properties", "all=" + FORMATS)
            .deploy();
  }

  private static void assertAlike(String page, List<String> headers) {
    SoftAssertions softly = new SoftAssertions();
    for (String header : headers) {
      String[] both =
          app.render(page, "Accept-Language: " + header).replace("&#39;", "'").split("\\|");
      softly.assertThat(both[0]).as(header).isEqualTo(both[1]);
    }
    softly.assertAll();
  }

  @Test
  void forEveryLocaleOfTheJdk() {
    List<String> headers = new ArrayList<>();
    Stream.of(Locale.getAvailableLocales())
        .filter(locale -> !locale.getCountry().isEmpty() && locale.getScript().isEmpty())
        .filter(locale -> locale.getVariant().isEmpty() && locale.getLanguage().length() == 2)
        // CLDR has dropped Serbia and Montenegro.
        .filter(locale -> !locale.getCountry().equals("CS"))
        .forEach(locale -> headers.add(locale.toLanguageTag()));
    assertThat(headers).hasSizeGreaterThan(300);
    assertAlike(BOTH, headers);
  }

  @Test
  void forHeadersWithSeveralLanguages() {
    assertAlike(
        BOTH,
        List.of("ja-JP,ja;q=0.9,en-US;q=0.8", "ja, de-CH", "de, de-CH", "xx, fr-CA", "en, en-GB"));
    assertThat(app.render(BOTH, "Accept-Language: ja-JP")).startsWith("1,234.5 ￥1,234");
  }

  @Test
  void forJstlsFallbackLocale() {
    String fallback =
        "<% request.setAttribute(\"jakarta.servlet.jsp.jstl.fmt.fallbackLocale.request\", \"sv-SE\"); %>";
    assertAlike(fallback + BOTH, List.of("xx", "ja-JP", "de-AT"));
  }

  @Test
  void forALocaleThatTheApplicationSets() {
    assertAlike(
        "<fmt:setLocale value=\"${header['Accept-Language']}\"/>" + BOTH,
        List.of("ja-JP", "de-AT", "en"));
    assertAlike("<fmt:setLocale value='de'/>" + BOTH, List.of("de-CH"));
  }
}
