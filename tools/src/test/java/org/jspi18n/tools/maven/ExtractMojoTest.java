package org.jspi18n.tools.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtractMojoTest {
  @TempDir Path project;

  @Test
  void followsItsParameters() throws IOException, AbstractMojoExecutionException {
    Path webapp = Files.createDirectories(project.resolve("pages"));
    Path chosen = Files.writeString(webapp.resolve("index.jsp"), "<p>Hallo");
    Path other = Files.writeString(webapp.resolve("other.jsp"), "<p>Hallo");
    List<String> log = new ArrayList<>();
    ExtractMojo goal = new ExtractMojo();
    goal.webapp = webapp.toFile();
    goal.project.setFile(project.resolve("pom.xml").toFile());
    Files.createDirectories(project.resolve("src/main/resources"));
    goal.dictionary = project.resolve("src/main/resources/shop_de.properties").toFile();
    goal.lang = "de";
    goal.pages = List.of("index.jsp");
    goal.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            log.add(line.toString());
          }
        });

    goal.execute();
    assertThat(log)
        .contains("--- a/index.jsp")
        .anyMatch(line -> line.contains("<param-value>shop<"));
    assertThat(chosen).hasContent("<p>Hallo");

    goal.write = true;
    goal.setup = true;
    goal.execute();
    assertThat(goal.dictionary).hasContent("index.hallo=Hallo");
    assertThat(chosen).content().endsWith("<i18n:label term=\"index.hallo\"/>");
    assertThat(other).hasContent("<p>Hallo");
    assertThat(webapp.resolve("WEB-INF/web.xml")).content().contains("<param-value>shop<");
  }
}
