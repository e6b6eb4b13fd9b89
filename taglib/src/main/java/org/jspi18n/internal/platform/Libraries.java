package org.jspi18n.internal.platform;

import com.ibm.icu.util.VersionInfo;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;

/**
 * The libraries that this one needs. A server or a framework may put its own copies in their place,
 * and one that is too old would otherwise fail on the first page that reaches it.
 */
public final class Libraries {
  private static final List<Library> NEEDED =
      Lists.of(
          new Library(
              "jackson-core",
              "2.9",
              "com.fasterxml.jackson.core.JsonFactory",
              jar -> jar.version("com.fasterxml.jackson.core/jackson-core")),
          new Library(
              "snakeyaml",
              "1.26",
              "org.yaml.snakeyaml.reader.StreamReader",
              jar -> jar.version("org.yaml/snakeyaml")),
          new Library(
              "icu4j",
              "68",
              "com.ibm.icu.util.VersionInfo",
              jar -> VersionInfo.ICU_VERSION.toString().replaceFirst("(\\.0)+$", "")),
          new Library("commonmark", "0.21", "org.commonmark.parser.Parser", Libraries::commonmark),
          new Library(
              "encoder",
              "1.1",
              "org.owasp.encoder.Encode",
              jar -> jar.version("org.owasp.encoder/encoder")));

  private static final String FAULTS =
      NEEDED.stream()
          .map(Library::fault)
          .filter(Objects::nonNull)
          .collect(Collectors.joining("\n"));

  private Libraries() {}

  /**
   * Passes a library that does not tell its version, as in a merged jar.
   *
   * @throws IllegalStateException naming each library that is absent or too old
   */
  public static void require() {
    if (!FAULTS.isEmpty()) {
      throw new IllegalStateException(
          "jsp-i18n cannot start:\n"
              + FAULTS
              + "\nGive the application the newer jars, and have it prefer them to the server's."
              + " Or replace "
              + new Jar(Libraries.class)
              + " with jsp-i18n-standalone, which needs no other jar.");
    }
  }

  /** Whether this is one of the libraries, by its artifact's name, in a version that is refused. */
  public static boolean isTooOld(String name, String version) {
    return NEEDED.stream()
        .anyMatch(each -> each.name.equals(name) && rank(version) < rank(each.oldest));
  }

  private static @Nullable String commonmark(Jar jar) {
    String version = jar.version("org.commonmark/commonmark");
    return version != null ? version : jar.version("com.atlassian.commonmark/commonmark");
  }

  private record Library(
      String name, String oldest, String className, Function<Jar, @Nullable String> version) {
    @Nullable String fault() {
      String needed = "It needs " + name + " " + oldest + " or later, and ";
      Jar jar;
      try {
        jar = new Jar(Class.forName(className, false, Libraries.class.getClassLoader()));
      } catch (ClassNotFoundException absent) {
        return needed + "there is none on the class path.";
      } catch (LinkageError unusable) {
        return needed + "the one on the class path does not load: " + unusable;
      }
      String found = version.apply(jar);
      return found != null && rank(found) < rank(oldest)
          ? needed + found + " was loaded from " + jar
          : null;
    }
  }

  /** Orders versions by their first two numbers. */
  private static long rank(String version) {
    return Stream.of((version + ".0.0").split("\\D+", -1))
        .filter(number -> number.matches("\\d{1,9}"))
        .limit(2)
        .mapToLong(Long::parseLong)
        .reduce(0, (major, minor) -> (major << 32) + minor);
  }
}
