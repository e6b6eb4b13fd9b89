package org.jspi18n.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A page, to be written in each contender's way.
 *
 * @param includes how many included pages share its labels; 0 for none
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

  static final Scenario MAIN =
      new Scenario("main", "Main page", Terms.ofPage(200, MIX), 0, Contender.JSON);
  static final Scenario PLAIN =
      new Scenario(
          "plain", "Only plain labels", Terms.ofPage(200, List.of(Kind.PLAIN)), 0, Contender.JSON);

  /** The filter is mapped to our pages of this id alone: peers need none. */
  static final String FILTERED = "filtered";

  static final List<Scenario> ALL =
      List.of(
          MAIN,
          PLAIN,
          new Scenario(
              "values",
              "Only labels with values",
              Terms.ofPage(60, List.of(Kind.ONE_VALUE, Kind.ONE_VALUE, Kind.TWO_VALUES)),
              0,
              Contender.JSON),
          new Scenario("bundle", "Main page from `.properties`", MAIN.terms(), 0, Contender.BUNDLE),
          new Scenario("unscoped", "Main page with no scope", MAIN.terms(), 0, Contender.NO_SCOPE),
          new Scenario(
              "plurals",
              "Plurals, against `{0,choice}`",
              Terms.ofPage(60, List.of(Kind.PLURAL)),
              0,
              Contender.JSON),
          new Scenario(
              "formats",
              "Numbers and dates",
              Terms.ofPage(60, List.of(Kind.NUMBER, Kind.DATE)),
              0,
              Contender.JSON),
          new Scenario(
              "bundleFormats",
              "Numbers and dates from `.properties`",
              Terms.ofPage(60, List.of(Kind.NUMBER, Kind.DATE)),
              0,
              Contender.BUNDLE),
          new Scenario("includes", "50 scopes in includes", MAIN.terms(), 50, Contender.JSON),
          new Scenario(
              FILTERED, "A request through the filter", Terms.ofPage(20, MIX), 0, Contender.JSON));

  /** Its files for a contender, by path. The first is the page. */
  Map<String, String> files(Contender contender) {
    // Scenarios with the same labels share their rivals' pages, which are slow to compile.
    String owner =
        contender == ours ? id : "rivals" + includes + Integer.toHexString(terms.hashCode());
    String folder = "/" + owner + "/" + contender + "/";
    StringBuilder page =
        new StringBuilder(contender.setUp().replace("SCOPE", includes > 0 ? "request" : "page"));
    Map<String, String> files = new LinkedHashMap<>();
    files.put(folder + "page.jsp", "");
    for (int i = 0; i < includes; i++) {
      int each = terms.size() / includes;
      files.put(
          folder + i + ".jsp",
          Contender.DIRECTIVES + contender.labels(terms.subList(i * each, (i + 1) * each)));
      page.append("<jsp:include page='").append(i).append(".jsp'/>");
    }
    files.put(
        folder + "page.jsp",
        Contender.DIRECTIVES + page + (includes > 0 ? "" : contender.labels(terms)));
    return files;
  }
}
