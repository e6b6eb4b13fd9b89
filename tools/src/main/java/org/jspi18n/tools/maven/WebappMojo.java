package org.jspi18n.tools.maven;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.cli.Failures;
import org.jspi18n.tools.cli.Launcher;

/**
 * What the goals share. They are compiled for Java 8, so that Maven on an old Java can skip them or
 * say what they need. So no field or signature of theirs may name another class of the tools.
 */
abstract class WebappMojo extends AbstractMojo {
  /**
   * The folder that holds WEB-INF. In a build of several modules, those that lack it are skipped.
   */
  @Parameter(property = "i18n.webapp", defaultValue = "${project.basedir}/src/main/webapp")
  File webapp = new File("");

  /** Settings that override web.xml's, such as {@code <i18n.defaultLang>en</i18n.defaultLang>}. */
  @Parameter Map<String, String> settings = new HashMap<>();

  /**
   * Tags of your own, each with the known one that it works like: {@code
   * my:message=spring:message}.
   */
  @Parameter(property = "i18n.tags")
  List<String> tags = new ArrayList<>();

  /** Skips the goal. */
  @Parameter(property = "i18n.skip")
  boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project = new MavenProject();

  @Parameter(defaultValue = "${session}", readonly = true)
  @Nullable MavenSession session;

  @Inject @Nullable ProjectDependenciesResolver resolver;

  /** Returns how many errors it found. */
  abstract int run() throws IOException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip || isAnotherModules()) {
      getLog().info(skip ? "Skipped." : "Skipped: this module has no " + webapp);
      return;
    }
    String refusal =
        Launcher.refusal(
            "run Maven with JAVA_HOME set to that one, or skip this goal with -Di18n.skip");
    if (refusal != null) {
      throw new MojoExecutionException(refusal);
    }
    try {
      int errors = run();
      if (errors > 0) {
        throw new MojoFailureException(
            "The translations have errors: " + errors + ", listed above");
      }
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      String cause = Failures.describe(failure);
      throw new MojoExecutionException(cause == null ? failure.toString() : cause, failure);
    }
  }

  /**
   * If no module of the build has the folder, the goal fails and does not pass for having checked.
   */
  private boolean isAnotherModules() {
    if (session == null || project.getBasedir() == null || webapp.isDirectory()) {
      return false;
    }
    String path = project.getBasedir().toPath().relativize(webapp.toPath()).toString();
    return session.getAllProjects().stream()
        .anyMatch(module -> new File(module.getBasedir(), path).isDirectory());
  }
}
