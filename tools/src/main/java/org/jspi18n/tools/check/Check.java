package org.jspi18n.tools.check;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspi18n.internal.load.DictionaryLoader;
import org.jspi18n.internal.load.LoadResult;
import org.jspi18n.internal.load.Problem;
import org.jspi18n.internal.location.FolderLocation;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.webapp.Project;
import org.jspi18n.tools.webapp.Webapp;

/** The {@code check} command. */
public final class Check {
  private Check() {}

  /** Reads a project and runs every rule on it. */
  public static Report run(Project project, boolean strict) throws IOException {
    try (Webapp webapp = new Webapp(project)) {
      List<Finding> findings = new ArrayList<>();
      List<NamedLocation> locations = present(webapp.locations(), findings);
      LoadResult library = DictionaryLoader.read(locations);
      if (library.files().isEmpty() && library.errors().isEmpty()) {
        // An application that is still on JSTL has named its bundles in JSTL's way.
        locations = webapp.bundles(webapp.jstlBundles());
        library = DictionaryLoader.read(locations);
      }
      library.errors().forEach(problem -> findings.add(unreadable(problem)));
      for (Problem problem : new LinkedHashSet<>(library.warnings())) {
        Kind kind = problem.message().startsWith("duplicate") ? Kind.DUPLICATE_TERM : Kind.FILE;
        findings.add(new Finding(kind, problem.file(), problem.line(), problem.message()));
      }
      Translations translations = new Translations(library.dictionaries(), webapp.settings());
      Subject subject = new Subject(webapp, translations, new Usage(webapp, translations));
      List<Coverage> coverage = Coverage.of(translations);
      List<Rule> rules =
          new ArrayList<>(
              List.of(
                  new VariableRule(),
                  new PluralRule(),
                  new MalformedTextRule(),
                  new HtmlRule(),
                  new ScriptRule()));
      // With a file unread, its terms would all be reported as missing.
      if (library.errors().isEmpty()) {
        rules.addAll(
            List.of(
                new MissingTermRule(),
                new ReferenceRule(),
                new UnusedTermRule(new Mentions(webapp))));
        coverage.stream().flatMap(Coverage::findings).forEach(findings::add);
      }
      rules.forEach(rule -> rule.check(subject, findings::add));
      addFaultyPages(webapp, findings);
      Map<String, String> names = webapp.namesOf(locations);
      return new Report(
          findings.stream().map(finding -> finding.renamed(names)).toList(),
          coverage,
          subject,
          strict);
    }
  }

  /** A folder of overrides is often only on the server. */
  private static List<NamedLocation> present(
      List<NamedLocation> locations, List<Finding> findings) {
    List<NamedLocation> present = new ArrayList<>();
    for (NamedLocation named : locations) {
      if (named.location() instanceof FolderLocation outside
          && !Files.isDirectory(outside.folder())) {
        findings.add(
            new Finding(
                Kind.FILE,
                "WEB-INF/web.xml",
                1,
                Settings.LOCATIONS
                    + " names "
                    + outside.folder()
                    + ", which is not on this machine"));
      } else {
        present.add(named);
      }
    }
    return present;
  }

  private static Finding unreadable(Problem problem) {
    if (Settings.NAMES.contains(problem.file())) {
      String hint =
          problem.message().contains("class path")
              ? "; name its folder or jar with --classpath"
              : "";
      return new Finding(
          Kind.UNREADABLE_FILE,
          "WEB-INF/web.xml",
          1,
          problem.file() + ": " + problem.message() + hint);
    }
    String column = problem.column() > 0 ? " (column " + problem.column() + ")" : "";
    return new Finding(
        Kind.UNREADABLE_FILE, problem.file(), problem.line(), problem.message() + column);
  }

  private static void addFaultyPages(Webapp webapp, List<Finding> findings) {
    for (Page page : webapp.pages().all()) {
      if (page.fault() != null) {
        int line = page.file().lineOf(page.fault().start());
        findings.add(
            new Finding(
                Kind.FILE,
                webapp.nameOf(page.file().path()),
                line,
                "this tag is malformed or has no partner, so the page is only partly checked"));
      }
    }
  }
}
