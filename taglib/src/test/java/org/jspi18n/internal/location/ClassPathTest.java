package org.jspi18n.internal.location;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Class loaders that do not tell their roots. The servers profile tries the real ones. */
class ClassPathTest {
  @TempDir Path folder;

  private URL jar(String name, String... entries) throws IOException {
    Path file = folder.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String entry : entries) {
        zip.putNextEntry(new ZipEntry(entry));
        zip.write(entry.matches(".*(/|MF)") ? new byte[0] : name.getBytes(UTF_8));
      }
    }
    return file.toUri().toURL();
  }

  /** Finds what the jars hold, under URLs of its own that open as files and never as archives. */
  private static ClassLoader server(UnaryOperator<String> rename, URL... jars) {
    URLClassLoader real = new URLClassLoader(jars, null);
    return new ClassLoader(null) {
      @Override
      protected URL findResource(String name) {
        URL url = real.findResource(name);
        return url == null ? null : disguised(url, rename);
      }

      @Override
      protected Enumeration<URL> findResources(String name) throws IOException {
        return Collections.enumeration(
            Collections.list(real.findResources(name)).stream()
                .map(url -> disguised(url, rename))
                .toList());
      }
    };
  }

  private static URL disguised(URL real, UnaryOperator<String> rename) {
    String text = rename.apply(real.toString());
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {}

              @Override
              public InputStream getInputStream() throws IOException {
                return url.toString().endsWith("/")
                    ? new ByteArrayInputStream(new byte[0])
                    : ArchivedResource.open(real);
              }
            };
          }
        };
    try {
      return new URL(null, text, handler);
    } catch (IOException malformed) {
      throw new UncheckedIOException(malformed);
    }
  }

  private static String unlistable(String url) {
    return "module://" + Math.abs(url.split("!")[0].hashCode()) + url.split("!")[1];
  }

  private static List<String> read(Location location) throws IOException {
    List<String> files = new ArrayList<>();
    for (Resource file : location.list()) {
      try (InputStream in = file.open()) {
        files.add(file.relativePath() + " from " + new String(in.readAllBytes(), UTF_8));
      }
    }
    return files;
  }

  @ParameterizedTest
  @ValueSource(strings = {"jar:file:", "wsjar:file:", "zip:"})
  void aJarOnDiskIsListedUnderAnyProtocol(String protocol) throws IOException {
    ClassLoader loader =
        server(
            url -> url.replace("jar:file:", protocol),
            jar("with folders.jar", "i18n/", "i18n/en.yml"),
            jar("manifest.jar", "META-INF/MANIFEST.MF", "i18n/en.yml", "i18n/a/fr.yml"));
    assertThat(read(new ClassPathLocation(loader, "i18n")))
        .containsExactlyInAnyOrder("en.yml from with folders.jar", "a/fr.yml from manifest.jar");
  }

  @Test
  void aFolderThatCannotBeListedIsAnError() throws IOException {
    ClassLoader loader = server(ClassPathTest::unlistable, jar("a.jar", "i18n/", "i18n/en.yml"));
    assertThatIOException()
        .isThrownBy(new ClassPathLocation(loader, "i18n")::list)
        .withMessageMatching("module://\\d+/i18n/ cannot be listed: .* Move the files to .*");
  }

  @Test
  void aBundleThatCannotBeListedIsAskedForByName() throws IOException {
    ClassLoader loader =
        server(
            ClassPathTest::unlistable,
            jar("a.jar", "a/M_fr.properties", "a/M_iw.properties", "a/Other_de.properties"),
            jar("b.jar", "a/M_zh_TW.properties", "a/M_sr_Latn.properties", "a/M_fr.properties"));
    assertThat(read(new BundleLocation(loader, "a.M")))
        .containsExactlyInAnyOrder(
            "M_fr.properties from a.jar",
            "M_iw.properties from a.jar",
            "M_zh_TW.properties from b.jar",
            "M_sr_Latn.properties from b.jar");
  }

  @Test
  void aFileFoundByNameLeadsToItsNeighbours() throws IOException {
    ClassLoader loader = server(url -> url, jar("a.jar", "M_fr.properties", "M_fr_JP.properties"));
    assertThat(read(new BundleLocation(loader, "M"))).hasSize(2);
  }

  @Test
  void aFileKnowsTheCopiesThatItHides() throws IOException {
    URL first = jar("a.jar", "i18n/en.yml", "i18n/fr.yml");
    URL second = jar("b.jar", "i18n/en.yml");
    URL missing = folder.resolve("missing.jar").toUri().toURL();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {first, missing, second}, null)) {
      List<Resource> files = new ClassPathLocation(loader, "i18n").list();
      assertThat(files.get(0).shadowed()).containsExactly("jar:" + second + "!/i18n/en.yml");
      assertThat(files.get(1).shadowed()).isEmpty();
    }
  }
}
