package org.jspi18n.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspi18n.it.harness.Container;
import org.junit.jupiter.api.Test;

class PackagingIT {
  @Test
  void aWarReceivesOnlyWhatRuns() {
    assertThat(Container.jars("runtime"))
        .map(jar -> jar.getFileName().toString())
        .containsExactly(
            "commonmark.jar", "encoder.jar", "icu4j.jar", "jackson-core.jar", "snakeyaml.jar");
  }

  @Test
  void theJavaxJarNamesNoJakartaType() throws IOException {
    try (ZipFile jar = new ZipFile(Container.jars("library-javax").get(0).toFile())) {
      List<? extends ZipEntry> classes =
          jar.stream().filter(entry -> entry.getName().endsWith(".class")).toList();
      assertThat(classes).isNotEmpty();
      for (ZipEntry entry : classes) {
        assertThat(new String(jar.getInputStream(entry).readAllBytes(), UTF_8))
            .as(entry.getName())
            .doesNotContain("jakarta");
      }
      assertThat(jar.getInputStream(jar.getEntry("META-INF/MANIFEST.MF")))
          .asString(UTF_8)
          .contains("Automatic-Module-Name: org.jspi18n");
    }
  }
}
