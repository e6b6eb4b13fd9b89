package org.jspi18n.tools.check.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspi18n.tools.check.rule.Finding;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.Standing.State;

/** The report for a terminal: {@code file:line: message}, with long lists summed up. */
record TextReport(
    Report report, Consumer<String> errors, Consumer<String> warnings, Consumer<String> others) {
  private static final int LONG_LIST_OF_ERRORS = 25;
  private static final int LONG_LIST_OF_WARNINGS = 10;
  private static final int SHOWN_OF_A_LONG_LIST = 5;

  void print() {
    Map<List<Object>, List<Finding>> groups =
        report.findings().stream()
            .collect(
                Collectors.groupingBy(
                    finding -> List.of(finding.kind(), finding.group()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    groups.values().forEach(this::printGroup);
    if (!groups.isEmpty()) {
      others.accept("");
    }
    printParagraph(report.bundles());
    printParagraph(
        report.files().stream()
            .map(
                file ->
                    file.file() + ": " + file.id() + " in " + String.join(", ", file.languages()))
            .toList());
    printParagraph(List.of(summary()));
    others.accept(format("%-12s %10s %8s %9s", "Language", "Translated", "Missing", "Coverage"));
    for (Coverage each : report.coverage()) {
      others.accept(
          format(
              "%-12s %,10d %,8d %8d%%",
              each.language(),
              each.translated().size(),
              each.in(State.MISSING).size(),
              each.percent()));
    }
  }

  private void printGroup(List<Finding> group) {
    Finding first = group.get(0);
    boolean isLong =
        group.size() > (first.kind().isError() ? LONG_LIST_OF_ERRORS : LONG_LIST_OF_WARNINGS);
    for (Finding finding : isLong ? group.subList(0, SHOWN_OF_A_LONG_LIST) : group) {
      (report.isError(finding) ? errors : warnings)
          .accept(
              finding.place()
                  + ": "
                  + report.severity(finding)
                  + ": "
                  + finding.message().replaceAll("\\R", " "));
    }
    if (isLong) {
      others.accept(
          format(
              "  ... and %,d more of %s %s; --format json lists all",
              group.size() - SHOWN_OF_A_LONG_LIST, first.kind().id(), first.group()));
    }
  }

  private void printParagraph(List<String> lines) {
    lines.forEach(others);
    if (!lines.isEmpty()) {
      others.accept("");
    }
  }

  private String summary() {
    Report.Totals totals = report.totals();
    return format(
            "Errors: %,d. Warnings: %,d. Pages: %,d. Uses of terms: %,d, of which %,d computed and not checked.",
            report.errors(), report.warnings(), totals.pages(), totals.uses(), totals.computed())
        + (totals.unseen() == 0
            ? ""
            : format(" Not checked, as their texts may be in no file: %,d more.", totals.unseen()))
        + (totals.hardCoded().isPresent()
            ? format(" Hard-coded texts: %,d.", totals.hardCoded().getAsInt())
            : " Hard-coded texts could not be counted; --hard-coded shows why.");
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotation is not on the class path.
  private static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }
}
