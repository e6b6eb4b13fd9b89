package org.jspi18n.tools.migrate;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.SourceFile;
import org.jspi18n.tools.webapp.Project;
import org.jspi18n.tools.webapp.Webapp;

/** The {@code migrate} command. */
public final class Migrate {
  private static final int CONTEXT_LINES = 1;

  private Migrate() {}

  /** Converts a project's pages, on disk if asked to, and returns the diff and the report. */
  public static String run(Project project, boolean write) throws IOException {
    try (Webapp webapp = new Webapp(project)) {
      Application application = Application.of(webapp);
      Migration migration = new Migration(application);
      Map<Page, String> changes = migration.changes();
      StringBuilder report = new StringBuilder();
      changes.forEach(
          (page, text) ->
              report.append(diff(webapp.nameOf(page.file().path()), page.text(), text)));
      if (write) {
        write(changes);
      }
      for (Note.Kind kind : Note.Kind.values()) {
        report.append(list(kind, migration.notes(), webapp));
      }
      report.append(migration.converted() == 0 ? "" : Advice.on(application));
      return report.append(summary(migration, changes.size(), write)).toString();
    }
  }

  private static void write(Map<Page, String> changes) throws IOException {
    int written = 0;
    for (Map.Entry<Page, String> change : changes.entrySet()) {
      SourceFile file = change.getKey().file();
      try {
        AtomicFile.write(file.path(), change.getValue().getBytes(file.charset()));
        written++;
      } catch (IOException failure) {
        throw new IOException(
            file.path()
                + " is unchanged: "
                + failure
                + ". "
                + written
                + " of "
                + changes.size()
                + " files were written; run again for the rest",
            failure);
      }
    }
  }

  private static String diff(String name, String before, String after) {
    List<String> lines = before.lines().toList();
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            "a/" + name,
            "b/" + name,
            lines,
            DiffUtils.diff(lines, after.lines().toList()),
            CONTEXT_LINES);
    return String.join("\n", diff) + "\n";
  }

  private static String list(Note.Kind kind, List<Note> notes, Webapp webapp) {
    return notes.stream()
        .filter(note -> note.kind() == kind)
        .sorted(
            Comparator.comparing((Note note) -> note.page().file().name())
                .thenComparing(Note::position))
        .map(
            note ->
                webapp.nameOf(note.page().file().path())
                    + ":"
                    + note.page().file().lineOf(note.position())
                    + ": "
                    + note.message().replaceAll("\\s+", " ")
                    + "\n")
        .collect(
            Collectors.collectingAndThen(
                Collectors.joining(),
                lines -> lines.isEmpty() ? "" : "\n" + kind.heading() + ":\n" + lines));
  }

  private static String summary(Migration migration, int files, boolean written) {
    String outcome =
        written
            ? "Files written: %,d.%n"
            : "Files to change: %,d. Nothing is written without --write.%n";
    return String.format(
        Locale.ROOT,
        "%nMessages converted: %,d of %,d. " + outcome,
        migration.converted(),
        migration.messages(),
        files);
  }
}
