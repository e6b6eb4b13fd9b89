package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Library;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library among old neighbours, and in a container that it is not built for. */
class PlatformIT {
  private static String logOfFailed(WebApp app) {
    app.withoutJstl().page("index.jsp", "up").deploy();
    assertThat(app.get("/index.jsp").status()).isIn(404, 503);
    return app.log();
  }

  @ParameterizedTest
  @CsvSource({"OLDEST, TOMCAT_10", "STANDALONE, TOMCAT_10", "STANDALONE, TOMCAT_9"})
  void eachLibraryDoesItsWork(Library library, Container container) {
    WebApp app =
        container
            .newApp()
            .library(library)
            .withoutJstl()
            .filter()
            .setting("i18n.timeZone", "Europe/Paris")
            .dictionary("fr.json", "// note\n{\"time\": \"${d, time, ::Hm}\",}")
            .dictionary(
                "shop/fr.yml",
                """
                joints: auto
                list: &list '**${l}** ~~&eacute;~~ [a](/b?q=${q})'
                same: *list
                count: {one: '${val} an', other: '${val, number, ::compact-long} ans'}
                icu: '{val, selectordinal, one {#er} other {#e}} ${day, date, long}'
                """)
            .deploy();
    String page =
        """
        <i18n:scope><i18n:label term='time' d='<%= new java.util.Date(0) %>'/>|
        <i18n:label term='same' markup='markdown' l='${["a", "b"]}' q='1'/>|
        <i18n:label term='count' val='2000000'/>|
        <i18n:label term='icu' val='1' day='<%= java.time.LocalDate.of(2024, 3, 9) %>'/>|
        ${i18n.languages[0].name}</i18n:scope>
        """;
    assertThat(app.render(page, "Accept-Language: fr-CH"))
        .isEqualTo(
            "01:00|<strong>a et b</strong> <del>é</del> <a href=\"/b?q=1\">a</a>"
                + "|2 millions ans|1er 9 mars 2024|français");
  }

  @Test
  void eachLibraryThatIsTooOldOrAbsentIsNamed() {
    WebApp app =
        Container.TOMCAT_10
            .newApp()
            .library(Library.ORDINARY)
            .jars("too-old")
            .withoutJar("encoder.jar");
    String lib = "file:" + app.folder() + "/WEB-INF/lib/";
    assertThat(logOfFailed(app))
        .contains(
            "jackson-core 2.9 or later, and 2.8.11 was loaded from " + lib + "jackson-core.jar\n",
            "snakeyaml 1.26 or later, and 1.25 was loaded from " + lib + "snakeyaml.jar\n",
            "icu4j 68 or later, and 4.8.1.1 was loaded from " + lib + "icu4j.jar\n",
            "commonmark 0.21 or later, and 0.15.2 was loaded from " + lib + "commonmark.jar\n",
            "encoder 1.1 or later, and there is none on the class path",
            "replace " + lib + "jsp-i18n.jar with jsp-i18n-standalone");
  }

  @ParameterizedTest
  @CsvSource({
    "TOMCAT_9, library-jakarta, jsp-i18n.jar, that has",
    "TOMCAT_9, standalone-jakarta, jsp-i18n-standalone.jar, that has",
    "TOMCAT_10, library-javax, jsp-i18n-javax.jar, without",
    "TOMCAT_10, standalone-javax, jsp-i18n-standalone-javax.jar, without",
    "JETTY_12, library-javax, jsp-i18n-javax.jar, without"
  })
  void theJarForTheOtherServletApiIsNamed(
      Container container, String folder, String jar, String wayOut) {
    WebApp app =
        container
            .newApp()
            .library(Library.ORDINARY)
            .withoutJar(container == Container.TOMCAT_9 ? "jsp-i18n-javax.jar" : "jsp-i18n.jar")
            .jars(folder);
    assertThat(logOfFailed(app))
        .contains(
            "this container has " + container.namespace() + ".servlet",
            "/WEB-INF/lib/" + jar + " is not built for",
            "Replace it with the jar " + wayOut + " the classifier javax");
  }
}
