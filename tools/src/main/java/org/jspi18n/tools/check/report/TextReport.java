package org.jspi18n.tools.check.report;

import static org.jspi18n.tools.check.report.Report.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspi18n.tools.check.report.Tally.Column;
import org.jspi18n.tools.check.rule.Finding;
import org.jspi18n.tools.check.rule.Kind;
import org.jspi18n.tools.translation.Standing.State;

/**
 * The report for a terminal. It ends with what matters most: first what was read, then the table,
 * the warnings, and the errors.
 */
record TextReport(
    Report report, Consumer<String> errors, Consumer<String> warnings, Consumer<String> others) {
  private static final int LONG_LIST_OF_ERRORS = 25;
  private static final int LONG_LIST_OF_WARNINGS = 10;
  private static final int SHOWN_OF_MANY_ERRORS = 15;
  private static final int SHOWN_OF_MANY_WARNINGS = 5;
  private static final int MOST_UNREAD_NAMED = 3;

  void print() {
    List<String> read = new ArrayList<>(report.bundles());
    for (Report.FileRead file : report.files()) {
      read.add(file.file() + ": " + file.id() + " in " + String.join(", ", file.languages()));
    }
    read.add(totals());
    printParagraph(read);
    if (!report.tallies().isEmpty()) {
      printParagraph(table());
    }
    Map<List<Object>, List<Finding>> groups =
        report.findings().stream()
            .filter(this::isListed)
            .sorted(Comparator.comparing(Finding::isError))
            .collect(
                Collectors.groupingBy(
                    finding -> List.of(finding.kind(), finding.isError()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    groups.values().forEach(this::printGroup);
    if (!groups.isEmpty()) {
      others.accept("");
    }
    report.notes().forEach(others);
    others.accept(summary());
  }

  /** What is untranslated is a column of the table, unless it fails the check. */
  private boolean isListed(Finding finding) {
    return finding.kind() != Kind.UNTRANSLATED_TERM
        || report.isError(finding)
        || report.style().listAll();
  }

  private void printGroup(List<Finding> group) {
    Finding first = group.get(0);
    List<List<Finding>> causes = byCause(group);
    int shown = causes.size();
    if (!report.style().listAll()
        && shown > (first.isError() ? LONG_LIST_OF_ERRORS : LONG_LIST_OF_WARNINGS)) {
      shown = first.isError() ? SHOWN_OF_MANY_ERRORS : SHOWN_OF_MANY_WARNINGS;
      // Those that show in the most languages are the ones to mend first.
      causes.sort(Comparator.comparing(cause -> -cause.size()));
    }
    causes.stream()
        .limit(shown)
        .map(this::lineOf)
        .forEach(report.isError(first) ? errors : warnings);
    int rest = causes.stream().skip(shown).mapToInt(List::size).sum();
    if (rest > 0) {
      others.accept(
          format("  ... and %,d more of %s; --list-all lists them", rest, first.kind().id()));
    }
    if (first.kind() == Kind.UNUSED_TERM) {
      doubtsOfUnused().forEach(others);
    }
  }

  private static List<List<Finding>> byCause(List<Finding> findings) {
    Map<Object, List<Finding>> causes = new LinkedHashMap<>();
    Map<Object, Integer> repeats = new HashMap<>();
    for (Finding finding : findings) {
      Finding.Topic topic = finding.topic();
      String cause = finding.cause();
      // A second of its kind in one language is a fault of its own.
      Object key =
          cause == null
              ? finding
              : List.of(
                  topic.dictionary(), topic.term(), cause, repeats.merge(topic, 1, Integer::sum));
      causes.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(finding);
    }
    return new ArrayList<>(causes.values());
  }

  private String lineOf(List<Finding> cause) {
    Finding first = cause.get(0);
    List<String> languages =
        cause.stream().map(each -> each.topic().language()).distinct().toList();
    String message =
        languages.size() == 1
            ? first.message()
            : format(
                "\"%s\" in %s %s",
                first.topic().term(),
                String.join(", ", languages),
                Objects.requireNonNull(first.cause()));
    return format(
        "%s: %s: %s [%s]",
        first.place(),
        report.severity(first),
        message.replaceAll("\\R|\\p{Cc}", " "),
        first.kind().id());
  }

  private List<String> doubtsOfUnused() {
    List<String> lines = new ArrayList<>();
    int wholly = report.totals().wholly();
    if (wholly > 0) {
      lines.add(
          format("  Uses whose whole term is computed may print some of these: %,d.", wholly));
    }
    List<String> unread = report.unread();
    int named =
        report.style().listAll() ? unread.size() : Math.min(unread.size(), MOST_UNREAD_NAMED);
    if (named > 0) {
      lines.add(
          "  What was not read may use some of these: "
              + String.join(", ", unread.subList(0, named))
              + (named < unread.size() ? format(" and %,d more.", unread.size() - named) : "."));
    }
    return lines;
  }

  private List<String> table() {
    StringBuilder titles = new StringBuilder(" ".repeat(10));
    StringBuilder units = new StringBuilder(format("%-10s", "Language"));
    for (Column column : report.columns()) {
      titles.append(format(" %15s", column.title()));
      units.append(format(" %7s %7s", "texts", "words"));
    }
    List<String> lines = new ArrayList<>(List.of(titles.toString(), units + "  Copies Coverage"));
    for (Tally tally : report.tallies()) {
      StringBuilder row = new StringBuilder(format("%-10s", tally.coverage().language()));
      for (Column column : report.columns()) {
        row.append(format(" %,7d %,7d", tally.texts(column), tally.words(column)));
      }
      lines.add(row + format(" %,7d %7d%%", tally.copies().size(), tally.coverage().percent()));
    }
    long trivial = report.translationsIn(State.TRIVIALLY_CHANGED);
    if (trivial > 0) {
      lines.add(
          format(
              "Counted as translated, since the source changed only in case, spacing or punctuation: %,d.",
              trivial));
    }
    long unrecorded = report.translationsIn(State.NOT_RECORDED);
    if (unrecorded > 0) {
      lines.add(
          format(
              "Not recorded, so they cannot be found outdated: %,d. Run track --write to record them.",
              unrecorded));
    }
    return lines;
  }

  private void printParagraph(List<String> lines) {
    lines.forEach(others);
    others.accept("");
  }

  private String totals() {
    Report.Totals totals = report.totals();
    return format(
            "Pages: %,d. Uses of terms: %,d, of which %,d computed and not checked.",
            totals.pages(), totals.uses(), totals.computed())
        + unlessZero(" Not checked, as their texts may be in no file: %,d more.", totals.unseen())
        + (totals.hardCoded().isPresent()
            ? format(" Hard-coded texts: %,d.", totals.hardCoded().getAsInt())
            : "");
  }

  private String summary() {
    long unlisted = report.findings().stream().filter(finding -> !isListed(finding)).count();
    return format("Errors: %,d. Warnings: %,d", report.errors(), report.warnings())
        + unlessZero(", of which %,d are the table's missing texts [untranslated-term]", unlisted)
        + "."
        + unlessZero(" Accepted by the baseline: %,d.", report.verdict().accepted().size())
        + unlessZero(" Ignored: %,d.", report.totals().ignored());
  }

  private static String unlessZero(String sentence, long count) {
    return count == 0 ? "" : format(sentence, count);
  }
}
