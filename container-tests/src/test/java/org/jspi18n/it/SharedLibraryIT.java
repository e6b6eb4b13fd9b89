package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Library;
import org.jspi18n.it.harness.Server;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One copy of the library in the server's lib folder, and frameworks in the webapps. */
@Tag("slow")
@Tag("javax")
class SharedLibraryIT {
  private static final String ALL_WAYS =
      "<i18n:label term='w'/> ${i18n.t('w')} <%= org.jspi18n.web.I18n.translator(request).text(\"w\") %>";

  private static Server server;

  @BeforeAll
  static void start() {
    server =
        Container.TOMCAT_9.start(
            Container.jars("standalone-javax"), "-XX:SoftRefLRUPolicyMSPerMB=0");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static WebApp app(String word) {
    return server
        .newApp()
        .withoutLibrary()
        .withoutJstl()
        .dictionary("site.yml", "w: {en: %s, fr: %<s-fr}".formatted(word));
  }

  @ParameterizedTest(name = "each has its own copy: {0}")
  @ValueSource(booleans = {false, true})
  void anIncludedWebappPrintsItsOwnTexts(boolean ownCopies) {
    WebApp inner = app("in").page("part.jsp", ALL_WAYS);
    WebApp outer = app("out").filter();
    if (ownCopies) {
      inner.library(Library.STANDALONE);
      outer.library(Library.STANDALONE);
    }
    inner.deploy();
    String include =
        "|<% out.flush(); application.getContext(\"@\").getRequestDispatcher(\"/part.jsp\").include(request, response); %>|"
            .replace("@", inner.contextPath());
    String page = ALL_WAYS + include + "<i18n:scope>" + include + ALL_WAYS + "</i18n:scope>";
    assertThat(outer.deploy().get(outer.pathOf(page) + "?lang=fr").text().replace("-fr", "!"))
        .isEqualTo("out! out! out!|in! in! in!||in! in! in!|out! out! out!");
  }

  @Test
  void labelsFollowAWebappsSpringAndTheLogSaysWhatCannotWork() {
    WebApp app = app("word").jars("spring5").page("WEB-INF/a.jsp", ALL_WAYS);
    SpringIT.dispatcher(
        app,
        "shop",
        SpringIT.resolver("Fixed", "p:defaultLocale='fr'")
            + "<mvc:view-controller path='/a' view-name='/WEB-INF/a.jsp'/>");
    assertThat(app.deploy().get("/shop/a", "Accept-Language: en").text())
        .isEqualTo("word-fr word-fr word-fr");
    assertThat(app.log()).contains("CatalogMessageSource cannot work here");

    WebApp asking =
        app("word").jars("spring5").setting("i18n.messageSource", "m").page("a.jsp", "up").deploy();
    assertThat(asking.get("/a.jsp").status()).isEqualTo(404);
    assertThat(asking.log()).contains("i18n.messageSource and", "move its jar to WEB-INF/lib");
  }

  @Test
  void labelsFollowAWebappsStrutsAndDoNotKeepItAlive() {
    WebApp app = app("word").jars("struts1").deploy();
    String french =
        "<% request.getSession().setAttribute(org.apache.struts.Globals.LOCALE_KEY, java.util.Locale.FRENCH); %>";
    assertThat(app.render(french + ALL_WAYS, "Accept-Language: en"))
        .isEqualTo("word-fr word-fr word-fr");
    assertThat(app.undeployFreesClassLoader()).isTrue();
  }
}
