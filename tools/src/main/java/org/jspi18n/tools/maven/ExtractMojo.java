package org.jspi18n.tools.maven;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Moves hard-coded texts from pages to a dictionary, and prints the diff. */
@Mojo(name = "extract", threadSafe = true)
public final class ExtractMojo extends WebappMojo {
  /** Changes the files. Without it nothing is written. */
  @Parameter(property = "i18n.write")
  boolean write;

  /**
   * Also adds the jar to pom.xml, and the settings and the filter to web.xml or to Spring Boot's
   * properties.
   */
  @Parameter(property = "i18n.setup")
  boolean setup;

  /**
   * The language that the pages are written in. The default is i18n.defaultLang, else what the
   * pages say, else en.
   */
  @Parameter(property = "i18n.lang")
  @Nullable String lang;

  /**
   * The JSON, YAML or .properties file to add to. The default is WEB-INF/i18n/messages/LANG.json.
   */
  @Parameter(property = "i18n.dictionary")
  @Nullable File dictionary;

  /** Takes only these files, folders or globs of the webapp. */
  @Parameter(property = "i18n.pages")
  List<String> pages = new ArrayList<>();

  @Override
  int run() throws IOException {
    return Goals.extract(this);
  }
}
