package org.jspi18n.tools.migrate;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.webapp.Project;
import org.jspi18n.tools.webapp.Webapp;

/** The {@code migrate} command. */
public final class Migrate {

  private Migrate() {}

  /** Converts a project's pages, on disk if asked to, and returns the diff and the report. */
  public static String run(Project project, boolean write) throws IOException {
    try (Webapp webapp = new Webapp(project)) {
      Rewrite rewrite = new Rewrite(webapp.pages());
      Application application = Application.of(webapp, rewrite.prefix());
      Migration migration = new Migration(application, rewrite);
      StringBuilder report = new StringBuilder(rewrite.diff(webapp::nameOf));
      if (write) {
        rewrite.write();
      }
      for (Note.Kind kind : Note.Kind.values()) {
        report.append(list(kind, migration.notes(), webapp));
      }
      report.append(migration.converted() == 0 ? "" : Advice.on(application));
      return report.append(summary(migration, rewrite.summary(write))).toString();
    }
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

  private static String summary(Migration migration, String outcome) {
    return String.format(
        Locale.ROOT,
        "%nMessages converted: %,d of %,d. %s%n",
        migration.converted(),
        migration.messages(),
        outcome);
  }
}
