package org.jspi18n.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.it.harness.Command;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Io;
import org.jspi18n.it.harness.Reply;
import org.jspi18n.it.harness.Server;
import org.jspi18n.it.harness.Tutorial;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Does what the README tells a newcomer to, outside the checkout and from an empty repository. */
@Tag("adoption")
class AdoptionIT {
  private static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  private static final String INSTALL =
      "mvn -q install -DskipTests -pl taglib,standalone,tools -am";
  private static final String FRENCH = "<p>Zoé &amp; Bo, vous avez 3 articles</p>";
  private static final String QUERY = "?name=Zo%C3%A9+%26+Bo";

  @TempDir static Path home;

  @BeforeAll
  static void install() {
    assertThat(CHECKOUT.resolve("README.md")).content(UTF_8).contains(INSTALL);
    Command.run(home, "git", "clone", CHECKOUT.toUri().toString(), "jsp-i18n").succeeded();
    maven(home.resolve("jsp-i18n"), INSTALL);
  }

  private static String maven(Path project, String command) {
    Stream<String> options =
        Stream.of("--batch-mode", "-Dmaven.repo.local=" + home.resolve("repository"));
    return Command.run(
            project, Stream.concat(Stream.of(command.split(" ")), options).toArray(String[]::new))
        .succeeded();
  }

  /** Copies one of the projects, and adds the README's page and dictionary. */
  private static Path copy(String name) throws IOException {
    Path project = home.resolve(name);
    Io.copy(Path.of("src/adoption", name), project);
    Io.copy(Path.of("src/adoption/webapp"), project.resolve("src/main/webapp"));
    return project;
  }

  /** Returns the project's WAR. */
  private static Path build(String name) throws IOException {
    Path project = copy(name);
    maven(project, "mvn -q package");
    return project.resolve("target/shop.war");
  }

  @Test
  void installingYieldsEveryJar() {
    assertThat(home.resolve("repository/org/jspi18n/jsp-i18n/1.2.0").toFile().list())
        .contains(
            "jsp-i18n-1.2.0.jar",
            "jsp-i18n-1.2.0-javax.jar",
            "jsp-i18n-1.2.0-sources.jar",
            "jsp-i18n-1.2.0-javadoc.jar");
    assertThat(home.resolve("repository/org/jspi18n/jsp-i18n-standalone/1.2.0").toFile().list())
        .contains("jsp-i18n-standalone-1.2.0.jar", "jsp-i18n-standalone-1.2.0-javax.jar");
  }

  @ParameterizedTest
  @CsvSource({"plain, TOMCAT_10", "javax, TOMCAT_9"})
  void aWarTranslatesAPage(String name, Container container) throws IOException {
    Path exploded = build(name).resolveSibling("shop");
    assertThat(exploded.resolve("WEB-INF/lib").toFile().list()).hasSize(6);
    WebApp app = container.newApp().deploy(exploded);
    assertThat(app.get("/index.jsp" + QUERY, "Accept-Language: fr-CA").text()).isEqualTo(FRENCH);
    assertThat(
            maven(
                home.resolve(name),
                "mvn org.jspi18n:jsp-i18n-tools:1.2.0:check org.jspi18n:jsp-i18n-tools:1.2.0:migrate"))
        .contains("Errors: 0. Warnings: 0", "Messages converted: 0 of 0");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "GRADLE_HOME", matches = ".+")
  void gradleBuildsTheSameWar() throws IOException {
    Path project = copy("gradle");
    Command.run(
            project,
            Path.of(System.getenv("GRADLE_HOME"), "bin", "gradle").toString(),
            "--no-daemon",
            "-Dmaven.repo.local=" + home.resolve("repository"),
            "war")
        .succeeded();
    WebApp app = Container.TOMCAT_10.newApp().deploy(project.resolve("build/libs/shop.war"));
    assertThat(app.get("/index.jsp" + QUERY, "Accept-Language: fr-CA").text()).isEqualTo(FRENCH);
  }

  @Test
  void theTutorialsProjectBuildsAtEachStepAndItsBuildChecks() throws IOException {
    Path project = home.resolve("bakery");
    new Tutorial(project, AdoptionIT::deployBakery).follow();
    assertThat(maven(project, "mvn verify")).contains("Errors: 0. Warnings: 0");
  }

  private static WebApp deployBakery(Path project) {
    maven(project, "mvn -q package");
    Path war = Io.newFolder("bakery");
    return Io.get(
        () -> {
          Io.copy(project.resolve("target/bakery"), war);
          return Container.TOMCAT_9.newApp().deploy(war);
        });
  }

  @Test
  void theGoalsRunAtTheRootOfSeveralModules() throws IOException {
    Path root = home.resolve("modules");
    Io.copy(Path.of("src/adoption/plain"), root.resolve("shop"));
    Io.copy(Path.of("src/adoption/webapp"), root.resolve("shop/src/main/webapp"));
    Files.writeString(
        root.resolve("pom.xml"),
        """
        <project><modelVersion>4.0.0</modelVersion><groupId>com.example</groupId><artifactId>all</artifactId>
        <version>1</version><packaging>pom</packaging><modules><module>shop</module></modules></project>
        """);
    String goal = "mvn org.jspi18n:jsp-i18n-tools:1.2.0:";
    assertThat(maven(root, goal + "check")).contains("Skipped: this module has no", "Errors: 0.");
    assertThat(maven(root, goal + "check -Di18n.skip")).doesNotContain("Errors:");
    maven(root, goal + "export -Di18n.lang=de -Di18n.out=de.xlsx");
    assertThat(maven(root, goal + "import -Di18n.files=de.xlsx")).contains("Taken: 0.");
  }

  @Test
  void labelsFollowSpringBootsLocaleResolver() throws IOException {
    String war = build("boot").toString();
    Process boot =
        new ProcessBuilder(
                Server.java(), "-jar", war, "--server.address=127.0.0.1", "--server.port=0")
            .redirectErrorStream(true)
            .start();
    try {
      Pattern started = Pattern.compile("Tomcat started on port (\\d+)");
      int port =
          boot.inputReader()
              .lines()
              .map(started::matcher)
              .filter(Matcher::find)
              .map(line -> Integer.parseInt(line.group(1)))
              .findFirst()
              .orElseThrow();
      assertThat(
              Reply.fetch(
                      port, "/cart" + QUERY, null, "Accept-Language: en", "Cookie: shop-locale=fr")
                  .text())
          .isEqualTo(FRENCH);
      assertThat(Reply.fetch(port, "/all?name=Bo", null, "Cookie: shop-locale=de").text())
          .isEqualTo("<p>Bo, Sie haben 3 Artikel</p>");
    } finally {
      boot.destroyForcibly();
    }
  }
}
