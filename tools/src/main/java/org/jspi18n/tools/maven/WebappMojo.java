package org.jspi18n.tools.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.webapp.Framework;

/** What the goals share. */
abstract class WebappMojo extends AbstractMojo {
  /** The folder that holds WEB-INF. */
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

  @Parameter(defaultValue = "${project.runtimeClasspathElements}", readonly = true)
  List<String> classPath = new ArrayList<>();

  @Parameter(defaultValue = "${project.compileSourceRoots}", readonly = true)
  List<String> sources = new ArrayList<>();

  @Parameter(defaultValue = "${project.basedir}/src/main/resources", readonly = true)
  File resources = new File("");

  abstract void run(Project project) throws IOException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      return;
    }
    try {
      run(
          new Project(
                  webapp.toPath(),
                  settings,
                  "the plugin's settings",
                  withResources(classPath),
                  withResources(sources),
                  Framework.ofOwnTags(tags))
              .withSurroundings());
    } catch (IOException | UncheckedIOException | IllegalArgumentException failure) {
      throw new MojoExecutionException(failure.getMessage(), failure);
    }
  }

  /** Resources come first, so that a report names the file to edit and not its copy. */
  private List<Path> withResources(List<String> paths) {
    return Stream.concat(Stream.of(resources.toPath()), paths.stream().map(Path::of)).toList();
  }
}
