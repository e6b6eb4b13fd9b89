package org.jspi18n.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Io;
import org.jspi18n.it.harness.Library;
import org.jspi18n.it.harness.Server;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * What the standalone jar leaves out of ICU changes no output. The ordinary jar is given the whole
 * of the same ICU release to compare with, so that their CLDR data agree everywhere.
 */
class StandaloneIT {
  private static final List<String> NUMBER_FORMATS =
      List.of(
          "number",
          "integer",
          "percent",
          "currency",
          "currency, JPY",
          "spellout",
          "ordinal",
          "number, #,##0.00 ¤¤¤",
          "number, ::compact-short",
          "number, ::compact-long",
          "number, ::scientific",
          "number, ::permille sign-always",
          "number, ::numbering-system/deva",
          "number, ::currency/EUR unit-width-full-name",
          "number, ::currency/CHF sign-accounting precision-currency-cash",
          "number, ::currency/USD unit-width-narrow",
          "number, ::unit/kilometer-per-hour unit-width-full-name",
          "number, ::unit/foot-and-inch",
          "number, ::unit/meter usage/road");

  private static final List<String> DATE_FORMATS =
      List.of(
          "date, short",
          "date",
          "date, long",
          "time, short",
          "time, long",
          "datetime",
          "datetime, full",
          "date, ::yMMMEd",
          "time, ::Bhm",
          "date, ::GGGGyQQQQ",
          "datetime, w W e LLLL cccc b zzzz vvvv v VVV VVVV OOOO XXX U r");

  private static final List<String> TEXTS =
      Stream.of(
              NUMBER_FORMATS.stream().map(format -> "${n, " + format + "}"),
              DATE_FORMATS.stream().map(format -> "${d, " + format + "}"),
              Stream.of(
                  "${s, upper} ${s, lower} ${s, url}",
                  "${list}",
                  "{{list, list(type: disjunction)}} {{list, list(type: unit; style: narrow)}}",
                  "{{n, relativetime(hour)}} {{n, relativetime(numeric: auto)}}",
                  "{{n, number(style: unit; unit: megabyte; unitDisplay: long)}}",
                  "{{d, datetime(timeStyle: full; hour12: false)}}",
                  "{n, plural, zero {0} one {1} two {2} few {f} many {m} other {#}}",
                  "{n, selectordinal, zero {0} one {1} two {2} few {f} many {m} other {#}}"))
          .flatMap(texts -> texts)
          .toList();

  private static final String PAGE =
      """
      <i18n:scope lang='${param.lang}'>${i18n.lang} ${i18n.dir}
        <c:forEach items='${i18n.languages}' var='each'><c:if test='${each.current}'> ${each.name}</c:if></c:forEach>
        <c:forEach items='${[1, 22, -1234567.891]}' var='n'><c:forEach begin='0' end='LAST' var='i'>
          <% out.println(); %>${i}: <i18n:label term='t${i}' n='${n}' s='Iıİi ßάΣ' list='${["a", "b", "c"]}' d='<%= java.time.ZonedDateTime.parse("2024-07-09T15:04:05-07:00[America/Vancouver]") %>'/>
        </c:forEach></c:forEach>
      </i18n:scope>
      """
          .replace("LAST", String.valueOf(TEXTS.size() - 1));

  /** ICU has a file for each locale, and for each old name of one. */
  private static List<String> everyLocale() throws IOException {
    try (ZipFile icu = new ZipFile(Container.jars("icu-of-standalone").get(0).toFile())) {
      return icu.stream()
          .map(ZipEntry::getName)
          .filter(
              name -> name.matches(".*/icudata/[a-z]{2,3}(_[A-Z][a-z]{3})?(_[A-Z\\d]{2,3})?\\.res"))
          .map(name -> name.replaceAll(".*/|\\.res", "").replace('_', '-'))
          .toList();
    }
  }

  private static WebApp printing(WebApp app, List<String> locales) {
    String texts =
        IntStream.range(0, TEXTS.size())
            .mapToObj(i -> "t" + i + ": '" + TEXTS.get(i) + "'\n")
            .collect(Collectors.joining("", "joints: auto\n", ""));
    // Plurals and lists follow the language of the text, so each needs the texts as its own.
    locales.forEach(locale -> app.dictionary("texts/" + locale + ".yml", texts));
    return app.page("index.jsp", PAGE).deploy();
  }

  private static void assertSameOutput(List<String> locales, WebApp one, WebApp other) {
    WebApp whole = printing(one.library(Library.ORDINARY).jars("icu-of-standalone"), locales);
    WebApp cut = printing(other.library(Library.STANDALONE), locales);
    for (String locale : locales) {
      String path = "/index.jsp?lang=" + locale;
      assertThat(cut.get(path).text().lines())
          .as(locale)
          .hasSize(1 + 3 * TEXTS.size())
          .containsExactlyElementsOf(whole.get(path).text().lines().toList());
    }
    assertThat(cut.get("/index.jsp?lang=de").text())
        .contains(
            "Deutsch",
            "zwanzig",
            "22,00 Euro",
            "Kilometer pro Stunde",
            "Westküsten-Sommerzeit",
            "a, b und c")
        .contains("in 22 Stunden")
        .doesNotContain("${", "{{");
  }

  @Test
  void printsAsAWholeIcuDoesInLocalesOfEachKind() {
    assertSameOutput(
        List.of("de", "en-GB", "ar-EG", "el", "fa", "ja", "ru", "th-TH", "tr", "zh-Hant-TW"),
        Container.TOMCAT_10.newApp(),
        Container.TOMCAT_10.newApp());
  }

  @Test
  @Tag("servers")
  void printsAsAWholeIcuDoesInEveryLocale() throws IOException {
    List<String> locales = everyLocale();
    assertThat(locales).hasSizeGreaterThan(850);
    try (Server server = Container.TOMCAT_10.start()) {
      assertSameOutput(locales, server.newApp(), server.newApp());
    }
  }

  /** The tests' own JVM has records, which the jar was compiled without. */
  @Test
  void readsARecordAndWarns() throws IOException {
    Path classes = Io.newFolder("record");
    Path source =
        Io.write(
            classes.resolve("User.java"),
            "package shop; public record User(String name) {}".getBytes(UTF_8));
    ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString());
    WebApp app =
        Container.TOMCAT_10
            .newApp()
            .library(Library.STANDALONE)
            .withoutJstl()
            .file(
                "WEB-INF/classes/shop/User.class",
                Files.readAllBytes(classes.resolve("User.class")))
            .dictionary("en.yml", "hi: Hi ${user.name}")
            .deploy();
    String page =
        """
        <i18n:label term='hi' user='<%= Class.forName("shop.User").getConstructors()[0].newInstance("Bo") %>'/>
        <i18n:label term='gone' var='unused'/>
        """;
    assertThat(app.render(page, "Accept-Language: en")).isEqualTo("Hi Bo");
    assertThat(app.log()).contains("gone");
  }
}
