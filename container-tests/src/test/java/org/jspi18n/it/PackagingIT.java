package org.jspi18n.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Signatures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

class PackagingIT {
  private static Path path(String folder) {
    return Container.jars(folder).get(0);
  }

  private static ZipFile open(String folder) throws IOException {
    return new ZipFile(path(folder).toFile());
  }

  private static String text(ZipFile jar, String name) throws IOException {
    return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
  }

  /** Rewrites the class, to drop what javac notes of a class whose constant it has inlined. */
  private static String namesUsed(InputStream classFile) throws IOException {
    ClassWriter rewritten = new ClassWriter(0);
    new ClassReader(classFile).accept(rewritten, 0);
    return new String(rewritten.toByteArray(), UTF_8);
  }

  @Test
  void aWarReceivesOnlyWhatRuns() {
    assertThat(Container.jars("runtime"))
        .map(jar -> jar.getFileName().toString())
        .containsExactly(
            "commonmark.jar", "encoder.jar", "icu4j.jar", "jackson-core.jar", "snakeyaml.jar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"library-javax", "standalone-javax"})
  void aJavaxJarNamesNoJakartaType(String folder) throws IOException {
    try (ZipFile jar = open(folder)) {
      List<? extends ZipEntry> classes =
          jar.stream().filter(entry -> entry.getName().endsWith(".class")).toList();
      assertThat(classes).isNotEmpty();
      for (ZipEntry entry : classes) {
        assertThat(namesUsed(jar.getInputStream(entry)).contains("jakarta"))
            .as(entry.getName())
            .isEqualTo(entry.getName().endsWith("/WrongContainer.class"));
      }
      assertThat(text(jar, "META-INF/MANIFEST.MF")).contains("Automatic-Module-Name: org.jspi18n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"standalone-jakarta", "standalone-javax"})
  void aStandaloneJarIsSmallAndHoldsOnlyWhatIsOurs(String folder) throws IOException {
    assertThat(Files.size(path(folder))).isLessThanOrEqualTo(11_000_000);
    try (ZipFile jar = open(folder)) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .filteredOn(name -> !name.startsWith("org/jspi18n/"))
          .allMatch(
              name ->
                  name.matches(
                      "META-INF/(MANIFEST.MF|NOTICE|.*LICENSE.*|THIRD-PARTY.txt|.*\\.tld|.*\\.factories"
                          + "|services/.*ServletContainerInitializer)"));
      assertThat(text(jar, "META-INF/MANIFEST.MF")).doesNotContain("Multi-Release");
      assertThat(text(jar, "META-INF/LICENSE"))
          .contains("MIT License", "Apache License", "Jeff Ichnowski");
      assertThat(text(jar, "META-INF/LICENSE.txt")).contains("Atlassian");
      assertThat(text(jar, "META-INF/LICENSE-ICU.txt")).contains("Unicode, Inc.");
      assertThat(text(jar, "META-INF/NOTICE")).contains("Jackson");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"standalone-jakarta", "standalone-javax"})
  void aStandaloneJarHasJava8sClassVersion(String folder) throws IOException {
    try (ZipFile jar = open(folder)) {
      assertThat(jar.stream().filter(entry -> entry.getName().endsWith(".class")))
          .isNotEmpty()
          .allSatisfy(
              entry ->
                  assertThat(ByteBuffer.wrap(jar.getInputStream(entry).readNBytes(8)).getShort(6))
                      .isLessThanOrEqualTo((short) 52));
    }
  }

  @Test
  void aStandaloneJarCallsOnlyJava8sApi() throws IOException {
    assertThat(callsBeyondJava8("standalone-javax")).isEmpty();
    assertThat(callsBeyondJava8("library-javax"))
        .as("the same check sees a newer API")
        .anyMatch(call -> call.contains("Record"));
  }

  private static List<String> callsBeyondJava8(String folder) throws IOException {
    Set<String> notOfTheJdk =
        Set.of(
            "org.*", "com.ibm.*", "com.fasterxml.*", "javax.servlet.*", "javax.el.*", "jakarta.*");
    return Signatures.callsBeyond(Files.readAllBytes(path("java8-api")), path(folder), notOfTheJdk);
  }
}
