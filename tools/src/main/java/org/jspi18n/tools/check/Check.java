package org.jspi18n.tools.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspi18n.tools.check.report.Report;
import org.jspi18n.tools.check.rule.Kind;
import org.jspi18n.tools.check.rule.Rules;
import org.jspi18n.tools.check.rule.Subject;
import org.jspi18n.tools.check.usage.Lookups;
import org.jspi18n.tools.check.usage.Mentions;
import org.jspi18n.tools.check.usage.Usage;
import org.jspi18n.tools.check.usage.Use;
import org.jspi18n.tools.extract.HardCodedText;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.SourceRecord;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.webapp.Webapp;

/** The {@code check} command. */
public final class Check {
  /**
   * What a run is asked for.
   *
   * @param strict whether warnings are errors
   * @param hardCoded whether each hard-coded text is an error, and not only counted
   * @param listFiles whether the report lists the dictionary files
   */
  public record Options(boolean strict, boolean hardCoded, boolean listFiles) {}

  private static final int QUOTED_LENGTH = 80;

  private Check() {}

  /**
   * Reads a project and runs every rule on it.
   *
   * @throws IOException also if the pages use terms and no texts are found, or there is neither
   */
  public static Report run(Project project, Options options) throws IOException {
    try (Webapp webapp = new Webapp(project)) {
      Translations translations = new Translations(webapp);
      Usage usage = new Usage(webapp, translations);
      Subject subject =
          new Subject(
              webapp,
              translations,
              usage,
              new Lookups(translations, usage),
              new Mentions(webapp, translations),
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
      return Report.of(
          subject,
          coverage,
          countHardCoded(subject, options.hardCoded()),
          options.strict(),
          options.listFiles());
    }
  }

  private static OptionalInt countHardCoded(Subject subject, boolean asErrors) throws IOException {
    try {
      List<HardCodedText> texts = HardCodedText.in(subject.webapp());
      for (HardCodedText text : asErrors ? texts : List.<HardCodedText>of()) {
        String words =
            text.text()
                .replaceAll("\\s+", " ")
                .replaceFirst("^(.{" + QUOTED_LENGTH + "}).+", "$1...");
        subject.report(
            Kind.HARD_CODED_TEXT, text.place(), "the text \"" + words + "\" is hard-coded");
      }
      return OptionalInt.of(texts.size());
    } catch (RuntimeException failure) {
      if (asErrors) {
        throw failure;
      }
      // A count that nobody asked for must not fail a build. The summary says that it is missing.
      return OptionalInt.empty();
    }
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
