package org.jspi18n.tools.extract;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.label.Reason.Outcome;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.rewrite.SetupAdvice;
import org.jspi18n.tools.webapp.Webapp;

/**
 * The {@code extract} command.
 *
 * @param lang the language that the pages are written in
 * @param dictionary the file to add to; null for the usual one
 * @param pages files, folders or globs in the webapp; none for all pages
 */
public record Extract(String lang, @Nullable Path dictionary, List<String> pages) {
  private static final String CONTEXT_PARAM =
      "<context-param><param-name>%s</param-name><param-value>%s</param-value></context-param>";
  private static final String BOOT_PROPERTY = "server.servlet.context-parameters.%s=%s";

  /** Extracts a project's texts, on disk if asked to, and returns the diff and the report. */
  public String run(Project project, boolean write) throws IOException {
    try (Webapp webapp = new Webapp(project)) {
      Target target = new Target(webapp, lang, dictionary);
      Rewrite rewrite = new Rewrite(webapp.pages());
      Map<String, String> entries = new LinkedHashMap<>();
      List<Remark> notes = new ArrayList<>();
      int taken = 0;
      for (Changes changes :
          Extraction.of(webapp, chosen(webapp), target.terms(), rewrite.prefix())) {
        PageExtractor.noteProseInCode(changes);
        changes.addTo(rewrite);
        changes.texts().forEach(text -> entries.put(text.term(), text.text()));
        changes.notes().stream()
            .sorted(Comparator.comparingInt(Remark::position))
            .forEach(notes::add);
        taken += changes.texts().size();
      }
      int added = target.add(entries, rewrite);
      String advice = taken == 0 ? "" : advice(webapp, target.settings());
      String diff = rewrite.diff(webapp::nameOf);
      if (write) {
        rewrite.write();
      }
      long left = notes.stream().filter(note -> note.reason().outcome == Outcome.LEFT).count();
      return diff
          + lists(notes, webapp)
          + advice
          + String.format(
              Locale.ROOT,
              "%nTexts taken: %,d. Left for a person: %,d. New terms in %s: %,d. %s%n",
              taken,
              left,
              target.name(),
              added,
              rewrite.summary(write));
    }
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

  private static String advice(Webapp webapp, Map<String, String> settings) throws IOException {
    String advice = "\n" + new SetupAdvice(webapp).advice();
    if (settings.isEmpty()) {
      return advice;
    }
    advice +=
        "Add these to WEB-INF/web.xml, in place of any of the same name:\n"
            + lines(CONTEXT_PARAM, settings);
    return Files.exists(webapp.project().webapp().resolve("WEB-INF/web.xml"))
        ? advice
        : advice
            + "In Spring Boot, add these to application.properties instead:\n"
            + lines(BOOT_PROPERTY, settings);
  }

  private static String lines(String format, Map<String, String> settings) {
    return settings.entrySet().stream()
        .map(setting -> "  " + format.formatted(setting.getKey(), setting.getValue()) + "\n")
        .collect(Collectors.joining());
  }
}
