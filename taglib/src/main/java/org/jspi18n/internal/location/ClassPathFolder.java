package org.jspi18n.internal.location;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspi18n.internal.support.Lists;

/**
 * Lists a folder of the class path. A class loader has no way to, so this looks into each directory
 * and archive that the loader reads from, and into those where it finds a landmark.
 */
final class ClassPathFolder {
  private final ClassLoader loader;
  private final String folder;
  private final String landmark;
  private final boolean recursive;

  /** Archives do not change, and opening them all is slow. */
  private final Map<String, List<String>> archives = new ConcurrentHashMap<>();

  /** The folder ends in a slash or is empty; the landmark is the folder or a file in it. */
  ClassPathFolder(ClassLoader loader, String folder, String landmark, boolean recursive) {
    this.loader = loader;
    this.folder = folder;
    this.landmark = landmark;
    this.recursive = recursive;
  }

  boolean hasLandmark() {
    return loader.getResource(landmark) != null;
  }

  /** Of files with one name, the first on the class path. */
  List<Resource> list() throws IOException {
    Map<String, Resource> found = new LinkedHashMap<>();
    for (URL root : roots()) {
      Path directory = Archives.onDisk(root);
      if (directory != null && Files.isDirectory(directory)) {
        addDirectory(directory.resolve(folder), found);
      } else {
        archives
            .computeIfAbsent(root.toString(), url -> namesIn(root))
            .forEach(name -> addArchived(name, found));
      }
    }
    return Lists.copyOf(found.values());
  }

  private void addDirectory(Path directory, Map<String, Resource> found) throws IOException {
    if (Files.isDirectory(directory)) {
      for (String name : FolderLocation.filesBelow(directory, recursive ? Integer.MAX_VALUE : 1)) {
        found.putIfAbsent(name, new FileResource(displayName(name), name, directory.resolve(name)));
      }
    }
  }

  private List<String> namesIn(URL archive) {
    return Archives.list(archive, folder).stream()
        .filter(name -> recursive || name.indexOf('/') < 0)
        .collect(Collectors.toList());
  }

  private void addArchived(String name, Map<String, Resource> found) {
    found.putIfAbsent(
        name,
        new ArchivedResource(displayName(name), name, () -> loader.getResource(folder + name)));
  }

  private String displayName(String name) {
    return "classpath:" + folder + name;
  }

  private List<URL> roots() throws IOException {
    // Keyed by text, because URL.equals resolves host names.
    Map<String, URL> roots = new LinkedHashMap<>();
    List<URL> candidates = new ArrayList<>();
    for (ClassLoader each = loader; each != null; each = each.getParent()) {
      if (each instanceof URLClassLoader urls) {
        for (URL url : urls.getURLs()) {
          Archives.classesBeside(url).ifPresent(candidates::add);
          candidates.add(url);
        }
      } else if (each == ClassLoader.getSystemClassLoader()) {
        for (String entry :
            System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
          candidates.add(new File(entry).toURI().toURL());
        }
      }
    }
    int depth = (int) landmark.chars().filter(c -> c == '/').count();
    for (URL url : Collections.list(loader.getResources(landmark))) {
      candidates.add(Archives.ancestor(url, landmark.endsWith("/") ? depth : depth + 1));
    }
    candidates.forEach(url -> roots.putIfAbsent(url.toString(), url));
    return Lists.copyOf(roots.values());
  }
}
