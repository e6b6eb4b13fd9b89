package org.jspi18n.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspi18n.testing.FolderTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFilesTest extends FolderTest {
  private static final Map<String, String> FILES =
      Map.of(
          "fr.json",
          "// note\r\n{\"a\": \"5 € l’été\", /* c */}\r\n",
          "fr.yml",
          "# note\r\na: 5 € l’été\r\n",
          "fr.properties",
          "a = 5 € \\\r\n  l’été\r\n");

  static Stream<Arguments> savedForms() {
    return FILES.keySet().stream()
        .sorted()
        .flatMap(
            file ->
                Stream.of(
                        "UTF-8",
                        "BOM UTF-8",
                        "BOM UTF-16LE",
                        "BOM UTF-16BE",
                        "UTF-16LE",
                        "UTF-16BE",
                        "BOM UTF-32LE",
                        "windows-1252")
                    .map(encoding -> Arguments.of(file, encoding)));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void readLikeACleanFile(String file, String encoding) {
    String text = (encoding.startsWith("BOM") ? "\ufeff" : "") + FILES.get(file);
    write(file, text.getBytes(Charset.forName(encoding.replace("BOM ", ""))));
    assertThat(in("fr").text("a")).isEqualTo("5 € l’été");
    assertThat(log.messages())
        .hasSize(encoding.equals("windows-1252") && !file.endsWith("properties") ? 1 : 0);
  }

  @Test
  void aBundleThatIsPartlyUtf8IsNotMisreadInSilence() {
    write(
        "fr.properties",
        new byte[] {'a', '=', (byte) 0xc3, (byte) 0xa9, '\n', 'b', '=', (byte) 0xe9});
    catalog();
    assertThat(log.messages())
        .singleElement()
        .asString()
        .contains("fr.properties:2", "Windows-1252");
  }

  @Test
  void aBundleInAnotherCodePageIsNotMisreadInSilence() {
    write("ru.properties", "a=Заказы".getBytes(Charset.forName("windows-1251")));
    write("pt.properties", "a=AÇÃO: « créées », été… »".getBytes(Charset.forName("windows-1252")));
    catalog();
    assertThat(log.messages())
        .singleElement()
        .asString()
        .contains("ru.properties:1", "save it as UTF-8");
  }

  @Test
  void bytesThatContradictTheirMarkAreRefused() {
    write(
        "fr.properties",
        new byte[] {(byte) 0xef, (byte) 0xbb, (byte) 0xbf, '\n', 'b', '=', (byte) 0xe9, 'x'});
    assertThatThrownBy(this::catalog).hasMessageContainingAll("fr.properties:2:3", "UTF-8");
  }

  @Test
  void emptyFilesHaveNoTermsAndOtherFilesArePassedOver() {
    List.of("a_de.json", "a_fr.yml", "a_it.properties").forEach(file -> write(file, ""));
    List.of(
            "notes.txt",
            ".a.json",
            "a.json~",
            "a.json.bak",
            "a.bak.json",
            "#a.json#",
            "~$a.json",
            ".git/a.json")
        .forEach(file -> write(file, "{"));
    assertThat(catalog().languages()).containsExactly("de", "fr", "it");
  }
}
