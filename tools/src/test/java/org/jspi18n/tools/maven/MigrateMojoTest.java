package org.jspi18n.tools.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrateMojoTest {
  private static final String PAGE =
      "<%@ taglib prefix='my' uri='/my.tld' %><my:text key='hello'/>";

  @TempDir Path project;
  private final MigrateMojo goal = new MigrateMojo();
  private final List<String> log = new ArrayList<>();
  private Path page;

  @BeforeEach
  void configure() throws IOException {
    Path webapp = Files.createDirectories(project.resolve("pages"));
    Path resources = Files.createDirectories(project.resolve("src/main/resources"));
    Files.writeString(resources.resolve("shop.properties"), "hello=Hello");
    page = Files.writeString(webapp.resolve("index.jsp"), PAGE);
    goal.webapp = webapp.toFile();
    goal.project.setFile(project.resolve("pom.xml").toFile());
    goal.tags = List.of("my:text=fmt:message");
    goal.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            log.add(line.toString());
          }
        });
  }

  @Test
  void logsTheDiffAndTheAdviceAndWritesNothing() throws AbstractMojoExecutionException {
    goal.execute();
    assertThat(log)
        .contains("--- a/index.jsp")
        .anyMatch(line -> line.contains("<param-value>shop<"));
    assertThat(page).hasContent(PAGE);
  }

  @Test
  void writesWhenAskedTo() throws AbstractMojoExecutionException {
    goal.write = true;
    goal.execute();
    assertThat(page).content().endsWith("<i18n:label term='hello'/>");
  }

  @Test
  void failsTheBuildIfItCannotRun() {
    goal.webapp = project.resolve("absent").toFile();
    assertThatThrownBy(goal::execute)
        .isInstanceOf(MojoExecutionException.class)
        .hasMessageContaining("absent");
  }
}
