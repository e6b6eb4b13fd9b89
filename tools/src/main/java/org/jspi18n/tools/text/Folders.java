package org.jspi18n.tools.text;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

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
        Files.walkFileTree(
            folder,
            Set.of(FileVisitOption.FOLLOW_LINKS),
            Integer.MAX_VALUE,
            new Visitor(folder, List.of(endings), found));
        all.addAll(found);
      }
    }
    return List.copyOf(all);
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

  private static final class Visitor extends SimpleFileVisitor<Path> {
    private final Path root;
    private final List<String> endings;
    private final Set<Path> found;

    Visitor(Path root, List<String> endings, Set<Path> found) {
      this.root = root;
      this.endings = endings;
      this.found = found;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      boolean passedOver =
          !folder.equals(root) && folder.getFileName().toString().matches("\\..*|node_modules");
      return passedOver ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
      if (attributes.isRegularFile() && endings.stream().anyMatch(name::endsWith)) {
        found.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
      if (failure instanceof FileSystemLoopException) {
        return FileVisitResult.CONTINUE;
      }
      throw failure;
    }
  }
}
