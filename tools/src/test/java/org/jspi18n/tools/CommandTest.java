package org.jspi18n.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspi18n.tools.cli.Main;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command line on a webapp that a test writes. */
abstract class CommandTest {
  @TempDir Path webapp;
  int exitCode;

  Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(webapp.resolve(name).getParent());
      return Files.write(webapp.resolve(name), bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void setting(String name, String value) {
    write(
        "WEB-INF/web.xml",
        "<!DOCTYPE web-app SYSTEM 'no-such.dtd'><web-app><context-param><param-name>%s</param-name><param-value>%s</param-value></context-param></web-app>"
            .formatted(name, value));
  }

  String run(String command, String... options) {
    StringWriter printed = new StringWriter();
    String[] args =
        Stream.concat(Stream.of(command, webapp.toString()), Stream.of(options))
            .toArray(String[]::new);
    exitCode = Main.run(new PrintWriter(printed), new PrintWriter(printed), args);
    return printed.toString();
  }
}
