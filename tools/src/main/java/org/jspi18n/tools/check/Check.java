package org.jspi18n.tools.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspi18n.tools.check.report.Report;
import org.jspi18n.tools.check.rule.AttributeRule;
import org.jspi18n.tools.check.rule.Coverage;
import org.jspi18n.tools.check.rule.DirectiveRule;
import org.jspi18n.tools.check.rule.FallbackRule;
import org.jspi18n.tools.check.rule.Finding;
import org.jspi18n.tools.check.rule.HtmlRule;
import org.jspi18n.tools.check.rule.Kind;
import org.jspi18n.tools.check.rule.LoadingRule;
import org.jspi18n.tools.check.rule.MalformedTextRule;
import org.jspi18n.tools.check.rule.MissingTermRule;
import org.jspi18n.tools.check.rule.PluralRule;
import org.jspi18n.tools.check.rule.ReferenceRule;
import org.jspi18n.tools.check.rule.Rule;
import org.jspi18n.tools.check.rule.ScriptRule;
import org.jspi18n.tools.check.rule.Subject;
import org.jspi18n.tools.check.rule.UncheckedRule;
import org.jspi18n.tools.check.rule.UnpassedVariableRule;
import org.jspi18n.tools.check.rule.UnusedTermRule;
import org.jspi18n.tools.check.rule.VariableRule;
import org.jspi18n.tools.check.usage.Lookups;
import org.jspi18n.tools.check.usage.Mentions;
import org.jspi18n.tools.check.usage.Usage;
import org.jspi18n.tools.check.usage.Use;
import org.jspi18n.tools.extract.HardCodedText;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.text.Place;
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
      requireTexts(webapp, translations, usage);
      Subject subject =
          new Subject(
              webapp,
              translations,
              usage,
              new Lookups(translations, usage),
              new Mentions(webapp, translations));
      List<Coverage> coverage = Coverage.of(translations, usage);
      List<Finding> findings = new ArrayList<>();
      for (Rule rule :
          webapp.progress().over("Running the checks", rules(translations, coverage))) {
        rule.check(subject, findings::add);
      }
      OptionalInt hardCoded = countHardCoded(webapp, options, findings);
      return new Report(
          findings, coverage, hardCoded, subject, options.strict(), options.listFiles());
    }
  }

  private static OptionalInt countHardCoded(Webapp webapp, Options options, List<Finding> findings)
      throws IOException {
    if (options.hardCoded()) {
      List<HardCodedText> texts = HardCodedText.in(webapp);
      texts.forEach(text -> findings.add(findingOf(text, webapp)));
      return OptionalInt.of(texts.size());
    }
    try {
      return OptionalInt.of(HardCodedText.in(webapp).size());
    } catch (RuntimeException failure) {
      // A count that nobody asked for must not fail a build. The summary says that it is missing.
      return OptionalInt.empty();
    }
  }

  private static Finding findingOf(HardCodedText text, Webapp webapp) {
    String words =
        text.text().replaceAll("\\s+", " ").replaceFirst("^(.{" + QUOTED_LENGTH + "}).+", "$1...");
    return new Finding(
        Kind.HARD_CODED_TEXT,
        new Place(webapp.nameOf(text.page().file().path()), text.line()),
        "the text \"" + words + "\" is hard-coded",
        "in the pages");
  }

  private static void requireTexts(Webapp webapp, Translations translations, Usage usage)
      throws IOException {
    if (!translations.inspector().files().isEmpty() || !translations.areAllRead()) {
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
      new LoadingRule()
          .findings(webapp, translations)
          .forEach(finding -> lines.add(finding.place() + ": " + finding.message()));
      throw new IOException(String.join("\n  ", lines));
    }
  }

  private static List<Rule> rules(Translations translations, List<Coverage> coverage) {
    List<Rule> rules =
        new ArrayList<>(
            List.of(
                new LoadingRule(),
                new UncheckedRule(),
                new VariableRule(),
                new PluralRule(),
                new MalformedTextRule(),
                new HtmlRule(),
                new ScriptRule(),
                new DirectiveRule()));
    // With a file unread, its terms would all be reported as missing.
    if (translations.areAllRead()) {
      rules.addAll(
          List.of(
              new MissingTermRule(),
              new FallbackRule(),
              new UnpassedVariableRule(),
              new AttributeRule(),
              new ReferenceRule(),
              new UnusedTermRule(),
              (subject, findings) ->
                  coverage.forEach(language -> language.findings(translations).forEach(findings))));
    }
    return rules;
  }
}
