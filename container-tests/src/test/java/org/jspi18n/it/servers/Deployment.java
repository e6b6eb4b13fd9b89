package org.jspi18n.it.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Io;
import org.jspi18n.it.harness.Library;

/** The webapp of {@code src/servers/webapp} with one of our jars, as a WAR or as its folder. */
record Deployment(Library library, boolean packed) {
  String name() {
    return library.name().toLowerCase(Locale.ROOT) + (packed ? "-packed" : "-expanded");
  }

  Path write(Path folder, String namespace) throws IOException {
    Path war = Files.createDirectories(folder).resolve(name() + ".war");
    Collection<Path> jars = library.jars(namespace).values();
    if (packed) {
      try (FileSystem zip = FileSystems.newFileSystem(war, Map.of("create", true))) {
        fill(zip.getPath("/"), jars);
      }
    } else {
      fill(war, jars);
    }
    return war;
  }

  /** Fills a copy of a WAR that Maven has given the ordinary jar, and what that depends on. */
  Path addTo(Path built, Path folder, String namespace) throws IOException {
    Path war = Files.copy(built, folder.resolve(name() + ".war"));
    // Boot reads only nested jars that are not compressed.
    try (FileSystem zip = FileSystems.newFileSystem(war, Map.of("noCompression", true))) {
      List<Path> jars = List.of();
      if (library == Library.STANDALONE) {
        try (DirectoryStream<Path> ours =
            Files.newDirectoryStream(zip.getPath("/WEB-INF/lib"), "jsp-i18n*")) {
          Files.delete(ours.iterator().next());
        }
        jars = Container.jars("standalone-" + namespace);
      }
      fill(zip.getPath("/"), jars);
    }
    return war;
  }

  private static void fill(Path root, Collection<Path> jars) throws IOException {
    Path source = Path.of("src/servers/webapp");
    Io.copy(source, root);
    for (String page : List.of("label.jsp", "include.jsp")) {
      Io.write(root.resolve("filtered/" + page), Files.readAllBytes(source.resolve(page)));
    }
    Path lib = root.resolve("WEB-INF/lib");
    for (Path jar : jars) {
      Io.write(lib.resolve(jar.getFileName().toString()), Files.readAllBytes(jar));
    }
    Io.write(lib.resolve("usual.jar"), usualJar());
    Io.write(lib.resolve("bare.jar"), bareJar());
  }

  /** With a manifest and entries for its folders, as Maven makes one. */
  private static byte[] usualJar() {
    return Io.zip(
        Map.of(
            "META-INF/MANIFEST.MF", bytes("Manifest-Version: 1.0\n"),
            "i18n/", bytes(""),
            "i18n/shop/", bytes(""),
            "i18n/shop/fr.json", bytes("{\"jar\": \"folder in jar\"}"),
            "com/", bytes(""),
            "com/acme/", bytes(""),
            "com/acme/Messages_de.properties", bytes("bundle=de"),
            "Top_fr.properties", bytes("top=bundle in jar")));
  }

  private static byte[] bareJar() {
    return Io.zip(
        Map.of(
            "i18n/bare/fr.yml", bytes("bare: folder in bare jar"),
            "com/acme/Messages_pt_BR.properties", bytes("bundle=pt"),
            "Top_zh_TW.properties", bytes("top=zh")));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
