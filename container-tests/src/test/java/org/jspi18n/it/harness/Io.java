package org.jspi18n.it.harness;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Spares tests the checked exceptions that would only fail them anyway. */
public final class Io {
  private Io() {}

  /** The result of some work, or its failure unchecked. */
  public static <T> T get(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** Writes a file, and the folders above it. */
  public static Path write(Path file, byte[] bytes) {
    return get(
        () ->
            Files.write(
                Files.createDirectories(file.getParent()).resolve(file.getFileName()), bytes));
  }

  /** Copies the files below a folder, also into an archive's file system. */
  public static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(to.resolve(from.relativize(file).toString()), Files.readAllBytes(file));
      }
    }
  }

  /** A new folder below {@code target}, which stays for whoever looks into a failure. */
  public static Path newFolder(String prefix) {
    return get(
        () ->
            Files.createTempDirectory(Files.createDirectories(Path.of("target/work")), prefix)
                .toAbsolutePath());
  }

  /** An archive with no entries for its folders, as some tools make them. */
  public static byte[] zip(Map<String, byte[]> files) {
    return get(
        () -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
              zip.putNextEntry(new ZipEntry(file.getKey()));
              zip.write(file.getValue());
            }
          }
          return bytes.toByteArray();
        });
  }
}
