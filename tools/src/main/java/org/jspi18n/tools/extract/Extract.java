package org.jspi18n.tools.extract;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.extract.label.Reason.Outcome;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.setup.SetupAdvice;
import org.jspi18n.tools.webapp.LanguageSource;
import org.jspi18n.tools.webapp.Webapp;

/**
 * The {@code extract} command.
 *
 * @param lang the language that the pages are written in; null to go by what the application says
 * @param dictionary the file to add to; null for the usual one
 * @param pages files, folders or globs in the webapp; none for all pages
 */
public record Extract(@Nullable String lang, @Nullable Path dictionary, List<String> pages) {

  /**
   * Extracts a project's texts, on disk if asked to, and prints the diff and the report.
   *
   * @param setup whether the jar, the settings and the filter are added too
   */
  public void run(Project project, boolean write, boolean setup, Consumer<String> out)
      throws IOException {
    try (Webapp webapp = new Webapp(project)) {
      List<String> guesses = new ArrayList<>(webapp.guesses());
      SetupAdvice advice = new SetupAdvice(webapp);
      Target target = new Target(webapp, languageOf(webapp, guesses), dictionary, advice);
      Rewrite rewrite = new Rewrite(webapp);
      Map<String, String> entries = new LinkedHashMap<>();
      List<Remark> notes = new ArrayList<>();
      int taken = 0;
      for (Changes changes :
          Extraction.of(webapp, chosen(webapp), target.terms(), rewrite.directives().prefix())) {
        PageExtractor.noteProseInCode(changes);
        changes.addTo(rewrite);
        changes.texts().forEach(text -> entries.put(text.term(), text.text()));
        changes.notes().stream()
            .sorted(Comparator.comparingInt(Remark::position))
            .forEach(notes::add);
        taken += changes.texts().size();
      }
      int added = target.add(entries, rewrite);
      long left = notes.stream().filter(note -> note.reason().outcome == Outcome.LEFT).count();
      rewrite.finish(
          lists(notes, webapp)
              + (guesses.isEmpty() ? "" : "\n" + String.join(".\n", guesses) + ".\n")
              + (taken == 0 && !(setup && target.exists())
                  ? ""
                  : setUp(webapp, advice, setup, rewrite)),
          String.format(
              Locale.ROOT,
              "Texts taken: %,d. Left for a person: %,d. New terms in %s: %,d.",
              taken,
              left,
              target.name(),
              added),
          write,
          out);
    }
  }

  private static String setUp(Webapp webapp, SetupAdvice advice, boolean setup, Rewrite rewrite)
      throws IOException {
    LanguageSource source = LanguageSource.of(webapp);
    if (source == null) {
      advice.addFilter();
    } else if (!advice.hasFilter()) {
      advice.remark(
          "Labels follow the language that %s chooses (see %s), so they need no filter. Only <i18n:switcher/> would."
              .formatted(source.name(), source.file()));
    }
    return setup ? advice.follow(rewrite::add) : advice.text();
  }

  /**
   * The option, else the application's setting, else what most pages say of themselves, else
   * English.
   */
  private Language languageOf(Webapp webapp, List<String> guesses) {
    if (lang != null) {
      Language given = Language.parse(lang);
      if (given == null || given.code().length() > 3) {
        throw new IllegalArgumentException(
            "the source language must be a tag such as en or pt-BR, not " + lang);
      }
      return given;
    }
    Language set = webapp.settings().defaultLanguage();
    Stream<Language> said =
        webapp.pages().all().stream().map(page -> webapp.pages().settingsOf(page).language());
    Language usual = ObjectUtils.mode(said.filter(Objects::nonNull).toArray(Language[]::new));
    boolean foreign = usual != null && !usual.code().equals("en");
    Language language = set != null ? set : foreign ? usual : Language.ENGLISH;
    String why =
        set != null ? ", as i18n.defaultLang says" : foreign ? ", as their <html lang> says" : "";
    guesses.add(
        "The pages are taken to be in " + language + why + "; --lang names another language");
    return language;
  }

  private List<Page> chosen(Webapp webapp) {
    Set<Page> named = new HashSet<>();
    pages.forEach(pattern -> named.addAll(matching(pattern, webapp)));
    return webapp.pages().all().stream()
        .filter(page -> pages.isEmpty() || named.contains(page))
        .toList();
  }

  /** A pattern may also be a file's path from the current folder, as a shell completes it. */
  private static List<Page> matching(String pattern, Webapp webapp) {
    File here = new File(pattern);
    boolean fromHere =
        here.exists() && !new File(webapp.project().webapp().toFile(), pattern).exists();
    String glob = (fromHere ? webapp.nameOf(here.toPath()) : pattern).replaceAll("^\\.?/|/$", "");
    PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:/" + glob + "{,/**}");
    List<Page> matching =
        webapp.pages().all().stream()
            .filter(page -> matcher.matches(Path.of(page.file().name())))
            .toList();
    if (matching.isEmpty()) {
      throw new IllegalArgumentException(
          "no page in " + webapp.project().webapp() + " matches " + pattern);
    }
    return matching;
  }

  private static String lists(List<Remark> notes, Webapp webapp) {
    StringBuilder lists = new StringBuilder();
    for (Outcome outcome : Outcome.values()) {
      String lines =
          notes.stream()
              .filter(note -> note.reason().outcome == outcome)
              .map(note -> note.describe(webapp) + "\n")
              .collect(Collectors.joining());
      lists.append(lines.isEmpty() ? "" : "\n" + outcome.heading + ":\n" + lines);
    }
    return lists.toString();
  }
}
