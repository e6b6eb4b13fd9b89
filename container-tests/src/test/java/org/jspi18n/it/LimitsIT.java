package org.jspi18n.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspi18n.it.harness.Container;
import org.jspi18n.it.harness.Io;
import org.jspi18n.it.harness.Server;
import org.jspi18n.it.harness.WebApp;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each limit, under a heap that could not hold what it refuses. */
class LimitsIT {
  private static Server server;

  @BeforeAll
  static void start() {
    server =
        Container.TOMCAT_10.start(
            "-Xmx96m",
            "-XX:TieredStopAtLevel=4",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:SoftRefLRUPolicyMSPerMB=1000000");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  @Test
  void aFilePastALimitIsRefusedByName() {
    String aliases =
        lines(
            12,
            i ->
                "l%d: &l%<d {%s}"
                    .formatted(
                        i + 1, lines(9, k -> "k" + k + ": *l" + i + ",").replace('\n', ' ')));
    WebApp app =
        server
            .newApp()
            .setting("i18n.locations", "/WEB-INF/i18n, classpath:packed")
            .dictionary("big.json", " ".repeat((32 << 20) + 1))
            .file("WEB-INF/lib/packed.jar", Io.zip(Map.of("packed/big.yml", new byte[200 << 20])))
            .dictionary("deep.json", "{\"a\":".repeat(100_000))
            .dictionary("deep.yml", "[".repeat(100_000))
            .dictionary("laughs.yml", "l0: &l0 ha\n" + aliases)
            .dictionary("many.json", "{" + lines(1_000_001, i -> "\"" + i + "\":1,") + "}")
            .dictionary("many.properties", lines(1_000_001, i -> i + "=1"))
            .deploy();
    assertThat(app.log())
        .containsPattern("big.json: .*32 MB")
        .containsPattern("big.yml: .*32 MB")
        .containsPattern("deep.json:1:\\d+: .*64 levels")
        .containsPattern("deep.yml:1:\\d+: .*64 levels")
        .containsPattern("laughs.yml:\\d+:\\d+: .*1,000,000 terms")
        .containsPattern("many.json:1000001:\\d+: .*1,000,000 terms")
        .containsPattern("many.properties:1000001:1: .*1,000,000 terms");
  }

  @Test
  void aTextOrAHeaderPastALimitIsCutShort() {
    WebApp app =
        server
            .newApp()
            .dictionary(
                "en.yml",
                lines(12, i -> "t" + i + ": " + ("${@t" + (i + 1) + "}").repeat(10))
                    + "\nt12: 0123456789")
            .dictionary("de.json", "{\"a\":".repeat(64) + "\"deep\"" + "}".repeat(64))
            .deploy();
    assertThat(app.render("<i18n:label term='t0'/>")).hasSizeBetween(1 << 20, (1 << 20) + 10);
    assertThat(app.log()).contains("references stop at 1 MB");
    assertThat(app.render("<i18n:label term='a'/>", "Accept-Language: " + "ja,".repeat(31) + "de"))
        .isEqualTo("deep");
    assertThat(app.render("<i18n:label term='a'/>", "Accept-Language: " + "ja,".repeat(32) + "de"))
        .isEqualTo("A");
    app.undeployFreesClassLoader();
  }

  @Test
  void aVisitorWhoNamesSectionsLeavesMemoryFlat() {
    WebApp app =
        server
            .newApp()
            .dictionary(
                "en.properties",
                "top=Top\n" + lines(150_000, i -> "all.page" + i / 50 + ".t" + i + "=x"))
            .deploy();
    String path =
        app.pathOf(
            """
        <% for (int i = 0; i < Integer.parseInt(request.getParameter("n")); i++) { %>
          <i18n:scope section='<%= i % 2 == 0 ? "made.up" + i : "all.page" + i / 2 %>'>
            <i18n:label term="top" var="v"/><i18n:label term='<%= "t" + i * 25 %>' var="v"/>
          </i18n:scope>
        <% } %><i18n:label term="${param.term}"/>
        """);
    assertThat(app.get(path + "?n=2&term=top").text()).isEqualTo("Top");
    long before = server.usedHeap();
    assertThat(app.get(path + "?n=20000&term=all").text()).isEqualTo("All");
    assertThat(server.usedHeap() - before).isLessThan(3 << 20);
    app.undeployFreesClassLoader();
  }

  @Test
  @Tag("slow")
  void madeUpVariantsAndExtensionsLeaveMemoryFlat() {
    WebApp app =
        server
            .newApp()
            .dictionary("common.yml", "n: ${n, number}")
            .dictionary("old.properties", "o={0,number}")
            .deploy();
    String path =
        app.pathOf(
            """
        <% String[] regions = java.util.Locale.getISOCountries();
           String[] digits = "arab beng deva fullwide hanidec khmr mymr telu thai tibt".split(" ");
           for (int i = Integer.parseInt(request.getParameter("from")); i % 20000 < 19999; i++) {
             String real = "en-u-nu-" + digits[i % 10] + "-rg-" + regions[i / 10 % 240] + "zzzz-hc-h" + (11 + i / 2400 % 14); %>
          <i18n:scope lang='<%= request.getParameter("real") != null ? real : "de-v" + (10000 + i) + "-u-nu-n" + (100 + i) %>'>
            <i18n:label term="n" n="${1}" var="v"/><i18n:label term="o" arg0="${1}" var="v"/>
          </i18n:scope>
        <% } %><i18n:scope lang="ar-EG-u-nu-latn"><i18n:label term="n" n="${1234}"/></i18n:scope>
        """);
    assertThat(app.get(path + "?from=0").text()).as("after made-up ones").isEqualTo("1,234");
    assertThat(app.get(path + "?from=0&real=1").text()).as("one in use stays").isEqualTo("1,234");
    long before = server.usedHeap();
    app.get(path + "?from=20000").text();
    app.get(path + "?from=20000&real=1").text();
    // The cache of resolvers fills and empties within that.
    assertThat(server.usedHeap() - before).isLessThan(6 << 20);
    assertThat(app.log()).containsOnlyOnce("locales with Unicode extensions have been used");
    app.undeployFreesClassLoader();
  }

  @Test
  @Tag("slow")
  void aMillionMadeUpTermsAndLanguagesLeaveMemoryFlat() {
    WebApp app =
        server
            .newApp()
            .filter()
            .setting("i18n.cookie", "")
            .dictionary("en.yml", "n: ${n, number}")
            .deploy();
    String path =
        app.pathOf(
            """
        <% int from = Integer.parseInt(request.getParameter("from"));
           for (int i = from; i < from + 100000; i++) {
             String letters = "" + (char) ('a' + i % 26) + (char) ('a' + i / 26 % 26);
             String lang = i % 2 == 0 ? letters + "-x-" + i : letters + (char) ('a' + i / 676 % 26) + "-" + (100 + i / 17576);
             org.jspi18n.web.I18n.setLanguage(request, response, lang); %>
          <i18n:scope lang="<%= lang %>" fallbackLang="en"><i18n:label term='<%= "gone" + i %>' var="v"/><i18n:label term="n" n="<%= i %>" var="v"/></i18n:scope>
        <% } %>done
        """);
    assertThat(app.get(path + "?from=0").text()).isEqualTo("done");
    long before = server.usedHeap();
    for (int from = 100_000; from <= 1_000_000; from += 100_000) {
      assertThat(app.get(path + "?from=" + from).text()).isEqualTo("done");
    }
    // Under three bytes for each: the bounded caches fill and empty within that.
    assertThat(server.usedHeap() - before).isLessThan(3 << 20);
    assertThat(app.log()).contains("no more are logged").hasSizeLessThan(2 << 20);
    app.undeployFreesClassLoader();
  }
}
