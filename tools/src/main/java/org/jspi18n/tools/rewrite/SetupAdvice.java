package org.jspi18n.tools.rewrite;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;

/** Tells which of this library's jars an application needs. */
public final class SetupAdvice {
  private static final Pattern JAKARTA = Pattern.compile("jakarta\\.(?:servlet|tags|ee/xml)");
  private static final Pattern JAVAX =
      Pattern.compile(
          "javax\\.servlet\\.(?!jsp\\.jstl\\.fmt\\.[a-z])|/xml/ns/j(?:ava|2)ee|DTD Web Application");

  private final Webapp webapp;

  public SetupAdvice(Webapp webapp) {
    this.webapp = webapp;
  }

  /** Two lines for a report. */
  public String advice() throws IOException {
    Path webXml = webapp.project().webapp().resolve("WEB-INF/web.xml");
    List<String> sources = new ArrayList<>(webapp.pages().all().stream().map(Page::text).toList());
    sources.add(Files.exists(webXml) ? Files.readString(webXml, StandardCharsets.ISO_8859_1) : "");
    String artifact = "org.jspi18n:jsp-i18n" + version();
    String choice;
    if (sources.stream().anyMatch(JAKARTA.asPredicate())) {
      choice = artifact + ", since the application is on jakarta.servlet";
    } else if (sources.stream().anyMatch(JAVAX.asPredicate())
        || !webapp.bundles().of(Framework.STRUTS1).isEmpty()) {
      choice =
          artifact
              + " with the classifier javax, since the application seems to be on javax.servlet";
    } else {
      choice =
          artifact
              + ", with the classifier javax if the application is on javax.servlet (Tomcat 9 or older)";
    }
    return "Add the jar "
        + choice
        + ".\nOn Java 8, without Maven, or beside old copies of Jackson, SnakeYAML or ICU, take jsp-i18n-standalone in its place.\n";
  }

  /** With its colon; empty where the tools do not run from their jar. */
  private static String version() throws IOException {
    Properties pom = new Properties();
    try (InputStream in =
        SetupAdvice.class.getResourceAsStream(
            "/META-INF/maven/org.jspi18n/jsp-i18n-tools/pom.properties")) {
      if (in == null) {
        return "";
      }
      pom.load(in);
    }
    return ":" + pom.getProperty("version");
  }
}
