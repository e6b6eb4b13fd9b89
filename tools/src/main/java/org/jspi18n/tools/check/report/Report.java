package org.jspi18n.tools.check.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspi18n.internal.inspect.Inspector;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.check.rule.Coverage;
import org.jspi18n.tools.check.rule.Finding;
import org.jspi18n.tools.check.rule.Subject;
import org.jspi18n.tools.check.usage.Use;

/** What {@code check} found. */
public final class Report {
  private final List<Finding> findings;
  private final List<Coverage> coverage;
  private final Language defaultLanguage;
  private final Totals totals;
  private final List<String> bundles;
  private final List<DictionaryFile> files;
  private final boolean strict;

  /**
   * What was looked at.
   *
   * @param unseen the uses whose terms are not computed, and may be in a dictionary that the tools
   *     cannot see
   */
  record Totals(int pages, int uses, int computed, int unseen, OptionalInt hardCoded) {}

  /** A file that was read, and as what. */
  record DictionaryFile(String name, String id, List<String> languages) {}

  public Report(
      List<Finding> findings,
      List<Coverage> coverage,
      OptionalInt hardCoded,
      Subject subject,
      boolean strict,
      boolean listFiles) {
    this.findings =
        findings.stream()
            .distinct()
            .sorted(
                Comparator.comparing(Finding::kind)
                    .thenComparing(Finding::group)
                    .thenComparing(finding -> finding.place().file())
                    .thenComparing(finding -> finding.place().line()))
            .toList();
    this.coverage = coverage;
    Inspector inspector = subject.translations().inspector();
    this.defaultLanguage = inspector.defaultLanguage();
    List<Use> literal = subject.usage().uses().stream().filter(use -> use.term() != null).toList();
    int uses = subject.usage().uses().size();
    long unseen =
        literal.stream()
            .filter(
                use -> !use.scope().isVisible() && subject.lookups().findInAnyLanguage(use) == null)
            .count();
    this.totals =
        new Totals(
            subject.webapp().pages().all().size(),
            uses,
            uses - literal.size(),
            (int) unseen,
            hardCoded);
    this.bundles = subject.webapp().bundles().describe();
    this.files =
        inspector.files().stream()
            .filter(file -> listFiles)
            .map(
                file ->
                    new DictionaryFile(
                        subject.webapp().nameOf(file.resource()),
                        file.id(),
                        file.languages().stream().map(Language::tag).toList()))
            .toList();
    this.strict = strict;
  }

  /** Gives each line of {@link #asText} to the receiver for its severity. */
  public void print(Consumer<String> errors, Consumer<String> warnings, Consumer<String> others) {
    new TextReport(this, errors, warnings, others).print();
  }

  /** How many findings fail the check. */
  public int errors() {
    return (int) findings.stream().filter(this::isError).count();
  }

  public String asText() {
    StringBuilder text = new StringBuilder();
    Consumer<String> lines = line -> text.append(line).append('\n');
    print(lines, lines, lines);
    return text.toString();
  }

  public String asJson() {
    return JsonReport.of(this);
  }

  /** Writes the page for translators. */
  public void writeHtml(Path file) throws IOException {
    write(file, HtmlReport.of(this));
  }

  public void writeJson(Path file) throws IOException {
    write(file, asJson());
  }

  private static void write(Path file, String text) throws IOException {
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

  List<Finding> findings() {
    return findings;
  }

  List<Coverage> coverage() {
    return coverage;
  }

  Language defaultLanguage() {
    return defaultLanguage;
  }

  Totals totals() {
    return totals;
  }

  /** What the frameworks' bundles are, and where they were found. */
  List<String> bundles() {
    return bundles;
  }

  /** None unless they were asked for. */
  List<DictionaryFile> files() {
    return files;
  }
}
