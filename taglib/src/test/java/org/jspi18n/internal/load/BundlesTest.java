package org.jspi18n.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.location.BundleLocation;
import org.jspi18n.internal.location.FolderLocation;
import org.jspi18n.internal.location.Location;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.testing.FolderTest;
import org.junit.jupiter.api.Test;

class BundlesTest extends FolderTest {
  private LoadResult load(String baseName, String... roots) throws IOException {
    URL[] urls = new URL[roots.length];
    for (int i = 0; i < roots.length; i++) {
      urls[i] = folder.resolve(roots[i]).toUri().toURL();
    }
    try (URLClassLoader loader = new URLClassLoader(urls, null)) {
      Location bundle =
          BundleLocation.of(
              baseName, loader, path -> new FolderLocation(folder.resolve(path.substring(1))));
      return DictionaryLoader.read(List.of(new NamedLocation("bundle", bundle)), null);
    }
  }

  /** The text of the term k in each language. */
  private static List<String> texts(LoadResult result) {
    List<String> texts = new ArrayList<>();
    result
        .dictionaries()
        .get(0)
        .layers()
        .forEach(
            (language, layer) ->
                texts.add(language + "=" + layer.entries().get("k").texts().get(0).source()));
    return texts;
  }

  @Test
  void everyNameThatResourceBundleReadsIsRead() throws IOException {
    for (String ending :
        List.of(
            "",
            "_en_UK",
            "_en_US_POSIX",
            "_en_US_WIN",
            "_es_ES_Traditional",
            "_no_NO_NY",
            "_kaa",
            "_hrx",
            "_sr_Latn_RS",
            "_pirate")) {
      write("a/m" + ending + ".properties", "k=" + ending);
    }
    write("a/m_admin.properties", "other=x");
    write("a/m_ui.properties", "broken=\\u12");
    write("a/mail.properties", "k=x");
    LoadResult result = load("m", "a");
    assertThat(texts(result))
        .containsExactly(
            "world=",
            "en-UK=_en_UK",
            "en-US-posix=_en_US_POSIX",
            "en-US-x-lvariant-win=_en_US_WIN",
            "es-ES-x-lvariant-traditio-nal=_es_ES_Traditional",
            "hrx=_hrx",
            "kaa=_kaa",
            "nn-NO=_no_NO_NY",
            "sr-Latn-RS=_sr_Latn_RS");
    assertThat(result.errors()).isEmpty();
    assertThat(result.warnings())
        .map(Problem::toString)
        .satisfiesExactly(
            first -> assertThat(first).contains("m_hrx.properties", "not a known tag"),
            second -> assertThat(second).contains("m_pirate.properties", "not read"));
  }

  @Test
  void anotherBundlesFileIsNotThisBundle() throws IOException {
    write("a/m_admin.properties", "k=x");
    assertThat(load("m", "a").errors()).singleElement().asString().contains("there is no bundle m");
  }

  @Test
  void aBundleThatIsTwiceOnTheClassPathIsNamedOnce() throws IOException {
    List.of("a/m", "a/m_fr", "b/m", "b/m_fr")
        .forEach(file -> write(file + ".properties", "k=" + file));
    LoadResult result = load("m", "a", "b");
    assertThat(texts(result)).containsExactly("world=a/m", "fr=a/m_fr");
    assertThat(result.warnings()).singleElement().asString().contains("b/m.properties", "1 more");
  }

  @Test
  void aBaseNameMayBeWrittenAsInSpring() throws IOException {
    List.of("WEB-INF/m", "WEB-INF/m_fr", "WEB-INF/log4j", "WEB-INF/more/m_de")
        .forEach(file -> write(file + ".properties", "k=x"));
    for (String baseName :
        List.of("/WEB-INF/m", "WEB-INF/m", "classpath:m", folder.toUri() + "WEB-INF/m")) {
      LoadResult result = load(baseName, "WEB-INF");
      assertThat(result.dictionaries()).extracting(LoadedDictionary::id).containsExactly("m");
      assertThat(texts(result)).containsExactly("world=x", "fr=x");
    }
  }

  @Test
  void aClassGoesBeforeAFileOfItsName() throws IOException {
    String bundle =
        "public class %s extends java.util.ListResourceBundle { protected Object[][] getContents() { return %s; } }";
    compile(
        Map.of(
            "M", "public class M { static { if (true) throw new Error(); } }",
            "M_de",
                bundle.formatted(
                    "M_de", "new Object[][] {{\"k\", \"class\"}, {\"icon\", new Object()}}"),
            "M_fr", bundle.formatted("M_fr", "new Object[][] {{\"k\", \"class\"}}"),
            "M_it", bundle.formatted("M_it", "null")));
    List.of("M", "M_fr", "M_it")
        .forEach(file -> write("a/com/acme/" + file + ".properties", "k=file"));
    LoadResult result = load("com.acme.M", "a");
    assertThat(texts(result)).containsExactly("world=file", "de=class", "fr=class", "it=file");
    assertThat(result.errors()).isEmpty();
    assertThat(result.warnings())
        .satisfiesExactly(
            first ->
                assertThat(first.toString()).contains("M_fr.properties", "M_fr.class goes before"),
            second ->
                assertThat(second.toString())
                    .contains("M_it.class", "threw java.lang.NullPointerException"));
  }

  private void compile(Map<String, String> classes) {
    Stream<String> sources =
        classes.entrySet().stream()
            .map(
                each ->
                    write(
                            "a/com/acme/" + each.getKey() + ".java",
                            "package com.acme; " + each.getValue())
                        .toString());
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    Stream.concat(Stream.of("-proc:none"), sources).toArray(String[]::new)))
        .isZero();
  }
}
