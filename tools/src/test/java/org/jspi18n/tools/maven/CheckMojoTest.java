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
    CheckMojo mojo = inModule(new CheckMojo());
    mojo.project.getBuild().setOutputDirectory(module.resolve("target/classes").toString());
    mojo.settings = Map.of("i18n.bundles", "texts");
    mojo.tags = List.of("my:text=fmt:message");
    mojo.strict = true;
    mojo.listFiles = true;
    assertThatExceptionOfType(MojoFailureException.class).isThrownBy(mojo::execute);
    assertThat(errors)
        .containsExactly("index.jsp:1: error: no dictionary has the term \"gone\" [missing-term]");
    assertThat(others)
        .anyMatch(line -> line.endsWith("src/main/resources/texts.properties: texts in world"));
  }

  @Test
  void tracksAndAdoptsWithTheOptionsOfTheCommands() throws Exception {
    write(
        "src/main/webapp/WEB-INF/i18n/en.json",
        "{\"a\": \"Cart\", \"b\": \"Pay\", \"c\": \"Help\"}");
    write(
        "src/main/webapp/WEB-INF/i18n/fr.json",
        "{\"a\": \"Chariot\", \"b\": \"Payer\", \"c\": \"Aide\"}");
    TrackMojo track = inModule(new TrackMojo());
    track.write = true;
    track.execute();
    assertThat(module.resolve("src/main/i18n-record.txt")).exists();

    write(
        "src/main/webapp/WEB-INF/i18n/en.json",
        "{\"a\": \"Basket\", \"b\": \"Buy\", \"c\": \"Ask\"}");
    track.accept = "b,c";
    track.lang = List.of("fr");
    track.execute();
    CheckMojo check = inModule(new CheckMojo());
    check.strict = true;
    // As Maven cuts -Di18n.ignore=unused-term:a,b,c,file
    check.ignore = List.of("unused-term:a", "b", "c", "file");
    check.sarif = module.resolve("target/check.sarif").toFile();
    assertThatExceptionOfType(MojoFailureException.class).isThrownBy(check::execute);
    assertThat(errors).singleElement().asString().contains("Cart", "Basket");
    assertThat(check.sarif).content().contains("Basket");

    check.baseline = module.resolve("accepted.txt").toFile();
    check.updateBaseline = true;
    check.execute();
    check.updateBaseline = false;
    check.execute();
    assertThat(others).last().asString().contains("Accepted by the baseline: 1. Ignored: 3.");
  }

  private <T extends WebappMojo> T inModule(T mojo) {
    mojo.webapp = module.resolve("src/main/webapp").toFile();
    mojo.project.setFile(module.resolve("pom.xml").toFile());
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
    return mojo;
  }
}
