package org.jspi18n.internal.location;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;

/**
 * Lists a folder of the class path. A class loader has no way to, so this looks into each directory
 * and archive that the loader is known to read from.
 */
final class ClassPathFolder {
  /**
   * What was found.
   *
   * @param files of files with one name, the first on the class path
   * @param failure names a place that has the folder and cannot be listed, if there is one
   * @param complete false if the loader may have files that were not seen
   */
  record Listing(List<Resource> files, @Nullable String failure, boolean complete) {}

  private record Archive(List<String> names, @Nullable String failure) {}

  private final ClassLoader loader;
  private final String folder;
  private final boolean recursive;

  /** Archives do not change, and opening them all is slow. By text: URL.equals resolves hosts. */
  private final Map<String, Archive> archives = new ConcurrentHashMap<>();

  /** The folder ends in a slash or is empty. */
  ClassPathFolder(ClassLoader loader, String folder, boolean recursive) {
    this.loader = loader;
    this.folder = folder;
    this.recursive = recursive;
  }

  /** Whether the loader finds a file of this name in the folder; the folder itself, for none. */
  boolean has(String name) {
    return loader.getResource(folder + name) != null;
  }

  /**
   * The named files are found even where nothing can be listed, and so lead to their neighbours.
   */
  Listing list(List<String> names) throws IOException {
    List<URL> holding = new ArrayList<>(ClassPathRoots.holding(loader, folder));
    for (String name : names) {
      holding.addAll(ClassPathRoots.holding(loader, folder + name));
    }
    Map<String, Resource> found = new LinkedHashMap<>();
    // A class path may name what is missing or no archive; class loaders pass over that too.
    for (URL root : ClassPathRoots.all(loader)) {
      add(root, found);
    }
    String failure = null;
    for (URL root : holding) {
      String cause = add(root, found);
      if (cause != null) {
        failure = root + folder + " cannot be listed: " + cause;
      }
    }
    names.stream().filter(this::has).forEach(name -> add(name, null, found));
    boolean complete = failure == null && ClassPathRoots.areDeclared(loader);
    return new Listing(Lists.copyOf(found.values()), failure, complete);
  }

  /** Adds a root's files, or returns why it cannot. */
  private @Nullable String add(URL root, Map<String, Resource> found) throws IOException {
    Path directory = Archives.directory(root);
    if (directory == null) {
      Archive archive = archives.computeIfAbsent(root.toString(), url -> read(root));
      archive.names().forEach(name -> add(name, null, found));
      return archive.failure();
    }
    Path here = directory.resolve(folder);
    if (Files.isDirectory(here)) {
      for (String name : FolderLocation.filesBelow(here, recursive ? Integer.MAX_VALUE : 1)) {
        add(name, here.resolve(name), found);
      }
    }
    return null;
  }

  /** A file that is not known to be on disk is left to the loader, which knows the order. */
  private void add(String name, @Nullable Path file, Map<String, Resource> found) {
    found.putIfAbsent(name, new ClassPathResource(loader, folder, name, file));
  }

  private Archive read(URL root) {
    try {
      return new Archive(
          Archives.list(root, folder).stream()
              .filter(name -> recursive || name.indexOf('/') < 0)
              .collect(Collectors.toList()),
          null);
    } catch (IOException | RuntimeException failure) {
      // A server's own URL handler may throw anything at a URL that it did not make.
      return new Archive(Lists.of(), failure.toString());
    }
  }
}
