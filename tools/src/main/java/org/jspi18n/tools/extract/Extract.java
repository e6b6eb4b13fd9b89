package org.jspi18n.tools.extract;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.flow.Documents;
import org.jspi18n.tools.extract.listing.Listing;
import org.jspi18n.tools.extract.listing.OtherFiles;
import org.jspi18n.tools.extract.listing.PageLeftovers;
import org.jspi18n.tools.extract.listing.Remark;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.project.Build;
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
      Listing listing = new Listing(new Build(project).java());
      webapp.guesses().forEach(listing::remark);
      SetupAdvice advice = new SetupAdvice(webapp);
      Target target =
          new Target(webapp, SourceLanguage.of(webapp, lang, listing::remark), dictionary, advice);
      Rewrite rewrite = new Rewrite(webapp);
      Documents documents = new Documents(webapp);
      Map<String, String> entries = new LinkedHashMap<>();
      int taken = 0;
      Collection<Changes> all =
          Extraction.of(
              webapp, documents, chosen(webapp), target.terms(), rewrite.directives().prefix());
      for (Changes changes : webapp.progress().over("Listing what stays", all)) {
        changes.addTo(rewrite);
        changes.texts().forEach(text -> entries.put(text.term(), text.text()));
        taken += changes.texts().size();
        list(changes, documents, write, listing);
      }
      if (pages.isEmpty()) {
        OtherFiles.list(webapp, documents, listing);
      } else {
        listing.remark(
            "With --pages, the texts of scripts, classes and other files are not listed");
      }
      int added = target.add(entries, rewrite);
      boolean needsLibrary = taken > 0 || (setup && target.exists());
      rewrite.finish(
          listing.text() + (needsLibrary ? setUp(webapp, advice, setup, rewrite) : ""),
          String.format(
              Locale.ROOT,
              "Texts taken: %,d. Left for a person: %,d. New terms in %s: %,d.",
              taken,
              listing.left(),
              target.name(),
              added),
          write,
          out);
    }
  }

  /**
   * Lines are those of the page as the person will find it, so with its edits if they are written.
   */
  private static void list(Changes changes, Documents documents, boolean write, Listing listing) {
    Page page = changes.page();
    changes.texts().forEach(text -> listing.addTaken(text.area(), text.wording()));
    List<Remark> remarks = new ArrayList<>(changes.notes());
    remarks.addAll(PageLeftovers.in(documents, page, changes.covered()));
    listing.add(
        page.file().name().substring(1),
        position ->
            page.file().lineOf(position)
                + (write ? changes.edits().linesAddedBefore(position, page.text()) : 0),
        remarks);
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
}
