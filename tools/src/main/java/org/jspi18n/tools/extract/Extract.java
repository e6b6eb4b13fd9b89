package org.jspi18n.tools.extract;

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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.Reason.Outcome;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.rewrite.Jar;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.webapp.Project;
import org.jspi18n.tools.webapp.Webapp;

/**
 * The {@code extract} command.
 *
 * @param lang the language that the pages are written in
 * @param dictionary the file to add to; null for the usual one
 * @param pages files, folders or globs in the webapp; none for all pages
 */
public record Extract(String lang, @Nullable Path dictionary, List<String> pages) {
  /** Extracts a project's texts, on disk if asked to, and returns the diff and the report. */
  public String run(Project project, boolean write) throws IOException {
    try (Webapp webapp = new Webapp(project)) {
      Target target = new Target(webapp, lang, dictionary);
      Rewrite rewrite = new Rewrite(webapp.pages());
      Map<String, String> entries = new LinkedHashMap<>();
      List<Note> notes = new ArrayList<>();
      int taken = 0;
      for (Changes changes :
          Extraction.of(webapp, chosen(webapp), target.terms(), rewrite.prefix())) {
        changes.addTo(rewrite);
        changes.texts().forEach(text -> entries.put(text.term(), text.text()));
        changes.notes().stream()
            .sorted(Comparator.comparingInt(Note::position))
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
    Set<Page> chosen = new HashSet<>();
    for (String pattern : pages) {
      Path path = Path.of(pattern.replaceAll("[*?]", "_"));
      String name =
          Files.exists(path) && !Files.exists(webapp.project().webapp().resolve(path))
              ? webapp.nameOf(path)
              : pattern;
      String glob = name.replaceAll("^\\.?/|/$", "");
      PathMatcher itself = FileSystems.getDefault().getPathMatcher("glob:" + glob);
      PathMatcher below = FileSystems.getDefault().getPathMatcher("glob:" + glob + "/**");
      List<Page> matching =
          webapp.pages().all().stream()
              .filter(
                  page ->
                      Stream.of(itself, below)
                          .anyMatch(each -> each.matches(Path.of(page.file().name().substring(1)))))
              .toList();
      if (matching.isEmpty()) {
        throw new IllegalArgumentException(
            "no page in " + webapp.project().webapp() + " matches " + pattern);
      }
      chosen.addAll(matching);
    }
    return webapp.pages().all().stream()
        .filter(page -> pages.isEmpty() || chosen.contains(page))
        .toList();
  }

  private static String lists(List<Note> notes, Webapp webapp) {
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
    StringBuilder advice = new StringBuilder("\n" + new Jar(webapp).advice());
    advice.append(
        settings.isEmpty()
            ? ""
            : "Add these to WEB-INF/web.xml, in place of any of the same name:\n");
    settings.forEach(
        (name, value) ->
            advice.append(
                "  <context-param><param-name>%s</param-name><param-value>%s</param-value></context-param>\n"
                    .formatted(name, value)));
    return advice.toString();
  }
}
