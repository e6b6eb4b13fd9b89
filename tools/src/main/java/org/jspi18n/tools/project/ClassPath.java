package org.jspi18n.tools.project;

import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Folders;

/** The folders and jars that a webapp's classes and resources come from. */
public final class ClassPath implements Closeable {
  private final Path webInf;
  private final List<Path> entries = new ArrayList<>();
  private final Loader loader = new Loader();

  public ClassPath(Project project) throws IOException {
    this.webInf = project.webapp().resolve("WEB-INF");
    for (Path entry : project.classPath()) {
      add(entry);
    }
    add(webInf.resolve("classes"));
    for (Path jar : Folders.files(List.of(webInf.resolve("lib")), ".jar")) {
      add(jar);
    }
  }

  /** Puts a folder or a jar at its end. */
  public void add(Path entry) throws IOException {
    entries.add(entry);
    loader.addURL(entry.toAbsolutePath().normalize().toUri().toURL());
  }

  public ClassLoader loader() {
    return loader;
  }

  public List<Path> folders() {
    return entries.stream().filter(Files::isDirectory).toList();
  }

  public List<Path> jars() {
    return entries.stream().filter(Files::isRegularFile).toList();
  }

  /** The first file of that name in its folders; or null. */
  public @Nullable Path find(String name) {
    return folders().stream()
        .map(folder -> folder.resolve(name))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(null);
  }

  /** The XML files in {@code WEB-INF} and in its folders, without a build's copies of them. */
  public List<Path> xmlFiles() throws IOException {
    Map<String, Path> files = new LinkedHashMap<>();
    for (Path folder : folders()) {
      Folders.files(List.of(folder), ".xml")
          .forEach(file -> files.putIfAbsent(Folders.relative(folder, file), file));
    }
    Stream<Path> own =
        Folders.files(List.of(webInf), ".xml").stream()
            .filter(file -> !file.startsWith(webInf.resolve("classes")));
    return Stream.concat(own, files.values().stream()).toList();
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }

  private final class Loader extends URLClassLoader {
    Loader() {
      super(new URL[0], ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected void addURL(URL url) {
      super.addURL(url);
    }

    /** A file among the sources is also in whatever was built from them, which is no duplicate. */
    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
      List<URL> found = Collections.list(super.findResources(name));
      return Collections.enumeration(find(name) == null ? found : found.stream().limit(1).toList());
    }
  }
}
