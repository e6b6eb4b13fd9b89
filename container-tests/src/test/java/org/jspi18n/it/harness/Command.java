package org.jspi18n.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;

/** The end of an outside program. */
public record Command(int exitCode, String output) {
  /** Runs a program in a folder, and waits for it. */
  public static Command run(Path folder, String... words) {
    return Io.get(
        () -> {
          Process process =
              new ProcessBuilder(words)
                  .directory(folder.toFile())
                  .redirectErrorStream(true)
                  .start();
          process.getOutputStream().close();
          String output = new String(process.getInputStream().readAllBytes(), UTF_8);
          return new Command(process.waitFor(), output);
        });
  }

  /** Runs the tools' jar. */
  public static Command tools(String command, Path webapp, String... options) {
    Stream<String> start =
        Stream.of(
            Server.java(),
            "-XX:TieredStopAtLevel=1",
            "-jar",
            Container.jars("tools").get(0).toString(),
            command,
            webapp.toString());
    return run(webapp, Stream.concat(start, Stream.of(options)).toArray(String[]::new));
  }

  /** The output of a program that must have succeeded. */
  public String succeeded() {
    assertThat(exitCode).as(output).isZero();
    return output;
  }
}
