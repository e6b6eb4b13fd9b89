package org.jspi18n.tools.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.Extract;
import org.jspi18n.tools.project.Project;

/** Moves hard-coded texts from pages to a dictionary, and prints the diff. */
@Mojo(name = "extract", requiresDependencyResolution = ResolutionScope.RUNTIME, threadSafe = true)
public final class ExtractMojo extends WebappMojo {
  /** Changes the files. Without it nothing is written. */
  @Parameter(property = "i18n.write")
  boolean write;

  /** The language that the pages are written in. */
  @Parameter(property = "i18n.lang", defaultValue = "en")
  String lang = "en";

  /** The JSON or .properties file to add to. The default is WEB-INF/i18n/messages/LANG.json. */
  @Parameter(property = "i18n.dictionary")
  @Nullable File dictionary;

  /** Takes only these files, folders or globs of the webapp. */
  @Parameter(property = "i18n.pages")
  List<String> pages = new ArrayList<>();

  @Override
  void run(Project project) throws IOException {
    Path file = dictionary == null ? null : dictionary.toPath();
    new Extract(lang, file, pages).run(project, write).lines().forEach(line -> getLog().info(line));
  }
}
