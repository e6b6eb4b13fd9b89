package org.jspi18n.tools.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The report for a terminal: {@code file:line: message}, with long lists summed up. */
final class TextReport {
  private static final int LONG_LIST_OF_ERRORS = 25;
  private static final int LONG_LIST_OF_WARNINGS = 10;
  private static final int SHOWN_OF_A_LONG_LIST = 5;

  private TextReport() {}

  static String of(Report report) {
    StringBuilder text = new StringBuilder();
    Map<List<Object>, List<Finding>> groups =
        report.findings().stream()
            .collect(
                Collectors.groupingBy(
                    finding -> List.of(finding.kind(), finding.group()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<Finding> group : groups.values()) {
      Finding first = group.get(0);
      boolean isLong =
          group.size() > (first.kind().isError() ? LONG_LIST_OF_ERRORS : LONG_LIST_OF_WARNINGS);
      for (Finding finding : isLong ? group.subList(0, SHOWN_OF_A_LONG_LIST) : group) {
        text.append(
            line(
                "%s:%d: %s: %s",
                finding.file(),
                finding.line(),
                report.severity(finding),
                finding.message().replaceAll("\\R", " ")));
      }
      if (isLong) {
        text.append(
            line(
                "  ... and %,d more of %s %s; --format json lists all",
                group.size() - SHOWN_OF_A_LONG_LIST, first.kind().id(), first.group()));
      }
    }
    text.append(groups.isEmpty() ? "" : "\n");
    text.append(
        line(
            "Errors: %,d. Warnings: %,d. Pages: %,d. Uses of terms: %,d, of which %,d computed and not checked.",
            report.errors(), report.warnings(), report.pages(), report.uses(), report.computed()));
    text.append(line("\n%-12s %10s %8s %9s", "Language", "Translated", "Missing", "Coverage"));
    for (Coverage each : report.coverage()) {
      text.append(
          line(
              "%-12s %,10d %,8d %8d%%",
              each.language(), each.translated(), each.missing().size(), each.percent()));
    }
    return text.toString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotation is not on the class path.
  private static String line(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments) + "\n";
  }
}
