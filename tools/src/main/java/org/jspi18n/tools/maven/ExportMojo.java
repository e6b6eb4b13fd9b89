package org.jspi18n.tools.maven;

import java.io.File;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes the texts that are missing or outdated in a language to a file for a translator. */
@Mojo(name = "export", threadSafe = true)
public final class ExportMojo extends WebappMojo {
  /** The language to translate into. */
  @Parameter(property = "i18n.lang", required = true)
  String lang = "";

  /** The file to write: .xlf for XLIFF 1.2, .po for gettext, or .xlsx for a spreadsheet. */
  @Parameter(property = "i18n.out", required = true)
  File out = new File("");

  /** Also sends the texts that need no work. */
  @Parameter(property = "i18n.all")
  boolean all;

  @Override
  int run() throws IOException {
    return Goals.export(this);
  }
}
