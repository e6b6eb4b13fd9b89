package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspi18n.tools.cli.Launcher;
import org.jspi18n.tools.text.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What only a JVM of its own shows. */
class ProcessTest extends CommandTest {
  private Process start(String locale, String heap, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xmx" + heap,
                "-cp",
                System.getProperty("java.class.path"),
                Launcher.class.getName()));
    command.addAll(List.of(arguments));
    command.add(webapp.toString());
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("LC_ALL", locale);
    return builder.start();
  }

  private static void assertCannotRun(Process process, String cause)
      throws IOException, InterruptedException {
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .startsWith("error: ")
        .contains(cause);
    assertThat(process.waitFor()).isEqualTo(2);
  }

  @Test
  void runningOutOfMemoryIsNotAFinding() throws IOException, InterruptedException {
    write("p.jsp", "<p>word\n".repeat(3_000_000));
    assertCannotRun(start("C.UTF-8", "24m", "check"), "ran out of memory");
  }

  @Test
  void checkKeepsNoMoreThanAFewPagesAsDocuments() throws IOException, InterruptedException {
    String page = "<h1>Orders</h1>" + "<td class=a>1</td>".repeat(1000);
    IntStream.range(0, 100).forEach(i -> write(i + ".jsp", page));
    Process process = start("C.UTF-8", "56m", "check");

    assertThat(process.getInputStream())
        .asString(StandardCharsets.UTF_8)
        .contains("Hard-coded texts: 100.");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aNameThatTheLocaleCannotSpellIsExplained() throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "echo '<p>Hi' > \"$(printf 'caf\\303\\251.jsp')\"")
                .directory(webapp.toFile())
                .start()
                .waitFor())
        .isZero();
    assertCannotRun(start("C", "256m", "extract"), "run with LC_ALL=C.UTF-8");
    assertThat(
            new ProcessBuilder("sh", "-c", "rm caf*").directory(webapp.toFile()).start().waitFor())
        .isZero();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aRunThatIsTerminatedLeavesNoCopyBehind() throws IOException, InterruptedException {
    IntStream.range(100, 700).forEach(i -> write(i + ".jsp", "<p>Hi"));

    Process process = start("C.UTF-8", "256m", "extract", "--write");

    while (process.isAlive() && Files.size(webapp.resolve("100.jsp")) < 10) {
      process.getInputStream().skip(process.getInputStream().available());
    }
    process.toHandle().destroy();
    process.waitFor();
    assertThat(webapp.resolve("100.jsp")).content().contains("i18n:label");
    assertThat(Folders.files(List.of(webapp), "")).hasSize(601);
  }
}
