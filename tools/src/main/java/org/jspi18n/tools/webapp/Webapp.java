package org.jspi18n.tools.webapp;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspi18n.internal.location.BundleLocation;
import org.jspi18n.internal.location.FolderLocation;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Taglib;

/** A webapp's folder, read as the library would read it once deployed. */
public final class Webapp implements AutoCloseable {
  private final Project project;
  private final WebXml webXml;
  private final Settings settings;
  private final Pages pages;
  private final URLClassLoader classPath;

  /**
   * Reads the settings and the pages.
   *
   * @throws IllegalArgumentException naming a bad setting
   */
  public Webapp(Project project) throws IOException {
    if (!Files.isDirectory(project.webapp())) {
      throw new IOException("there is no folder " + project.webapp());
    }
    this.project = project;
    this.webXml = WebXml.read(project.webapp().resolve("WEB-INF/web.xml"));
    for (String name : project.settings().keySet()) {
      if (!Settings.NAMES.contains(name)) {
        throw new IllegalArgumentException(name + " is not one of the settings " + Settings.NAMES);
      }
    }
    this.settings =
        Settings.parse(
            name -> project.settings().getOrDefault(name, webXml.parameters().get(name)));
    this.pages = new Pages(project.webapp(), webXml.includes());
    this.classPath = new URLClassLoader(classPathOf(project), ClassLoader.getPlatformClassLoader());
  }

  private static URL[] classPathOf(Project project) throws IOException {
    List<Path> entries = new ArrayList<>(project.classPath());
    entries.add(project.webapp().resolve("WEB-INF/classes"));
    File[] jars =
        project
            .webapp()
            .resolve("WEB-INF/lib")
            .toFile()
            .listFiles((folder, name) -> name.endsWith(".jar"));
    Stream.ofNullable(jars).flatMap(Stream::of).sorted().forEach(jar -> entries.add(jar.toPath()));
    List<URL> urls = new ArrayList<>();
    for (Path entry : entries) {
      urls.add(entry.toAbsolutePath().normalize().toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }

  public Project project() {
    return project;
  }

  public WebXml webXml() {
    return webXml;
  }

  public Settings settings() {
    return settings;
  }

  public Pages pages() {
    return pages;
  }

  /** The locations of the settings. */
  public List<NamedLocation> locations() {
    return settings.resolve(
        classPath,
        (path, required) -> {
          Path folder = project.webapp().resolve(path.substring(1));
          return () ->
              required || Files.isDirectory(folder) ? new FolderLocation(folder).list() : List.of();
        });
  }

  /** The base names that web.xml and the pages give to JSTL. */
  public Set<String> jstlBundles() {
    Set<String> names = new TreeSet<>();
    Stream.concat(
            Stream.ofNullable(webXml.jstl("localizationContext")),
            pages.all().stream()
                .flatMap(page -> page.tags(Taglib.FMT, "bundle", "setBundle").stream())
                .map(tag -> tag.literal("basename")))
        .filter(Objects::nonNull)
        .forEach(names::add);
    return names;
  }

  /** The bundles with these base names, whether or not the settings name them. */
  public List<NamedLocation> bundles(Collection<String> baseNames) {
    return baseNames.stream()
        .map(name -> new NamedLocation(Settings.BUNDLES, new BundleLocation(classPath, name)))
        .toList();
  }

  /** How reports name a file: by its path in the webapp if it is there, else from here. */
  public String nameOf(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    for (Path base : List.of(project.webapp(), Path.of(""))) {
      Path root = base.toAbsolutePath().normalize();
      if (absolute.startsWith(root)) {
        return root.relativize(absolute).toString().replace(File.separatorChar, '/');
      }
    }
    return absolute.toString();
  }

  /** The report's names for the files of some dictionaries, by the library's names for them. */
  public Map<String, String> namesOf(List<NamedLocation> locations) {
    Map<String, String> names = new HashMap<>();
    for (NamedLocation location : locations) {
      try {
        for (Resource resource : location.files()) {
          Path file = resource.file();
          names.put(resource.name(), file == null ? resource.name() : nameOf(file));
        }
      } catch (IOException missing) {
        // Reading reports it, under the setting's name.
        names.put(location.setting(), location.setting());
      }
    }
    return names;
  }

  @Override
  public void close() throws IOException {
    classPath.close();
  }
}
