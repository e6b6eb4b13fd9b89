package org.jspi18n.tools.maven;

import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspi18n.tools.migrate.Migrate;
import org.jspi18n.tools.project.Project;

/** Turns the message tags of JSTL, Spring and Struts into labels, and prints the diff. */
@Mojo(name = "migrate", requiresDependencyResolution = ResolutionScope.RUNTIME, threadSafe = true)
public final class MigrateMojo extends WebappMojo {
  /** Changes the files. Without it nothing is written. */
  @Parameter(property = "i18n.write")
  boolean write;

  @Override
  void run(Project project) throws IOException {
    Migrate.run(project, write).lines().forEach(line -> getLog().info(line));
  }
}
