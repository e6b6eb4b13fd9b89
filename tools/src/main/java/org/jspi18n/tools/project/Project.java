package org.jspi18n.tools.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.tools.webapp.Framework;

/**
 * What a command is run on.
 *
 * @param settings {@code i18n.*} settings that override the application's
 * @param settingsFrom where the user wrote those, for messages
 * @param classPath where bundles are, beyond the webapp's own classes and jars
 * @param sources folders of code that may use terms
 * @param ownTags the application's own message tags, as pages write them, and what each works like
 */
public record Project(
    Path webapp,
    Map<String, String> settings,
    String settingsFrom,
    List<Path> classPath,
    List<Path> sources,
    Map<String, Framework> ownTags) {
  /** What Eclipse, NetBeans and Ant builds call the folder beside {@code src}. */
  private static final Pattern BESIDE_SOURCES =
      Pattern.compile("(?i)web|webapp|webcontent|webroot|war");

  /** Adds the resources and code that lie around the webapp, in its own module and its siblings. */
  public Project withSurroundings() {
    Path folder = webapp.toAbsolutePath().normalize();
    List<Path> resources = new ArrayList<>();
    List<Path> code = new ArrayList<>();
    Path main = folder;
    while (main != null && !main.endsWith(Path.of("src", "main"))) {
      main = main.getParent();
    }
    if (main != null) {
      addModules(main.resolve("../..").normalize(), resources, code);
    } else if (BESIDE_SOURCES.matcher(String.valueOf(folder.getFileName())).matches()) {
      Stream.of("resources", "java", "src/java", "src/resources", "src/conf", "src")
          .map(folder::resolveSibling)
          .forEach(resources::add);
      addModules(folder.resolve("..").normalize(), resources, code);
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

  private static void addModules(Path folder, List<Path> resources, List<Path> code) {
    MavenModule own = new MavenModule(folder);
    for (MavenModule module : Stream.concat(Stream.of(own), own.siblings().stream()).toList()) {
      resources.addAll(module.resources());
      code.add(module.sources());
    }
  }

  private static List<Path> joined(List<Path> given, List<Path> found) {
    return Stream.concat(given.stream(), found.stream().filter(Files::isDirectory))
        .map(path -> path.toAbsolutePath().normalize())
        .distinct()
        .toList();
  }
}
