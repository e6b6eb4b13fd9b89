package org.jspi18n.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A container in a JVM of its own, under a default locale and zone that no test expects. */
public final class Server implements AutoCloseable {
  private static final String ANSWER = "launcher: ";

  private final Container container;
  private final Path base = Io.newFolder("server");
  private final Path log = base.resolve("server.log");
  private final Process process;
  private final BufferedReader answers;
  private final PrintWriter commands;
  private final int port;
  private int apps;

  Server(Container container, String launcher, List<Path> jars, List<String> jvmOptions) {
    this.container = container;
    // For WebApp.deployAsWar. This ICU keeps its data in a folder that no webapp's ICU looks into.
    String classPath =
        Stream.concat(
                Stream.of("target/test-classes", "target/jars/oldest/icu4j.jar")
                    .map(Path::of)
                    .map(Path::toAbsolutePath),
                jars.stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                container.java(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:MetaspaceSize=256m"));
    command.addAll(
        List.of(
            "-Duser.language=tr",
            "-Duser.country=TR",
            "-Duser.timezone=Asia/Tokyo",
            "-Dfile.encoding=UTF-8"));
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", classPath, launcher, base.toString()));
    process = Io.get(() -> new ProcessBuilder(command).redirectError(log.toFile()).start());
    answers = process.inputReader(UTF_8);
    commands = new PrintWriter(process.outputWriter(UTF_8), true);
    port = Integer.parseInt(answer());
  }

  /** The launcher of the JVM that runs the tests. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  public synchronized WebApp newApp() {
    String name = "app" + ++apps;
    return new WebApp(this, "/" + name, base.resolve(name));
  }

  /** The bytes in use after a full collection. */
  public long usedHeap() {
    return Long.parseLong(send("heap"));
  }

  Container container() {
    return container;
  }

  int port() {
    return port;
  }

  String log() {
    return Io.get(() -> new String(Files.readAllBytes(log), UTF_8));
  }

  synchronized String send(String command) {
    commands.println(command);
    return answer();
  }

  private String answer() {
    for (String line = Io.get(answers::readLine); line != null; line = Io.get(answers::readLine)) {
      if (line.startsWith(ANSWER)) {
        return line.substring(ANSWER.length());
      }
    }
    throw new IllegalStateException(container + " has ended:\n" + log());
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
