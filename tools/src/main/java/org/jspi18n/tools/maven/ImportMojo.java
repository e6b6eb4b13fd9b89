package org.jspi18n.tools.maven;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Checks the translations in files that have come back, and prints the diff for the dictionaries.
 */
@Mojo(name = "import", threadSafe = true)
public final class ImportMojo extends WebappMojo {
  /** XLIFF 1 or 2, PO, or .xlsx. */
  @Parameter(property = "i18n.files", required = true)
  List<File> files = new ArrayList<>();

  /** Overrides the language that the files name. */
  @Parameter(property = "i18n.lang")
  @Nullable String lang;

  /** Also replaces translations that were changed while the file was out. */
  @Parameter(property = "i18n.replace")
  boolean replace;

  /** Changes the files. Without it nothing is written. */
  @Parameter(property = "i18n.write")
  boolean write;

  @Override
  int run() throws IOException {
    return Goals.importFiles(this);
  }
}
