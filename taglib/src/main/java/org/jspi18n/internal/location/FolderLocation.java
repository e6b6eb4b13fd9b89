package org.jspi18n.internal.location;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.jspi18n.internal.support.Sets;

/** A folder on disk, with the folders in it. */
public record FolderLocation(Path folder) implements Location {
  /** The folder of {@code file:/etc/app}, {@code file:///etc/app} or {@code file:relative}. */
  public static FolderLocation ofUrl(String location) {
    try {
      return new FolderLocation(Paths.get(new URI(location)));
    } catch (URISyntaxException | IllegalArgumentException typedAsPath) {
      return new FolderLocation(Paths.get(location.substring("file:".length())));
    }
  }

  @Override
  public List<Resource> list() throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException("there is no folder " + folder.toAbsolutePath());
    }
    List<Resource> resources = new ArrayList<>();
    for (String relativePath : filesBelow(folder, Integer.MAX_VALUE)) {
      Path file = folder.resolve(relativePath);
      resources.add(new FileResource(file.toString(), relativePath, file));
    }
    return resources;
  }

  /** Follows links, as mounted configuration needs, and stays out of hidden folders. */
  static List<String> filesBelow(Path root, int depth) throws IOException {
    List<String> files = new ArrayList<>();
    Files.walkFileTree(
        root,
        Sets.of(FileVisitOption.FOLLOW_LINKS),
        depth,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean hidden =
                !folder.equals(root) && folder.getFileName().toString().startsWith(".");
            return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() || attributes.isSymbolicLink()) {
              files.add(root.relativize(file).toString().replace(File.separatorChar, '/'));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            // An editor's temporary file may be gone by the time it is visited.
            if (failure instanceof NoSuchFileException
                || failure instanceof FileSystemLoopException) {
              return FileVisitResult.CONTINUE;
            }
            throw new IOException(file + " cannot be listed: " + failure, failure);
          }
        });
    return files;
  }
}
