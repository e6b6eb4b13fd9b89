package org.jspi18n.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Map;
import org.jspi18n.it.harness.Io;
import org.jspi18n.it.harness.Library;
import org.jspi18n.it.harness.OnEveryContainer;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.Test;

class DeploymentIT extends OnEveryContainer {
  private static final String PAGE =
      "<i18n:scope lang='fr-CA' className='c'><c:forEach items='a,b,c,d,e' var='t'><i18n:label term='${t}'/>|</c:forEach>${i18n.languages}</i18n:scope>";

  private WebApp withFilesEverywhere() {
    Path overrides = Io.newFolder("overrides");
    Io.write(overrides.resolve("Top_fr.properties"), "e=outside".getBytes(UTF_8));
    Map<String, byte[]> jar =
        Map.of(
            "com/acme/Messages_fr.properties",
            "a=jar".getBytes(UTF_8),
            "com/acme/Messages_old.properties",
            "\\u".getBytes(UTF_8),
            "texts/deep/fr.yml",
            "b: folder in jar".getBytes(UTF_8),
            "Top_de_LU.properties",
            new byte[0]);
    return container
        .newApp()
        .setting("i18n.bundles", "com.acme.Messages, Top")
        .setting("i18n.locations", "classpath:texts, /WEB-INF/i18n, " + overrides.toUri())
        .file("WEB-INF/lib/texts.jar", Io.zip(jar))
        .file("WEB-INF/classes/Top_fr.properties", "c=classes\ne=overridden")
        .dictionary("shop/fr.json", "{\"d\": \"webapp\"}")
        .page("index.jsp", PAGE);
  }

  private static void assertFindsAll(WebApp app) {
    assertThat(app.get("/index.jsp").text())
        .contains(">jar|folder in jar|classes|webapp|outside|[de-LU, fr]<");
  }

  @Test
  void findsFilesInFoldersAndJars() {
    assertFindsAll(withFilesEverywhere().deploy());
  }

  @Test
  void findsFilesInAWar() {
    assumeTrue(Library.selected() != Library.STANDALONE, "takes minutes with ICU in the WAR");
    assertFindsAll(withFilesEverywhere().deployAsWar());
  }

  @Test
  void brokenFilesStopTheDeploymentAndAreAllNamed() {
    WebApp app =
        container
            .newApp()
            .dictionary("a.json", "{\n\"a\" 1}")
            .dictionary("b.yml", "a: [")
            .page("index.jsp", "up")
            .deploy();
    assertThat(app.get("/index.jsp").status()).isIn(404, 503);
    assertThat(app.log())
        .contains("/WEB-INF/i18n/a.json:2:5: Unexpected character", "/WEB-INF/i18n/b.yml:1:5: ");
  }

  @Test
  void aBadSettingStopsTheDeploymentAndIsNamed() {
    WebApp app =
        container
            .newApp()
            .setting("i18n.locations", "/WEB-INF/texts")
            .setting("i18n.defaultLanguage", "en")
            .page("index.jsp", "up")
            .deploy();
    assertThat(app.get("/index.jsp").status()).isIn(404, 503);
    assertThat(app.log())
        .contains(
            "i18n.locations: there is no folder /WEB-INF/texts",
            "i18n.defaultLanguage is not one of the settings");
  }
}
