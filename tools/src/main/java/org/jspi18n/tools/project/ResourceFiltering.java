package org.jspi18n.tools.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.tools.text.Folders;

/** Which <code>${names}</code> Maven fills in as it copies a file. Profiles are not looked at. */
public final class ResourceFiltering {
  /** Those that have a value in any build. Maven reads the pom's own without {@code project.}. */
  private static final Pattern ALWAYS_KNOWN =
      Pattern.compile(
          "((project|pom)\\.)?(name|id|file|version|groupId|artifactId|packaging|basedir|build\\.\\w+)"
              + "|user\\.(name|home|dir)|os\\.(name|arch|version)|java\\.(version|home|vendor)|(env|maven)\\..+");

  private static final Pattern ANT_SIGN = Pattern.compile("\\*\\*/?|.");

  private final Map<Path, Set<String>> namesByFile = new HashMap<>();

  public boolean replaces(Path file, String name) {
    return namesByFile.computeIfAbsent(file, ResourceFiltering::namesIn).contains(name);
  }

  private static Set<String> namesIn(Path given) {
    Path file = given.toAbsolutePath().normalize();
    Path folder = file.getParent();
    while (folder != null && !Files.exists(folder.resolve("pom.xml"))) {
      folder = folder.getParent();
    }
    if (folder == null) {
      return Set.of();
    }
    MavenModule module = new MavenModule(folder);
    List<XmlElement> poms = module.poms().toList();
    Map<String, String> properties = module.properties();
    for (String plugin : List.of("maven-resources-plugin", "maven-war-plugin")) {
      List<XmlElement> configuration = configurationOf(plugin, poms);
      Stream<XmlElement> resources =
          plugin.contains("war")
              ? configuration.stream().flatMap(each -> each.children("webResources"))
              : poms.stream()
                  .flatMap(pom -> pom.children("build"))
                  .flatMap(build -> build.children("resources"))
                  .limit(1);
      Path base = folder;
      if (resources
              .flatMap(list -> list.children().stream())
              .anyMatch(resource -> filters(resource, base, file, properties))
          && readsDollars(plugin, configuration, poms)
          && valuesOf("nonFilteredFileExtension", configuration)
              .noneMatch(extension -> file.toString().endsWith("." + extension))) {
        return placeholdersIn(file, valuesOf("escapeString", configuration).findFirst().orElse(""))
            .filter(name -> properties.containsKey(name) || isKnown(name, poms))
            .collect(Collectors.toSet());
      }
    }
    return Set.of();
  }

  private static List<XmlElement> configurationOf(String plugin, List<XmlElement> poms) {
    return poms.stream()
        .flatMap(pom -> pom.children("build"))
        .flatMap(build -> build.descendants("plugin"))
        .filter(each -> each.text("artifactId").equals(plugin))
        .flatMap(each -> each.children("configuration"))
        .toList();
  }

  private static Stream<String> valuesOf(String name, List<XmlElement> elements) {
    return elements.stream().flatMap(each -> each.descendants(name)).map(XmlElement::text);
  }

  /** Spring Boot's parent pom leaves only {@code @name@} to filtering. */
  private static boolean readsDollars(
      String plugin, List<XmlElement> configuration, List<XmlElement> poms) {
    boolean boot =
        plugin.contains("resources")
            && poms.stream()
                .flatMap(pom -> pom.children("parent"))
                .anyMatch(parent -> parent.text("artifactId").equals("spring-boot-starter-parent"));
    return valuesOf("delimiter", configuration).anyMatch("${*}"::equals)
        || valuesOf("useDefaultDelimiters", configuration)
            .findFirst()
            .map(Boolean::parseBoolean)
            .orElse(!boot);
  }

  private static boolean filters(
      XmlElement resource, Path module, Path file, Map<String, String> properties) {
    String directory =
        Placeholders.fill(
            resource.text("directory").replaceFirst("^\\$\\{(project\\.)?basedir}/?", ""),
            properties::get);
    if (directory == null
        || !"true".equals(Placeholders.fill(resource.text("filtering"), properties::get))) {
      return false;
    }
    Path folder = module.resolve(directory).normalize();
    if (!file.startsWith(folder)) {
      return false;
    }
    String path = Folders.relative(folder, file);
    List<String> includes = valuesOf("include", List.of(resource)).toList();
    return (includes.isEmpty() || includes.stream().anyMatch(each -> matches(each, path)))
        && valuesOf("exclude", List.of(resource)).noneMatch(each -> matches(each, path));
  }

  private static boolean matches(String antPattern, String path) {
    Matcher signs = ANT_SIGN.matcher(antPattern.replace('\\', '/').replaceFirst("/$", "/**"));
    return path.matches(
        signs.replaceAll(
            sign ->
                Matcher.quoteReplacement(
                    switch (sign.group()) {
                      case "**/" -> "(?:.*/)?";
                      case "**" -> ".*";
                      case "*" -> "[^/]*";
                      case "?" -> "[^/]";
                      default -> Pattern.quote(sign.group());
                    })));
  }

  private static Stream<String> placeholdersIn(Path file, String escape) {
    String unescaped = escape.isEmpty() ? "" : "(?<!" + Pattern.quote(escape) + ")";
    try {
      return Pattern.compile(unescaped + "\\$\\{([\\w.-]++)}")
          .matcher(Folders.textOf(file))
          .results()
          .map(found -> found.group(1));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** As {@code url} or {@code organization.name} is, if a pom has it. */
  private static boolean isKnown(String name, List<XmlElement> poms) {
    Stream<XmlElement> found = poms.stream();
    for (String step : name.replaceFirst("^(project|pom)\\.", "").split("\\.", -1)) {
      found = found.flatMap(element -> element.children(step));
    }
    return ALWAYS_KNOWN.matcher(name).matches() || found.findAny().isPresent();
  }
}
