package org.jspi18n.tools.migrate;

import java.io.IOException;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.webapp.Webapp;

/** The {@code migrate} command. */
public final class Migrate {
  private Migrate() {}

  /** Converts a project's pages, on disk if asked to, and returns the diff and the report. */
  public static String run(Project project, boolean write) throws IOException {
    try (Webapp webapp = new Webapp(project)) {
      Rewrite rewrite = new Rewrite(webapp.pages());
      MigrationReport report = new Migration(webapp, rewrite).run();
      String diff = rewrite.diff(webapp::nameOf);
      if (write) {
        webapp.progress().begin("Writing");
        rewrite.write();
      }
      return diff + report.text(rewrite.summary(write));
    }
  }
}
