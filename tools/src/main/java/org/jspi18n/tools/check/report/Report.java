package org.jspi18n.tools.check.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Inspector;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.check.rule.Finding;
import org.jspi18n.tools.check.rule.Subject;
import org.jspi18n.tools.check.usage.Use;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.webapp.Webapp;

/**
 * What {@code check} found.
 *
 * @param bundles what the frameworks' bundles are, and where they were found
 * @param files none unless they were asked for
 */
public record Report(
    List<Finding> findings,
    List<Coverage> coverage,
    Language defaultLanguage,
    Totals totals,
    List<String> bundles,
    List<FileRead> files,
    boolean strict) {
  /**
   * What was looked at.
   *
   * @param unseen the uses whose terms are not computed, and may be in a dictionary that the tools
   *     cannot see
   */
  public record Totals(int pages, int uses, int computed, int unseen, OptionalInt hardCoded) {}

  /** A file that was read, and as what. */
  public record FileRead(String file, String id, List<String> languages) {}

  /** Sorts a run's findings, and counts what it looked at. */
  public static Report of(
      Subject subject,
      List<Coverage> coverage,
      OptionalInt hardCoded,
      boolean strict,
      boolean listFiles) {
    Webapp webapp = subject.webapp();
    Inspector inspector = subject.translations().inspector();
    Comparator<Finding> order =
        Comparator.comparing(Finding::kind)
            .thenComparing(Finding::group)
            .thenComparing(finding -> finding.place().file())
            .thenComparing(finding -> finding.place().line());
    List<Use> uses = subject.usage().uses();
    List<Use> literal = uses.stream().filter(use -> use.term() != null).toList();
    long unseen =
        literal.stream()
            .filter(
                use -> !use.scope().isVisible() && subject.lookups().findInAnyLanguage(use) == null)
            .count();
    List<FileRead> files = new ArrayList<>();
    for (Inspector.File file : listFiles ? inspector.files() : List.<Inspector.File>of()) {
      List<String> tags = file.languages().stream().map(Language::tag).toList();
      files.add(new FileRead(webapp.nameOf(file.resource()), file.id(), tags));
    }
    Totals totals =
        new Totals(
            webapp.pages().all().size(),
            uses.size(),
            uses.size() - literal.size(),
            (int) unseen,
            hardCoded);
    return new Report(
        subject.findings().stream().distinct().sorted(order).toList(),
        coverage,
        inspector.defaultLanguage(),
        totals,
        webapp.bundles().describe(),
        files,
        strict);
  }

  /** Gives each line of the text report to the receiver for its severity. */
  public void print(Consumer<String> errors, Consumer<String> warnings, Consumer<String> others) {
    new TextReport(this, errors, warnings, others).print();
  }

  /** How many findings fail the check. */
  public int errors() {
    return (int) findings.stream().filter(this::isError).count();
  }

  public String asJson() throws IOException {
    return JsonReport.of(this);
  }

  /** Writes the page for translators and the JSON, each unless its file is null. */
  public void write(@Nullable Path html, @Nullable Path json) throws IOException {
    if (html != null) {
      save(html, HtmlReport.of(this));
    }
    if (json != null) {
      save(json, asJson());
    }
  }

  private static void save(Path file, String text) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    Files.writeString(file, text);
  }

  boolean isError(Finding finding) {
    return strict || finding.kind().isError();
  }

  String severity(Finding finding) {
    return isError(finding) ? "error" : "warning";
  }

  int warnings() {
    return findings.size() - errors();
  }
}
