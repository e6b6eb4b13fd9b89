package org.jspi18n.tools.maven;

import java.io.File;
import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.check.Check;
import org.jspi18n.tools.check.report.Report;
import org.jspi18n.tools.project.Project;

/** Finds faults in the dictionaries and in the pages that use them. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.RUNTIME,
    threadSafe = true)
public final class CheckMojo extends WebappMojo {
  /** Makes warnings errors. */
  @Parameter(property = "i18n.strict")
  boolean strict;

  /** Makes each text that {@code extract} would take an error. */
  @Parameter(property = "i18n.hardCoded")
  boolean hardCoded;

  /** Lists each dictionary file with its id and languages. */
  @Parameter(property = "i18n.listFiles")
  boolean listFiles;

  /** Where to write a page for translators. */
  @Parameter(property = "i18n.html")
  @Nullable File html;

  /** Where to write every finding as JSON. */
  @Parameter(property = "i18n.json")
  @Nullable File json;

  @Override
  void run(Project project) throws IOException, MojoFailureException {
    Report report = Check.run(project, new Check.Options(strict, hardCoded, listFiles));
    report.print(getLog()::error, getLog()::warn, getLog()::info);
    if (html != null) {
      report.writeHtml(html.toPath());
    }
    if (json != null) {
      report.writeJson(json.toPath());
    }
    if (report.errors() > 0) {
      throw new MojoFailureException(
          "The translations have errors: " + report.errors() + ", listed above");
    }
  }
}
