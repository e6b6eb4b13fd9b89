package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CheckReportsTest extends CheckCommandTest {
  private static String terms(int count, String text) {
    return IntStream.range(0, count)
        .mapToObj(i -> "t" + i + ": " + text + "\n")
        .collect(Collectors.joining());
  }

  /** Arabic has 9 translations, one a copy, and one that is outdated. */
  @BeforeEach
  void writeAnApplication() {
    dictionary("en.yml", terms(39, "one two <é>") + "cart: Your <old> cart");
    dictionary("ar.yml", terms(8, "b") + "t8: one two <é>\ncart: سلة");
    write("my page.jsp", HEAD + "<x:label term='cart'/>\n<x:label term='gone'/>");
    run("track", "--write");
    dictionary("en.yml", terms(39, "one two <é>") + "cart: Your new cart");
  }

  @Test
  void theTextIsShortAndEndsWithTheErrors() {
    List<String> lines = run("check").lines().toList();

    assertThat(lines).hasSizeLessThan(20).noneMatch(line -> line.contains("is untranslated"));
    assertThat(lines).anyMatch(line -> line.matches("ar +9 +18 +1 +3 +30 +60 +1 +25%"));
    assertThat(lines).contains("  ... and 34 more of unused-term; --list-all lists them");
    assertThat(lines)
        .endsWith(
            "my page.jsp:2: error: no dictionary has the term \"gone\" [missing-term]",
            "",
            "Errors: 1. Warnings: 70, of which 30 are the table's missing texts [untranslated-term].");
    assertThat(findings()).hasSize(71);
  }

  @Test
  void whatFailsAStrictRunIsListedAndTheWorstLast() {
    assertThat(run("check", "--strict"))
        .containsSubsequence(
            "error: \"t9\" is untranslated in ar",
            "25 more of untranslated-term",
            "[missing-term]",
            "Errors: 71.");
  }

  @Test
  void oneCauseIsOneLineInAnyNumberOfLanguages() {
    dictionary("en.yml", "cart: ${n} ${@none}");
    dictionary("ar.yml", "cart: a\ncart: b ${@none}");
    dictionary("fr.yml", "cart: a\ncart: b\ncart: c ${@none}");

    assertThat(findings("--ignore", "missing-term,unpassed-variable"))
        .containsExactly(
            "ar.yml:2: warning: \"cart\" in ar, fr is defined twice",
            "fr.yml:3: warning: duplicate term \"cart\" replaces the one at fr.yml:2",
            "ar.yml:2: warning: \"cart\" in ar, fr drops the variable n",
            "ar.yml:2: error: \"cart\" in ar, en, fr has a reference to \"none\", which no dictionary has");
    assertThat(termsWith("broken-reference")).hasSize(3);
  }

  @Test
  void theJsonHasEveryFindingAndItsReleasedFields() {
    JsonNode json = json();

    assertThat(json.fieldNames())
        .toIterable()
        .contains(
            "errors",
            "warnings",
            "pages",
            "uses",
            "computedUses",
            "unseenUses",
            "hardCodedTexts",
            "bundles");
    assertThat(json.get("findings")).hasSize(71);
    assertThat(json.at("/findings/1").toString())
        .startsWith(
            "{\"severity\":\"warning\",\"kind\":\"outdated-translation\",\"file\":\"WEB-INF/i18n/ar.yml\",\"line\":10,\"message\":");
    assertThat(json.at("/coverage/0").toString().replace('"', '\''))
        .isEqualTo(
            "{'language':'ar','translated':10,'total':40,'percent':25,'copies':1,'notRecorded':0,'triviallyChanged':0,"
                + "'texts':{'translated':9,'drafts':0,'outdated':1,'missing':30},"
                + "'words':{'translated':18,'drafts':0,'outdated':3,'missing':60}}");
  }

  @Test
  void sarifNamesFilesFromTheRepositorysRootAndKnowsAFindingAgain() throws IOException {
    Path root = webapp;
    Files.createDirectories(root.resolve(".git"));
    webapp = Files.createDirectories(root.resolve("shop"));
    Files.move(root.resolve("WEB-INF"), webapp.resolve("WEB-INF"));
    write("my page.jsp", HEAD + "<x:label term='gone'/>\n<x:label term='gone'/>");

    JsonNode run = sarif().at("/runs/0");
    JsonNode first = run.at("/results/0");
    assertThat(exitCode).isOne();
    assertThat(run.get("results")).hasSize(json().get("findings").size());
    assertThat(run.at("/tool/driver/rules/" + first.get("ruleIndex") + "/id"))
        .isEqualTo(first.get("ruleId"));
    assertThat(first.get("level").asText()).isEqualTo("error");
    assertThat(first.at("/locations/0/physicalLocation").toString().replace('"', '\''))
        .isEqualTo(
            "{'artifactLocation':{'uri':'shop/my%20page.jsp','uriBaseId':'SRCROOT'},'region':{'startLine':1}}");
    assertThat(run.findValuesAsText("finding/v1")).doesNotHaveDuplicates();

    write("my page.jsp", HEAD + "\n\n<x:label term='gone'/>");
    assertThat(sarif().at("/runs/0/results/0/partialFingerprints"))
        .isEqualTo(first.get("partialFingerprints"));
    dictionary("en.yml", "cart: Cart of {0}");
    assertThat(sarif().findValuesAsText("text")).anyMatch(text -> text.endsWith("Cart of {{0}}\""));
    JsonNode nowhere = sarif("--bundles", "Gone").at("/runs/0/results/0");
    assertThat(nowhere.has("locations")).isFalse();
    assertThat(nowhere.at("/message/text").asText()).startsWith("the command line: ");
  }

  private JsonNode sarif(String... options) throws IOException {
    return new ObjectMapper().readTree(run("check", ArrayUtils.add(options, "--format=sarif")));
  }

  @Test
  void thePageShowsOldAndNewSideBySideAndIsNoUseOfItsTerms() throws IOException {
    Path html = webapp.resolve("out/report.html");
    write("out/report.json", run("check", "--html", html.toString(), "--format", "json"));

    Document report = Jsoup.parse(html.toFile());
    assertThat(report.select(".tally tr").get(2).select("td").eachText())
        .containsExactly("9", "18", "1", "3", "30", "60", "1");
    assertThat(report.select(".outdated-texts td").eachText())
        .containsExactly("cart", "Your <old> cart", "Your new cart", "سلة");
    assertThat(report.select("del, ins").eachText()).containsExactly("<old>", "new");
    assertThat(report.select(".outdated-texts [dir=rtl]").text()).isEqualTo("سلة");
    assertThat(report.select(".missing-texts td").eachText())
        .hasSize(60)
        .startsWith("t9", "one two <é>");
    assertThat(report.select(".copies-texts code").text()).isEqualTo("t8");
    assertThat(report.select("[src], [href], script")).isEmpty();
    assertThat(termsWith("unused-term")).hasSize(39);
  }
}
