package org.jspi18n.internal.location;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.jspi18n.internal.support.Logging;

/** Lists the files behind the URLs that class loaders use for jars, WARs and jars inside WARs. */
final class Archives {
  /** Tomcat's way to name a folder in an unexpanded WAR. */
  private static final Pattern WAR_FOLDER = Pattern.compile("war:(file:.*)[*^]/(.*/)");

  private Archives() {}

  /** The file or directory of a {@code file:} URL; null for any other. */
  static @Nullable Path onDisk(URL url) {
    return url.getProtocol().equals("file") ? FolderLocation.ofUrl(url.toString()).folder() : null;
  }

  /** For a jar in an unexpanded WAR, that WAR's classes; Tomcat may leave them out of its URLs. */
  static Optional<URL> classesBeside(URL jar) throws IOException {
    int lib = jar.toString().indexOf("/WEB-INF/lib/");
    return jar.getProtocol().equals("war") && lib > 0
        ? Optional.of(new URL(jar, jar.toString().substring(0, lib) + "/WEB-INF/classes/"))
        : Optional.empty();
  }

  /** The URL so many path segments up, ending in a slash. */
  static URL ancestor(URL url, int segments) throws IOException {
    String text = url.toString().replaceFirst("/$", "");
    for (int i = 0; i < segments; i++) {
      text = text.substring(0, text.lastIndexOf('/'));
    }
    return new URL(url, text + "/");
  }

  /** The paths, below the folder, of the files that a class path root holds there. */
  static List<String> list(URL root, String folder) {
    try {
      return entries(root, folder);
    } catch (IOException noArchive) {
      // A class path may name what is missing or no archive; class loaders pass over it too.
      Logging.debug(root + " cannot be listed: " + noArchive);
      return Lists.of();
    }
  }

  private static List<String> entries(URL root, String folder) throws IOException {
    Matcher inWar = WAR_FOLDER.matcher(root.toString());
    boolean isWarFolder = inWar.matches();
    Path file = isWarFolder ? FolderLocation.ofUrl(inWar.group(1)).folder() : onDisk(root);
    if (file != null) {
      try (ZipFile zip = new ZipFile(file.toFile())) {
        return below(isWarFolder ? inWar.group(2) + folder : folder, zip.stream());
      }
    }
    int separator = root.toString().lastIndexOf("!/");
    if (root.getProtocol().equals("jar") && separator > 0) {
      String inside = root.toString().substring(separator + 2);
      URL archive = new URL(root, root.toString().substring(0, separator + 2));
      if (ArchivedResource.uncached(archive) instanceof JarURLConnection connection) {
        try (JarFile jar = connection.getJarFile()) {
          return below(inside + folder, jar.stream());
        }
      }
    }
    try (ZipInputStream zip =
        new ZipInputStream(ArchivedResource.uncached(root).getInputStream())) {
      List<ZipEntry> entries = new ArrayList<>();
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.add(entry);
      }
      return below(folder, entries.stream());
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
