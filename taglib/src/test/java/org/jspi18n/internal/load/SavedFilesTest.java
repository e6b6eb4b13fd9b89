package org.jspi18n.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspi18n.testing.FolderTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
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
    assertThat(in("fr").text("a") + in("fr").text("b")).isEqualTo("éé");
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

  @ParameterizedTest
  @CsvSource({
    "pl, windows-1250, Wyślij wiadomość",
    "pl, ISO-8859-2, Wyślij wiadomość",
    "cs, windows-1250, Počet",
    "sr_RS, windows-1250, Sačuvaj",
    "sr_RS, windows-1251, Сачувај",
    "hu, windows-1250, Első",
    "ru, windows-1251, Заказы и Java",
    "uk, windows-1251, Гість прийшов",
    "el, windows-1253, Αποθήκευση",
    "tr, windows-1254, Çıkış",
    "he, windows-1255, שמור",
    "ar, windows-1256, حفظ",
    "lt, windows-1257, Išsaugoti",
    "th, x-windows-874, บันทึก",
    "ja, windows-31j, 保存する表示",
    "ko, x-windows-949, 저장하기",
    "zh_CN, GBK, 保存文件",
    "zh_TW, x-windows-950, 儲存檔案"
  })
  void aBundleIsReadInItsLanguagesCodePage(String lang, String encoding, String text) {
    write("m_" + lang + ".properties", ("a=" + text).getBytes(Charset.forName(encoding)));
    write("m_en.properties", "a=A");
    assertThat(in(lang).text("a")).isEqualTo(text);
    assertThat(log.messages())
        .singleElement()
        .asString()
        .contains("m_" + lang + ".properties:1", "save it as UTF-8");
  }

  @ParameterizedTest
  @CsvSource({
    "ru, Café «OK»",
    "pl, Wróć",
    "cs, © dobrý",
    "pl, Español",
    "fr, «\u00a0créé\u00a0»",
    "pt, «IRMÃ»"
  })
  void latin1ThatMayBeMeantIsReadAsTheJdkReadsIt(String lang, String text) {
    String escaped = text.replace("ć", "\\u0107") + (text.contains("ñ") ? "\nb=\\u0142" : "");
    write("m_" + lang + ".properties", ("a=" + escaped).getBytes(Charset.forName("ISO-8859-1")));
    assertThat(in(lang).text("a")).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "ISO-8859-1", "UTF-16"})
  void xmlPropertiesAreReadAsTheJdkWritesThem(String encoding) throws IOException {
    Properties texts = new Properties();
    texts.putAll(Map.of("a", "<b>Sí</b> & 5 €", "b", "l''ami {0}"));
    try (OutputStream out = Files.newOutputStream(folder.resolve("shop_es.xml"))) {
      texts.storeToXML(out, "A note", encoding);
    }
    write("beans.xml", "<beans><properties><a/></properties>");
    assertThat(in("es").use("shop").html("a")).isEqualTo("<b>Sí</b> & 5 €");
    assertThat(log.messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[<!ENTITY e SYSTEM 'URL'>] | declares the entity e",
        "[<!ENTITY % e SYSTEM 'URL'> %e;] | declares the entity %e",
        "SYSTEM 'URL' | no entity &e;"
      })
  void xmlFetchesNothing(String doctype, String cause) {
    String url = write("other.txt", "<!ENTITY e 'fetched'>").toUri().toString();
    write(
        "m.xml",
        "<!DOCTYPE properties "
            + doctype.replace("URL", url)
            + "><properties><entry key='a'>&e;</entry></properties>");
    assertThatThrownBy(this::catalog).hasMessageContainingAll("m.xml:1", cause);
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
