package org.jspi18n.tools.maven;

import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Turns the message tags of JSTL, Spring and Struts into labels, and prints the diff. */
@Mojo(name = "migrate", threadSafe = true)
public final class MigrateMojo extends WebappMojo {
  /** Changes the files. Without it nothing is written. */
  @Parameter(property = "i18n.write")
  boolean write;

  /** Also adds the jar to pom.xml, and the settings to web.xml or to Spring Boot's properties. */
  @Parameter(property = "i18n.setup")
  boolean setup;

  @Override
  int run() throws IOException {
    return Goals.migrate(this);
  }
}
