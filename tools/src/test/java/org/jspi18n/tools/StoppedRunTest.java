package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspi18n.tools.extract.Extract;
import org.jspi18n.tools.migrate.Migration;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.text.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A run that stops at any file leaves pages that work, and the next run ends where one run would.
 */
class StoppedRunTest extends CommandTest {
  private static final Map<String, String> FILES =
      Map.of(
          "a.jsp",
              "<%@ include file='taglibs.jsp' %><%@ include file='head.jspf' %><f:message key='k'/><p>One",
          "head.jspf", "<f:setBundle basename='m'/><f:message key='k'/><p>Two",
          "taglibs.jsp", "<%@ taglib prefix='f' uri='jakarta.tags.fmt' %>",
          "y.jspf", "<f:message key='k'/><p>Three",
          "z.jsp",
              "<%@ taglib prefix='f' uri='jakarta.tags.fmt' %><%@ include file='head.jspf' %><%@ include file='y.jspf' %><f:message key='k'/><p>Four");

  @BeforeEach
  void writeApplication() {
    FILES.forEach(this::write);
    write("WEB-INF/classes/m.properties", "k=K");
    setting("i18n.bundles", "m");
  }

  private Map<String, String> files() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Path file : Folders.files(List.of(webapp), "")) {
      files.put(Folders.relative(webapp, file), Files.readString(file));
    }
    return files;
  }

  /**
   * The report is printed before any file is written, and a file that is edited then stops the run.
   */
  private void runUpTo(String command, String name) {
    Project project = new Project(webapp, Map.of(), "", List.of(), List.of(), List.of());
    Consumer<String> edit = report -> write(name, "edited");
    assertThatIOException()
        .isThrownBy(
            () -> {
              if (command.equals("migrate")) {
                Migration.run(project, true, false, edit);
              } else {
                new Extract(null, null, List.of()).run(project, true, false, edit);
              }
            })
        .withMessageContaining(name + " was not written");
    write(name, FILES.get(name));
  }

  @ParameterizedTest
  @CsvSource({
    "migrate, a.jsp",
    "migrate, head.jspf",
    "migrate, taglibs.jsp",
    "migrate, y.jspf",
    "migrate, z.jsp",
    "extract, a.jsp",
    "extract, y.jspf",
    "extract, z.jsp"
  })
  void thePagesWorkAndTheNextRunFinishes(String command, String failing) throws IOException {
    run(command, "--write");
    Map<String, String> whole = files();
    writeApplication();
    Files.deleteIfExists(webapp.resolve("WEB-INF/i18n/messages/en.json"));

    runUpTo(command, failing);
    assertThat(run("check")).contains("Errors: 0.");
    assertThat(files().get("head.jspf")).contains("setBundle");
    run(command, "--write");
    // Extract gives a page no directive of its own once a file that it includes has one.
    UnaryOperator<String> comparable =
        text ->
            command.equals("extract") ? text.replaceAll("<%@ taglib prefix=.i18n.*?%>", "") : text;
    assertThat(comparable.apply(files().toString())).isEqualTo(comparable.apply(whole.toString()));
    assertThat(run("check")).contains("Errors: 0.");
  }

  @Test
  void theBundleTagsThatARunDidNotReachGoInTheNext() throws IOException {
    run("migrate", "--write");
    String done = files().get("head.jspf");
    Path head = write("head.jspf", "<f:setBundle basename='m'/>" + done);
    assertThat(run("migrate", "--write")).contains("0 of 0. Files written: 1.");
    assertThat(head).hasContent(done);
  }

  @Test
  void whatAKilledRunLeftIsSweptAway() {
    Path left = write("WEB-INF/.jsp-i18n-0.tmp", "half");
    run("migrate", "--write");
    assertThat(left).doesNotExist();
  }
}
