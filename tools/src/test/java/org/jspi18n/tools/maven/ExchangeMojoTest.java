package org.jspi18n.tools.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExchangeMojoTest {
  @TempDir Path project;
  private final List<String> log = new ArrayList<>();
  private Path texts;

  @BeforeEach
  void webapp() throws IOException {
    texts = Files.createDirectories(project.resolve("pages/WEB-INF/i18n"));
    Files.writeString(texts.resolve("en.json"), "{\"a\": \"Yes\", \"b\": \"Hi ${name}\"}");
  }

  private <T extends WebappMojo> T inProject(T goal) {
    goal.webapp = project.resolve("pages").toFile();
    goal.project.setFile(project.resolve("pom.xml").toFile());
    goal.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            log.add(line.toString());
          }
        });
    return goal;
  }

  @Test
  void aRefusalFailsTheBuildOnceTheRestIsWritten()
      throws IOException, AbstractMojoExecutionException {
    Path file = project.resolve("target/fr.po");
    ExportMojo export = inProject(new ExportMojo());
    export.lang = "fr";
    export.out = file.toFile();
    export.execute();
    Files.writeString(
        file, Files.readString(file).replaceAll("msgstr \"\"\n(?!\")", "msgstr \"Oui\"\n"));
    ImportMojo goal = inProject(new ImportMojo());
    goal.files = List.of(file.toFile());
    goal.write = true;
    assertThatThrownBy(goal::execute).isInstanceOf(MojoFailureException.class);
    assertThat(log).anyMatch(line -> line.endsWith("\"b\" in fr is refused: it lacks ${name}"));
    assertThat(texts.resolve("fr.json")).content().contains("\"a\": \"Oui\"");
  }

  @Test
  void translateOnlyCountsUnlessItIsToWrite() throws AbstractMojoExecutionException {
    TranslateMojo goal = inProject(new TranslateMojo());
    goal.lang = List.of("fr", "de");
    goal.url = "http://127.0.0.1:1/v1";
    goal.model = "small";
    goal.execute();
    assertThat(log).contains("Texts to draft in de: 2. Words: 2.");
  }
}
