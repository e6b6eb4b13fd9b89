package org.jspi18n.tools.text;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;

/**
 * Replaces files so that each is at every moment either the old one or the new. A copy that is
 * being written is kept where no container serves it, and is gone once the JVM has ended in good
 * order.
 */
public final class AtomicFiles implements AutoCloseable {
  private static final String PREFIX = ".jsp-i18n-";

  private final Path hidden;
  private final boolean hiddenExisted;
  private final Thread onExit = new Thread(this::stop);
  private boolean stopped;

  /** The folder is one that is not served, such as {@code WEB-INF}. It need not exist. */
  public AtomicFiles(Path hidden) throws IOException {
    this.hidden = hidden;
    this.hiddenExisted = Files.exists(hidden);
    // What a run left that was killed outright.
    try (DirectoryStream<Path> left =
        Files.newDirectoryStream(Files.createDirectories(hidden), PREFIX + "*.tmp")) {
      for (Path file : left) {
        Files.deleteIfExists(file);
      }
    }
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Writes just one file, through a copy in the given folder. */
  public static void writeOne(Path file, byte[] bytes, Path hidden) throws IOException {
    try (AtomicFiles files = new AtomicFiles(hidden)) {
      files.write(file, bytes);
    }
  }

  /** The same for a file that is not served, whose copy may therefore stand beside it. */
  public static void writeOne(Path file, byte[] bytes) throws IOException {
    writeOne(file, bytes, Objects.requireNonNull(file.toAbsolutePath().getParent()));
  }

  /** Waits for the file that is being written. */
  private synchronized void stop() {
    stopped = true;
  }

  /** Writes a file, with its folders if it is new. */
  public synchronized void write(Path file, byte[] bytes) throws IOException {
    if (stopped) {
      throw new IOException("the run was stopped");
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path folder = Files.createDirectories(target.getParent());
    try {
      write(target, bytes, Files.isWritable(hidden) ? hidden : folder);
    } catch (AtomicMoveNotSupportedException onAnotherDisk) {
      write(target, bytes, folder);
    }
  }

  private static void write(Path target, byte[] bytes, Path through) throws IOException {
    Path temporary = through.resolve(PREFIX + UUID.randomUUID() + ".tmp");
    try {
      if (Files.exists(target)) {
        // Copied first, for its owner and permissions.
        Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES);
      }
      Files.write(temporary, bytes);
      try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  @Override
  public synchronized void close() {
    if (!stopped) {
      Runtime.getRuntime().removeShutdownHook(onExit);
    }
    if (!hiddenExisted) {
      // It stays if a file was written into it.
      hidden.toFile().delete();
    }
  }
}
