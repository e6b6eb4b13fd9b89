package org.jspi18n.tools.webapp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a command is run on.
 *
 * @param settings {@code i18n.*} settings that override web.xml's
 * @param classPath where bundles are, beyond the webapp's own classes and jars
 * @param sources folders of code that may use terms
 */
public record Project(
    Path webapp, Map<String, String> settings, List<Path> classPath, List<Path> sources) {
  /** Adds the resources and code beside a webapp that is in Maven's layout. */
  public Project withMavenLayout() {
    Path folder = webapp.toAbsolutePath().normalize();
    if (!folder.endsWith(Path.of("main", "webapp"))) {
      return this;
    }
    Path resources = folder.resolveSibling("resources");
    return new Project(
        webapp,
        settings,
        Stream.concat(classPath.stream(), Stream.of(resources)).toList(),
        Stream.concat(sources.stream(), Stream.of(resources, folder.resolveSibling("java")))
            .toList());
  }
}
