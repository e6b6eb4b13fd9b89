package org.jspi18n.tools.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckMojoTest {
  private final List<String> errors = new ArrayList<>();
  private final List<String> others = new ArrayList<>();

  @TempDir Path module;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(module.resolve(name).getParent());
    Files.writeString(module.resolve(name), text);
  }

  @Test
  void checksAnOwnTagAgainstTheResourcesAndNotTheirCopies() throws IOException {
    write(
        "src/main/webapp/index.jsp",
        "<%@ taglib prefix='my' uri='my' %><my:text key='a'/><my:text key='gone'/>");
    write("src/main/resources/texts.properties", "a=A");
    write("target/classes/texts.properties", "a=A");
    CheckMojo mojo = new CheckMojo();
    mojo.webapp = module.resolve("src/main/webapp").toFile();
    mojo.project.setFile(module.resolve("pom.xml").toFile());
    mojo.project.getBuild().setOutputDirectory(module.resolve("target/classes").toString());
    mojo.settings = Map.of("i18n.bundles", "texts");
    mojo.tags = List.of("my:text=fmt:message");
    mojo.strict = true;
    mojo.listFiles = true;
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void error(CharSequence line) {
            errors.add(line.toString());
          }

          @Override
          public void info(CharSequence line) {
            others.add(line.toString());
          }
        });
    assertThatExceptionOfType(MojoFailureException.class).isThrownBy(mojo::execute);
    assertThat(errors).containsExactly("index.jsp:1: error: no dictionary has the term \"gone\"");
    assertThat(others)
        .anyMatch(line -> line.endsWith("src/main/resources/texts.properties: texts in world"));
  }
}
