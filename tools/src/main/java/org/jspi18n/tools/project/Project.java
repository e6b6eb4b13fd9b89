package org.jspi18n.tools.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a command is run on.
 *
 * @param settings {@code i18n.*} settings that override the application's
 * @param settingsFrom where the user wrote those, for messages
 * @param classPath where bundles are, beyond the webapp's own classes and jars
 * @param sources folders of code that may use terms
 * @param ownTags the application's own message tags, each as {@code my:message=spring:message}
 */
public record Project(
    Path webapp,
    Map<String, String> settings,
    String settingsFrom,
    List<Path> classPath,
    List<Path> sources,
    List<String> ownTags) {
  /** What Eclipse, NetBeans and Ant builds call the folder beside {@code src}. */
  private static final Pattern BESIDE_SOURCES =
      Pattern.compile("(?i)web|webapp|webcontent|webroot|war");

  /** Adds the resources and code that lie around the webapp, in its own module and its siblings. */
  public Project withSurroundings() {
    List<Path> resources = new ArrayList<>();
    List<Path> code = new ArrayList<>();
    MavenModule own = module();
    if (own != null && mainFolder() == null) {
      Stream.of("resources", "java", "src/java", "src/resources", "src/conf", "src")
          .map(absolute(webapp)::resolveSibling)
          .forEach(resources::add);
    }
    for (MavenModule module :
        own == null
            ? List.<MavenModule>of()
            : Stream.concat(Stream.of(own), own.siblings().stream()).toList()) {
      resources.addAll(module.resources());
      code.add(module.sources());
    }
    code.addAll(resources);
    return new Project(
        webapp,
        settings,
        settingsFrom,
        joined(classPath, resources),
        joined(sources, code),
        ownTags);
  }

  /** The module that the webapp is in; null if it is laid out like none. */
  @Nullable MavenModule module() {
    Path main = mainFolder();
    if (main != null) {
      return new MavenModule(absolute(main.resolve("../..")));
    }
    MavenModule beside =
        BESIDE_SOURCES.matcher(String.valueOf(absolute(webapp).getFileName())).matches()
            ? new MavenModule(absolute(webapp.resolve("..")))
            : null;
    return Stream.iterate(absolute(webapp), Objects::nonNull, Path::getParent)
        .map(MavenModule::new)
        .filter(above -> above.webapp().equals(absolute(webapp)))
        .findFirst()
        .orElse(beside);
  }

  private @Nullable Path mainFolder() {
    return Stream.iterate(absolute(webapp), Objects::nonNull, Path::getParent)
        .filter(above -> above.endsWith(Path.of("src", "main")))
        .findFirst()
        .orElse(null);
  }

  /** The properties that Maven's filtering would fill in. */
  public Map<String, String> buildProperties() {
    MavenModule module = module();
    return module == null ? Map.of() : module.properties();
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static List<Path> joined(List<Path> given, List<Path> found) {
    return Stream.concat(given.stream(), found.stream().filter(Files::isDirectory))
        .map(Project::absolute)
        .distinct()
        .toList();
  }
}
