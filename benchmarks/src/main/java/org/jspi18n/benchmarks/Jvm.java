package org.jspi18n.benchmarks;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.Catalog;

/** Starts other JVMs and fills webapps, each with just the jars that it needs of this one's. */
final class Jvm {
  private Jvm() {}

  /** Tomcat, and the benchmarks' own classes. */
  static List<Path> server() {
    return jars("tomcat-.*|ecj-.*", jarOf(Jvm.class));
  }

  static List<Path> jstl() {
    return jars(".*\\.jstl.*");
  }

  /** The jar that is being timed. */
  static Path library() {
    return jarOf(Catalog.class);
  }

  /** One version of the library, and what it depends on. */
  static List<Path> withDependencies(Path library) {
    return jars("(icu4j|jackson-core|snakeyaml|commonmark|encoder)-.*", library);
  }

  private static List<Path> jars(String names, Path... more) {
    return Stream.concat(
            Stream.of(more),
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(jar -> String.valueOf(jar.getFileName()).matches(names)))
        .toList();
  }

  private static Path jarOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException failure) {
      throw new IllegalStateException(failure);
    }
  }

  static String classPath(List<Path> jars) {
    return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  static void addTo(Path webapp, List<Path> jars) throws IOException {
    Path lib = Files.createDirectories(webapp.resolve("WEB-INF/lib"));
    for (Path jar : jars) {
      Files.copy(jar, lib.resolve(jar.getFileName()));
    }
  }

  /** Its errors go to this one's console. */
  static Process start(List<Path> classPath, Class<?> main, List<String> arguments)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", classPath(classPath), main.getName()));
    command.addAll(arguments);
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }
}
