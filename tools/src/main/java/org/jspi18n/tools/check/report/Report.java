package org.jspi18n.tools.check.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Inspector;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.check.accept.Baseline.Verdict;
import org.jspi18n.tools.check.report.Tally.Column;
import org.jspi18n.tools.check.rule.Finding;
import org.jspi18n.tools.check.rule.Subject;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.Standing.State;
import org.jspi18n.tools.usage.Use;
import org.jspi18n.tools.webapp.Webapp;

/**
 * What {@code check} found.
 *
 * @param verdict the findings that are not ignored
 * @param bundles what the frameworks' bundles are, and where they were found
 * @param unread what may use terms, and was not read
 * @param notes what else a reader must know of this run
 * @param files none unless they were asked for
 */
public record Report(
    Path webapp,
    Verdict verdict,
    List<Tally> tallies,
    Language defaultLanguage,
    Totals totals,
    List<String> bundles,
    List<String> unread,
    List<String> notes,
    List<FileRead> files,
    Style style) {
  /**
   * How it is told.
   *
   * @param strict whether warnings are errors
   * @param listAll whether the text report lists every finding
   * @param listFiles whether it lists the dictionary files
   */
  public record Style(boolean strict, boolean listAll, boolean listFiles) {}

  /**
   * What was looked at.
   *
   * @param wholly of the computed uses, those that may be of any term
   * @param unseen the uses whose terms are not computed, and may be in a dictionary that the tools
   *     cannot see
   * @param ignored how many findings are
   */
  public record Totals(
      int pages,
      int uses,
      int computed,
      int wholly,
      int unseen,
      OptionalInt hardCoded,
      int ignored) {
    public static Totals of(Subject subject, OptionalInt hardCoded, int ignored) {
      List<Use> uses = subject.usage().uses();
      List<Use> literal = uses.stream().filter(use -> use.term() != null).toList();
      long unseen =
          literal.stream()
              .filter(
                  use ->
                      !use.scope().isVisible() && subject.lookups().findInAnyLanguage(use) == null)
              .count();
      return new Totals(
          subject.webapp().pages().all().size(),
          uses.size(),
          uses.size() - literal.size(),
          (int) uses.stream().filter(Use::mayBeAnyTerm).count(),
          (int) unseen,
          hardCoded,
          ignored);
    }
  }

  /** A file that was read, and as what. */
  public record FileRead(String file, String id, List<String> languages) {}

  public static Report of(
      Subject subject,
      Verdict verdict,
      List<Coverage> coverage,
      Totals totals,
      List<String> notes,
      Style style)
      throws IOException {
    Webapp webapp = subject.webapp();
    Inspector inspector = subject.translations().inspector();
    List<FileRead> files = new ArrayList<>();
    for (Inspector.File file : style.listFiles() ? inspector.files() : List.<Inspector.File>of()) {
      List<String> tags = file.languages().stream().map(Language::tag).toList();
      files.add(new FileRead(webapp.nameOf(file.resource()), file.id(), tags));
    }
    return new Report(
        webapp.project().webapp(),
        verdict,
        coverage.stream().map(each -> Tally.of(each, subject.translations())).toList(),
        inspector.defaultLanguage(),
        totals,
        webapp.bundles().describe(),
        subject.mentions().unread(),
        notes,
        files,
        style);
  }

  /** Gives each line of the text report to the receiver for its severity. */
  public void print(Consumer<String> errors, Consumer<String> warnings, Consumer<String> others) {
    new TextReport(this, errors, warnings, others).print();
  }

  /** How many findings fail the check. */
  public int errors() {
    return (int) findings().stream().filter(this::isError).count();
  }

  public String asJson() throws IOException {
    return JsonReport.of(this);
  }

  public String asSarif() throws IOException {
    return SarifReport.of(this);
  }

  /** Writes the page for translators, the JSON and the SARIF, each unless its file is null. */
  public void write(@Nullable Path html, @Nullable Path json, @Nullable Path sarif)
      throws IOException {
    if (html != null) {
      save(html, HtmlReport.of(this));
    }
    if (json != null) {
      save(json, asJson());
    }
    if (sarif != null) {
      save(sarif, asSarif());
    }
  }

  private static void save(Path file, String text) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    Files.writeString(file, text);
  }

  /** Those that are neither ignored nor in the baseline. */
  List<Finding> findings() {
    return verdict.fresh();
  }

  boolean isError(Finding finding) {
    return style.strict() || finding.isError();
  }

  String severity(Finding finding) {
    return isError(finding) ? "error" : "warning";
  }

  int warnings() {
    return findings().size() - errors();
  }

  /** Those of the table. Most applications have no drafts. */
  List<Column> columns() {
    return Stream.of(Column.values())
        .filter(
            column ->
                column != Column.DRAFTS
                    || tallies.stream().anyMatch(each -> each.texts(column) > 0))
        .toList();
  }

  /** How many translations are in a state. One that a region shares with its parent counts once. */
  long translationsIn(State state) {
    return tallies.stream()
        .flatMap(each -> each.coverage().in(state).stream())
        .filter(Coverage.Item::isTranslation)
        .map(item -> Objects.requireNonNull(item.translation()).first())
        .distinct()
        .count();
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotation is not on the class path.
  static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }
}
