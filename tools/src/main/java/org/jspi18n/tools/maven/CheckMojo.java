package org.jspi18n.tools.maven;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Finds faults in the dictionaries and in the pages that use them. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends WebappMojo {
  /** Makes warnings errors. */
  @Parameter(property = "i18n.strict")
  boolean strict;

  /** Accepts the findings in this file, wherever their lines move. */
  @Parameter(property = "i18n.baseline")
  @Nullable File baseline;

  /** Writes today's findings to the baseline. */
  @Parameter(property = "i18n.updateBaseline")
  boolean updateBaseline;

  /** The kinds of finding to drop, each for all terms or for some: {@code unused-term:mail.*}. */
  @Parameter(property = "i18n.ignore")
  List<String> ignore = new ArrayList<>();

  /** Lists every finding, and not only the first of each kind. */
  @Parameter(property = "i18n.listAll")
  boolean listAll;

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

  /** Where to write every finding as SARIF. */
  @Parameter(property = "i18n.sarif")
  @Nullable File sarif;

  @Override
  int run() throws IOException {
    return Goals.check(this);
  }
}
