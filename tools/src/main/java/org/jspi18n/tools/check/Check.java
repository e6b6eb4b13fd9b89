package org.jspi18n.tools.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.check.accept.Baseline;
import org.jspi18n.tools.check.accept.Baseline.Verdict;
import org.jspi18n.tools.check.accept.Ignored;
import org.jspi18n.tools.check.report.Report;
import org.jspi18n.tools.check.rule.Finding;
import org.jspi18n.tools.check.rule.Kind;
import org.jspi18n.tools.check.rule.Rules;
import org.jspi18n.tools.check.rule.Subject;
import org.jspi18n.tools.extract.HardCodedText;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.project.ResourceFiltering;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.SourceRecord;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.usage.Lookups;
import org.jspi18n.tools.usage.Mentions;
import org.jspi18n.tools.usage.Usage;
import org.jspi18n.tools.usage.Use;
import org.jspi18n.tools.webapp.Webapp;

/**
 * The {@code check} command.
 *
 * @param hardCoded whether each hard-coded text is an error, and not only counted
 * @param baseline the file of accepted findings; null for none
 * @param updateBaseline whether that file is written, so that it accepts today's findings
 */
public record Check(
    Report.Style style,
    boolean hardCoded,
    Ignored ignored,
    @Nullable Path baseline,
    boolean updateBaseline) {
  private static final int QUOTED_LENGTH = 80;
  private static final Comparator<Finding> ORDER =
      Comparator.comparing(Finding::kind)
          .thenComparing(
              finding -> finding.kind() == Kind.UNTRANSLATED_TERM ? finding.topic().language() : "")
          .thenComparing(finding -> finding.place().file())
          .thenComparing(finding -> finding.place().line());

  /**
   * Reads a project and runs every rule on it.
   *
   * @throws IOException also if the pages use terms and no texts are found, or there is neither
   */
  public Report run(Project project) throws IOException {
    Baseline accepted = readBaseline(project);
    try (Webapp webapp = new Webapp(project)) {
      Translations translations = new Translations(webapp);
      Usage usage = new Usage(webapp, translations);
      Subject subject =
          new Subject(
              webapp,
              translations,
              usage,
              new Lookups(translations, usage),
              new Mentions(webapp, translations, usage),
              new ResourceFiltering(),
              new ArrayList<>());
      Rules.checkLoading(subject);
      requireTexts(subject);
      List<Coverage> coverage =
          Coverage.of(
              translations.inspector().supportedLanguages(),
              translations,
              SourceRecord.of(webapp),
              usage::hasContext);
      Rules.checkTexts(subject, coverage);
      List<String> notes = new ArrayList<>();
      if (!translations.areAllRead()) {
        notes.add(
            "Terms, references and translations were not checked, since a file cannot be read.");
      }
      OptionalInt count = countHardCoded(subject, notes);

      List<Finding> all = subject.findings().stream().distinct().sorted(ORDER).toList();
      List<Finding> kept = all.stream().filter(finding -> !ignored.includes(finding)).toList();
      Verdict verdict = new Verdict(kept, List.of(), 0);
      if (accepted != null) {
        verdict = updateBaseline ? update(accepted, kept, notes) : accepted.judge(kept);
        int gone = updateBaseline || !translations.areAllRead() ? 0 : accepted.judge(all).gone();
        if (gone > 0) {
          notes.add(
              String.format(
                  Locale.ROOT,
                  "In the baseline but no longer found: %,d. --update-baseline drops them.",
                  gone));
        }
      }
      Report.Totals totals = Report.Totals.of(subject, count, all.size() - kept.size());
      return Report.of(subject, verdict, coverage, totals, notes, style);
    }
  }

  private @Nullable Baseline readBaseline(Project project) throws IOException {
    if (baseline == null) {
      if (updateBaseline) {
        throw new IllegalArgumentException(
            "--update-baseline needs --baseline FILE, the file to write");
      }
      return null;
    }
    if (!updateBaseline && !Files.exists(baseline)) {
      throw new IOException("there is no baseline " + baseline + "; --update-baseline writes it");
    }
    Set<Kind> lookedFor = EnumSet.allOf(Kind.class);
    if (!hardCoded || ignored.includesAllOf(Kind.HARD_CODED_TEXT)) {
      lookedFor.remove(Kind.HARD_CODED_TEXT);
    }
    return new Baseline(baseline, project.webapp(), lookedFor);
  }

  /** A baseline that accepted an unreadable file would turn most of the rules off unseen. */
  private Verdict update(Baseline accepted, List<Finding> findings, List<String> notes)
      throws IOException {
    for (Finding finding : findings) {
      if (finding.kind() == Kind.UNREADABLE_FILE) {
        throw new IOException(
            "%s: %s. The baseline is not written, since most checks cannot run until this is mended."
                .formatted(finding.place(), finding.message()));
      }
    }
    accepted.replaceWith(findings);
    notes.add("Wrote " + baseline + ", which accepts today's findings. Commit it.");
    return new Verdict(List.of(), findings, 0);
  }

  private OptionalInt countHardCoded(Subject subject, List<String> notes) throws IOException {
    if (ignored.includesAllOf(Kind.HARD_CODED_TEXT)) {
      return OptionalInt.empty();
    }
    List<HardCodedText> texts;
    try {
      texts = HardCodedText.in(subject.webapp());
    } catch (RuntimeException failure) {
      if (hardCoded) {
        throw failure;
      }
      // A count that nobody asked for must not fail a build.
      notes.add(
          "Hard-coded texts could not be counted: "
              + Objects.requireNonNullElse(failure.getMessage(), failure));
      return OptionalInt.empty();
    }
    for (HardCodedText text : hardCoded ? texts : List.<HardCodedText>of()) {
      String words = text.text().replaceAll("\\s+", " ");
      String quoted = words.replaceFirst("^(.{" + QUOTED_LENGTH + "}).+", "$1...");
      subject.report(
          Kind.HARD_CODED_TEXT, text.place(), words, "the text \"" + quoted + "\" is hard-coded");
    }
    return OptionalInt.of(texts.size());
  }

  private static void requireTexts(Subject subject) throws IOException {
    Webapp webapp = subject.webapp();
    Usage usage = subject.usage();
    if (!subject.translations().inspector().files().isEmpty()
        || !subject.translations().areAllRead()) {
      return;
    }
    if (webapp.pages().all().isEmpty()) {
      throw new IOException(
          webapp.project().webapp()
              + " has no pages and no dictionaries, so nothing can be checked. Name the folder that holds WEB-INF.");
    }
    boolean needed =
        usage.uses().stream()
            .filter(use -> !use.is(Use.Trait.OPTIONAL))
            .anyMatch(use -> use.framework() != null || use.scope().isVisible());
    if (needed) {
      List<String> lines = new ArrayList<>();
      lines.add(
          "the pages use terms, as at "
              + usage.uses().get(0).place()
              + ", but no texts were found, so nothing can be checked. Name them with --bundles, --locations or --classpath.");
      lines.addAll(webapp.bundles().describe());
      subject.findings().forEach(finding -> lines.add(finding.place() + ": " + finding.message()));
      throw new IOException(String.join("\n  ", lines));
    }
  }
}
