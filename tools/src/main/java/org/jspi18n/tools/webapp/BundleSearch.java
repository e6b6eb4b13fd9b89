package org.jspi18n.tools.webapp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Folders;

/**
 * Looks through a whole project for a bundle that is named and is not on the class path. Ant and
 * Gradle builds may take their resources from any folder.
 */
final class BundleSearch {
  private static final List<String> BUILD_FILES =
      List.of(
          "pom.xml",
          "build.xml",
          "build.gradle",
          "build.gradle.kts",
          "settings.gradle",
          "settings.gradle.kts",
          ".project");
  private static final Pattern COPY_OR_TEST =
      Pattern.compile("(^|/)(target|build|bin|out|dist|classes|tests?)/");

  private final Path webapp;
  private final Path project;
  private @Nullable List<String> files;

  BundleSearch(Path webapp) {
    this.webapp = webapp.toAbsolutePath().normalize();
    this.project = projectAround(this.webapp);
  }

  /** The highest folder with a build file, within the webapp's repository. */
  private static Path projectAround(Path webapp) {
    Path project = webapp;
    for (Path above = webapp; above != null; above = above.getParent()) {
      if (BUILD_FILES.stream().map(above::resolve).anyMatch(Files::isRegularFile)) {
        project = above;
      }
      if (Files.exists(above.resolve(".git"))) {
        break;
      }
    }
    return project;
  }

  /** The folders in which a class loader would find it: of several, those nearest the webapp. */
  List<Path> foldersOf(String baseName) throws IOException {
    Pattern file =
        Pattern.compile(
            "(.*/|)"
                + Pattern.quote(baseName.replace('.', '/'))
                + "(_[a-z]{2,3}(_\\w+)?)?\\.properties");
    List<Path> folders =
        files().stream()
            .map(file::matcher)
            .filter(Matcher::matches)
            .map(found -> found.group(1))
            .filter(folder -> !COPY_OR_TEST.matcher(folder).find())
            .distinct()
            .map(project::resolve)
            .sorted(Comparator.comparingInt(this::distance))
            .toList();
    return folders.stream().filter(each -> distance(each) == distance(folders.get(0))).toList();
  }

  /** How many folders one must go up from the webapp to be above it. */
  private int distance(Path folder) {
    return (int)
        Stream.iterate(webapp, above -> !folder.startsWith(above), Path::getParent).count();
  }

  private List<String> files() throws IOException {
    if (files == null) {
      files =
          Folders.files(List.of(project), ".properties").stream()
              .map(file -> Folders.relative(project, file))
              .toList();
    }
    return files;
  }
}
