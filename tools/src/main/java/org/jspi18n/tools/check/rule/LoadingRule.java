package org.jspi18n.tools.check.rule;

import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jspi18n.internal.inspect.Inspector;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.LikelyMistakes;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.check.rule.Finding.Topic;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.webapp.Webapp;

/** A setting or a file is not read, or not as it was meant. */
final class LoadingRule implements Rule {
  @Override
  public void check(Subject subject) {
    Webapp webapp = subject.webapp();
    for (Problem problem : subject.translations().inspector().problems()) {
      subject.report(
          problem.kind() == Problem.Kind.BAD_LOCATION
              ? badLocation(problem, webapp)
              : inFile(problem, subject.translations()));
    }
    for (Path folder : webapp.absentLocations()) {
      subject.report(
          Kind.FILE,
          webapp.placeOf(Settings.LOCATIONS),
          Settings.LOCATIONS,
          Settings.LOCATIONS + " names " + folder + ", which is not on this machine");
    }
    String missing = webapp.settings().missing();
    String meant =
        missing.matches("(?i)throw|humanize") ? null : LikelyMistakes.missingSetting(missing);
    if (meant != null) {
      subject.report(
          Kind.SETTING,
          webapp.placeOf(Settings.MISSING),
          Settings.MISSING,
          Settings.MISSING + " prints \"" + missing + "\" for each missing term; " + meant);
    }
  }

  private static Finding badLocation(Problem problem, Webapp webapp) {
    String setting = problem.file();
    boolean onClassPath =
        setting.equals(Settings.BUNDLES)
            || String.valueOf(webapp.parameter(setting)).contains("classpath:");
    return new Finding(
        Kind.UNREADABLE_FILE,
        webapp.placeOf(setting),
        setting
            + ": "
            + problem.message()
            + (onClassPath ? "; name its folder or jar with --classpath" : ""),
        Topic.of(null, setting));
  }

  private static Finding inFile(Problem problem, Translations translations) {
    Kind kind =
        switch (problem.kind()) {
          case UNREADABLE -> Kind.UNREADABLE_FILE;
          case DUPLICATE_TERM -> Kind.DUPLICATE_TERM;
          default -> Kind.FILE;
        };
    String message =
        problem.message() + (problem.column() > 0 ? " (column " + problem.column() + ")" : "");
    Place place = translations.placeOf(problem.file(), problem.line());
    Finding finding =
        new Finding(
            kind, place, translations.withFileNames(message), topicOf(problem, translations));
    return finding.topic().language().isEmpty() ? finding : finding.withCause("is defined twice");
  }

  /** The library's wording may change with a release, so only the name that it quotes is kept. */
  private static Topic topicOf(Problem problem, Translations translations) {
    String quoted =
        Objects.requireNonNullElse(StringUtils.substringBetween(problem.message(), "\""), "");
    if (problem.kind() != Problem.Kind.DUPLICATE_TERM) {
      return Topic.of(null, quoted);
    }
    for (Inspector.File file : translations.inspector().files()) {
      if (file.resource().name().equals(problem.file()) && file.languages().size() == 1) {
        Language language = file.languages().iterator().next();
        Language spoken =
            language.equals(Language.WORLD) ? translations.inspector().defaultLanguage() : language;
        return new Topic(file.id(), spoken.tag(), quoted, "");
      }
    }
    return Topic.of(quoted, "");
  }
}
