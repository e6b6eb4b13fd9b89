package org.jspi18n.tools.text;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Lists and reads a project's files. */
public final class Folders {
  private Folders() {}

  /**
   * The files with one of these endings below those of the folders that exist, each folder's in the
   * order of their paths. Hidden folders and {@code node_modules} are passed over.
   */
  public static List<Path> files(List<Path> folders, String... endings) throws IOException {
    Set<Path> all = new LinkedHashSet<>();
    for (Path folder : folders) {
      if (Files.isDirectory(folder)) {
        Set<Path> found = new TreeSet<>();
        walk(folder, List.of(endings), new HashSet<>(), found);
        all.addAll(found);
      }
    }
    return List.copyOf(all);
  }

  /** Where the git work tree that holds a file or folder starts; null if it is in none. */
  public static @Nullable Path repositoryAround(Path path) {
    Path folder = path.toAbsolutePath().normalize();
    while (folder != null && !Files.exists(folder.resolve(".git"))) {
      folder = folder.getParent();
    }
    return folder;
  }

  /** A file's path below a folder, with forward slashes. */
  public static String relative(Path folder, Path file) {
    return folder.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /**
   * A file's text as UTF-8. The names that matter are ASCII, so a byte of another encoding does no
   * harm.
   */
  public static String textOf(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\ufeff", "");
  }

  private static void walk(Path folder, List<String> endings, Set<Path> around, Set<Path> found)
      throws IOException {
    // A link may lead back to a folder above it.
    Path real = folder.toRealPath();
    if (!around.add(real)) {
      return;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
        if (Files.isDirectory(entry) && !name.matches("\\..*|node_modules")) {
          walk(entry, endings, around, found);
        } else if (endings.stream().anyMatch(name::endsWith) && Files.isRegularFile(entry)) {
          found.add(entry);
        }
      }
    }
    around.remove(real);
  }
}
