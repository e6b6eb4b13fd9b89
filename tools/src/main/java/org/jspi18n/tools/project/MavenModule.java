package org.jspi18n.tools.project;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Folders;
import org.xml.sax.InputSource;

/** A folder of sources in Maven's layout, with what its pom says if it has one. */
final class MavenModule {
  private static final String BASE_DIR = "^\\$\\{(project\\.)?basedir}/?";

  private final Path folder;
  private final @Nullable XmlElement pom;

  MavenModule(Path folder) {
    this.folder = folder;
    this.pom = read(folder.resolve("pom.xml"));
  }

  /**
   * Null if there is none that can be read: it may belong to another build, and is only a hint to
   * where texts are.
   */
  private static @Nullable XmlElement read(Path file) {
    try {
      // Maven knows HTML's entities, and old poms spell their developers' names with them.
      String text = Folders.textOf(file).replaceAll("&\\w+;", "");
      return XmlElement.read(new InputSource(new StringReader(text)), file.toString());
    } catch (IOException absentOrMalformed) {
      return null;
    }
  }

  Path folder() {
    return folder;
  }

  Path sources() {
    return folderIn(build -> build.children("sourceDirectory"), "src/main/java");
  }

  Path webapp() {
    return folderIn(build -> build.descendants("warSourceDirectory"), "src/main/webapp");
  }

  private Path folderIn(Function<XmlElement, Stream<XmlElement>> inBuild, String usual) {
    return folder
        .resolve(
            elements("build")
                .flatMap(inBuild)
                .map(each -> each.text().replaceFirst(BASE_DIR, ""))
                .filter(path -> !path.isEmpty() && !path.contains("${"))
                .findFirst()
                .orElse(usual))
        .normalize();
  }

  /** The folders that end up on the class path. Old builds keep resources among the code too. */
  List<Path> resources() {
    Stream<Path> declared =
        elements("build")
            .flatMap(build -> build.children("resources"))
            .flatMap(resources -> resources.children("resource"))
            .filter(resource -> resource.text("targetPath").isEmpty())
            .map(resource -> resource.text("directory").replaceFirst(BASE_DIR, ""))
            // One that holds the whole module is there for a licence file or the like.
            .filter(directory -> !directory.matches("[./]*|.*\\$\\{.*|.*webapp.*"))
            .map(directory -> folder.resolve(directory).normalize());
    return Stream.of(
            Stream.of(folder.resolve("src/main/resources")), declared, Stream.of(sources()))
        .flatMap(folders -> folders)
        .distinct()
        .toList();
  }

  /**
   * The other modules of its build that it depends on, the nearest first. If its pom names none of
   * them, all that are not webapps.
   */
  List<MavenModule> siblings() {
    Map<Path, MavenModule> build = Map.of();
    for (Path above = folder.getParent(); pom != null && above != null; above = above.getParent()) {
      Map<Path, MavenModule> modules = new LinkedHashMap<>();
      addWithModules(above, modules);
      build = modules.remove(folder) != null ? modules : build;
    }
    List<MavenModule> needed = new ArrayList<>(List.of(this));
    for (int i = 0; i < needed.size(); i++) {
      for (MavenModule other : build.values()) {
        if (!needed.contains(other) && needed.get(i).dependsOn(other)) {
          needed.add(other);
        }
      }
    }
    return needed.size() > 1
        ? needed.subList(1, needed.size())
        : build.values().stream()
            .filter(other -> !Files.exists(other.folder.resolve("src/main/webapp")))
            .toList();
  }

  private static void addWithModules(Path folder, Map<Path, MavenModule> modules) {
    if (!modules.containsKey(folder)) {
      MavenModule module = new MavenModule(folder);
      modules.put(folder, module);
      for (XmlElement child :
          Stream.ofNullable(module.pom)
              .flatMap(root -> root.descendants("modules"))
              .flatMap(list -> list.children("module"))
              .toList()) {
        addWithModules(folder.resolve(child.text()).normalize(), modules);
      }
    }
  }

  /** Its pom's, over those of the poms in the folders above. */
  Map<String, String> properties() {
    Path above = folder.getParent();
    Map<String, String> properties =
        pom == null || above == null ? new HashMap<>() : new MavenModule(above).properties();
    elements("properties")
        .flatMap(list -> list.children().stream())
        .forEach(each -> properties.put(each.name(), each.text()));
    return properties;
  }

  /** Its pom, and those in the folders above for as long as each names a parent. */
  Stream<XmlElement> poms() {
    Path above = folder.getParent();
    return Stream.concat(
        Stream.ofNullable(pom),
        above == null || elements("parent").findAny().isEmpty()
            ? Stream.empty()
            : new MavenModule(above).poms());
  }

  /** The parents, dependencies and imported lists of versions that those poms name. */
  List<Dependency> libraries() {
    Map<String, String> properties = properties();
    return poms()
        .flatMap(root -> Stream.concat(Stream.of(root), root.children("dependencyManagement")))
        .flatMap(
            each ->
                Stream.concat(
                    each.children("parent"),
                    each.children("dependencies")
                        .flatMap(list -> list.children("dependency"))
                        .filter(
                            dependency ->
                                each.name().equals("project")
                                    || !dependency.text("groupId").equals("org.jspi18n"))))
        .map(
            each ->
                new Dependency(
                    each.text("groupId"),
                    each.text("artifactId"),
                    Objects.requireNonNullElse(
                        Placeholders.fill(each.text("version"), properties::get), "")))
        .toList();
  }

  /** The Java that it is compiled for, as its poms spell it; or empty. */
  String javaVersion() {
    Map<String, String> properties = properties();
    Stream<String> configured =
        poms()
            .flatMap(root -> root.children("build"))
            .flatMap(build -> build.descendants("plugin"))
            .filter(plugin -> plugin.text("artifactId").equals("maven-compiler-plugin"))
            .flatMap(plugin -> plugin.children("configuration"))
            .flatMap(each -> Stream.of("release", "target", "source").map(each::text));
    Stream<String> named =
        Stream.of(
                "maven.compiler.release",
                "maven.compiler.target",
                "maven.compiler.source",
                "java.version")
            .map(name -> "${" + name + "}");
    return Stream.concat(configured, named)
        .map(value -> Placeholders.fill(value, properties::get))
        .filter(value -> value != null && !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  private boolean dependsOn(MavenModule other) {
    String id = other.pom == null ? "" : other.fill(other.pom.text("artifactId"));
    return dependencies()
        .anyMatch(
            each -> !each.text("scope").equals("test") && fill(each.text("artifactId")).equals(id));
  }

  private Stream<XmlElement> dependencies() {
    return elements("dependencies").flatMap(list -> list.children("dependency"));
  }

  private String fill(String artifactId) {
    String parent = elements("parent").map(each -> each.text("artifactId")).findFirst().orElse("");
    return artifactId.replace("${project.parent.artifactId}", parent);
  }

  private Stream<XmlElement> elements(String name) {
    return Stream.ofNullable(pom).flatMap(root -> root.children(name));
  }
}
