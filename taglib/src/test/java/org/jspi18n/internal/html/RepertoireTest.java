package org.jspi18n.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepertoireTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      value = {
        "ISO-8859-1¦é Д € 😀¦é &#1044; &#8364; &#128512;",
        "windows-1251¦é Д €¦&#233; Д €",
        "US-ASCII¦<a title='é' onclick=\"go('é')\">¦<a title='&#233;' onclick=\"go('&#233;')\">",
        "latin1¦<script>'Д😀'</script>Д¦<script>'\\u0414\\ud83d\\ude00'</script>&#1044;",
        "latin1¦<script>'\\Д\\\\Д'</script>¦<script>'\\u0414\\\\\\u0414'</script>",
        "latin1¦<style>a{content:'Дa'}</style>¦<style>a{content:'\\414 a'}</style>",
        "latin1¦<textarea>Д</textarea>¦<textarea>&#1044;</textarea>",
        "latin1¦\ud83d.¦&#65533;.",
        "UTF-16¦Д😀¦Д😀",
        "GB18030¦Д😀¦Д😀",
        "no such name¦Д¦&#1044;"
      })
  void eachPlaceGetsTheEscapeThatItReads(String charset, String html, String expected) {
    assertThat(Repertoire.of(charset).inMarkup(html)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"Shift_JIS", "EUC-JP", "windows-31j"})
  void aYenSignDoesNotBecomeABackslash(String charset) {
    assertThat(Repertoire.of(charset).inScript("日¥")).isEqualTo("日\\u00a5");
  }

  @Provide
  Arbitrary<String> markup() {
    return Arbitraries.of(
            "Д",
            "é",
            "日",
            "😀",
            "¥",
            "\u202f",
            "&",
            "&amp",
            "&#",
            "a",
            " ",
            "<b>",
            "</b>",
            "<i title='",
            "'>",
            "<textarea>",
            "</textarea>")
        .list()
        .ofMaxSize(12)
        .map(pieces -> "<p>" + String.join("", pieces));
  }

  @Provide
  Arbitrary<String> charsets() {
    return Arbitraries.of("ISO-8859-1", "US-ASCII", "windows-1251", "Shift_JIS", "GBK");
  }

  @Property(seed = "20", tries = 2000)
  void aBrowserReadsWhatItWouldReadInUtf8(
      @ForAll("markup") String html, @ForAll("charsets") String name) {
    Charset charset = Charset.forName(name);
    String received = new String(Repertoire.of(name).inMarkup(html).getBytes(charset), charset);
    assertThat(Jsoup.parse(received).wholeText()).isEqualTo(Jsoup.parse(html).wholeText());
    assertThat(Jsoup.parse(received).select("i").eachAttr("title"))
        .isEqualTo(Jsoup.parse(html).select("i").eachAttr("title"));
  }
}
