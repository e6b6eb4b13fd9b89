package org.jspi18n.internal.location;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;

/** Lists the files behind the URLs that class loaders use for jars, WARs and jars inside WARs. */
final class Archives {
  /**
   * A folder in an archive on disk, under any server's name for that: {@code jar:}, Liberty's
   * {@code wsjar:}, WebLogic's {@code zip:}, Tomcat's {@code war:}.
   */
  private static final Pattern FOLDER_IN_FILE =
      Pattern.compile("\\w+:(?:file:)?([^!*^]+)[!*^]/((?:[^!]*/)?)");

  /** WildFly's protocol for all that is deployed, packed or not. */
  private static final String VFS = "vfs";

  private Archives() {}

  /** The directory on disk that a URL stands for; null if it stands for something else. */
  static @Nullable Path directory(URL url) {
    boolean local = url.getProtocol().equals("file") || url.getProtocol().equals(VFS);
    Path path = local ? onDisk(url.toString().substring(url.getProtocol().length() + 1)) : null;
    return path != null && Files.isDirectory(path) ? path : null;
  }

  /**
   * The paths, below the folder, of the files that a class path root holds there.
   *
   * @throws IOException if the root is no archive, or of a kind that is not known here
   */
  static List<String> list(URL root, String folder) throws IOException {
    String text = root.toString();
    if (root.getProtocol().equals(VFS)) {
      return listVirtual(new URL(root, text + folder));
    }
    if (root.getProtocol().equals("file")) {
      return list(FolderLocation.ofUrl(text).folder(), folder);
    }
    Matcher inFile = FOLDER_IN_FILE.matcher(text);
    Path file = inFile.matches() ? onDisk(inFile.group(1)) : null;
    if (file != null && Files.isRegularFile(file)) {
      return list(file, inFile.group(2) + folder);
    }
    int separator = text.lastIndexOf("!/");
    if (root.getProtocol().equals("jar") && separator > 0) {
      URL archive = new URL(root, text.substring(0, separator + 2));
      if (ArchivedResource.uncached(archive) instanceof JarURLConnection connection) {
        try (JarFile jar = connection.getJarFile()) {
          return below(text.substring(separator + 2) + folder, jar.stream());
        }
      }
    }
    List<ZipEntry> entries = entries(root);
    if (entries.isEmpty()) {
      throw new IOException("it is neither a directory nor an archive");
    }
    return below(folder, entries.stream());
  }

  private static List<String> list(Path archive, String folder) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return below(folder, zip.stream());
    }
  }

  private static List<String> listVirtual(URL folder) throws IOException {
    try {
      return below("", entries(folder).stream());
    } catch (FileNotFoundException notInThisRoot) {
      return Lists.of();
    }
  }

  /** The stream of a {@code vfs:} folder has entries already, and no bytes to unzip. */
  private static List<ZipEntry> entries(URL url) throws IOException {
    try (InputStream in = ArchivedResource.uncached(url).getInputStream();
        ZipInputStream zip = in instanceof ZipInputStream own ? own : new ZipInputStream(in)) {
      List<ZipEntry> entries = new ArrayList<>();
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.add(entry);
      }
      return entries;
    }
  }

  private static @Nullable Path onDisk(String urlPath) {
    try {
      return FolderLocation.ofUrl("file:" + urlPath).folder();
    } catch (InvalidPathException notOnThisSystem) {
      return null;
    }
  }

  private static List<String> below(String folder, Stream<? extends ZipEntry> entries) {
    return entries
        .map(ZipEntry::getName)
        .filter(name -> name.startsWith(folder) && !name.endsWith("/"))
        .map(name -> name.substring(folder.length()))
        .collect(Collectors.toList());
  }
}
