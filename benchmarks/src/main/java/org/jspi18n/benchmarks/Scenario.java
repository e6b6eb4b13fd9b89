package org.jspi18n.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A page, to be written in each contender's way.
 *
 * @param includes how often it includes a page of its terms; 0 if it holds them itself
 */
record Scenario(String id, String title, List<Integer> terms, int includes, Contender ours) {
  private static final List<Kind> MIX =
      List.of(
          Kind.PLAIN,
          Kind.PLAIN,
          Kind.ONE_VALUE,
          Kind.PLAIN,
          Kind.PLAIN,
          Kind.TWO_VALUES,
          Kind.PLAIN,
          Kind.ONE_VALUE,
          Kind.PLAIN,
          Kind.PLAIN);
  private static final List<Integer> FORMATTED = Terms.ofPage(60, List.of(Kind.NUMBER, Kind.DATE));

  static final Scenario MAIN =
      new Scenario("main", "Main page", Terms.ofPage(200, MIX), 0, Contender.JSON);

  /** The filter is mapped to our page of this id alone: peers need none. */
  static final Scenario FILTERED =
      new Scenario(
          "filtered", "A request through the filter", Terms.ofPage(20, MIX), 0, Contender.JSON);

  static final List<Scenario> ALL =
      List.of(
          MAIN,
          new Scenario(
              "migrated", "Main page as `migrate` writes it", MAIN.terms(), 0, Contender.MIGRATED),
          new Scenario(
              "extracted",
              "Main page as `extract` writes it",
              MAIN.terms(),
              0,
              Contender.EXTRACTED),
          new Scenario(
              "plurals",
              "Plurals, against `{0,choice}`",
              Terms.ofPage(20, List.of(Kind.PLURAL)),
              0,
              Contender.JSON),
          new Scenario("formats", "Numbers and dates", FORMATTED, 0, Contender.JSON),
          new Scenario(
              "bundleFormats",
              "Numbers and dates from `.properties`",
              FORMATTED,
              0,
              Contender.BUNDLE),
          new Scenario(
              "includes", "20 scopes in includes", Terms.ofPage(10, MIX), 20, Contender.JSON),
          FILTERED);

  int labels() {
    return terms.size() * Math.max(1, includes);
  }

  /** Its files for a contender, by path. The first is the page. */
  Map<String, String> files(Contender contender) {
    // Scenarios with the same labels share their rivals' pages, which are slow to compile.
    String owner =
        contender == ours ? id : "rivals" + includes + Integer.toHexString(terms.hashCode());
    String folder = "/" + owner + "/" + contender + "/";
    String start = contender.directives() + contender.setUp(includes > 0);
    Map<String, String> files = new LinkedHashMap<>();
    files.put(
        folder + "page.jsp",
        start
            + (includes > 0
                ? "<jsp:include page='part.jsp'/>".repeat(includes)
                : contender.labels(terms)));
    if (includes > 0) {
      files.put(folder + "part.jsp", contender.directives() + contender.labels(terms));
    }
    return files;
  }
}
