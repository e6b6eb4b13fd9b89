package org.jspi18n.tools.rewrite;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;

/**
 * What an application needs before its labels work: the right jar, settings, and perhaps the
 * filter.
 */
public final class SetupAdvice {
  public static final String FILTER = "org.jspi18n.web.LanguageFilter";

  private static final Pattern JAKARTA = Pattern.compile("jakarta\\.(?:servlet|tags|ee/xml)");
  private static final Pattern JAVAX =
      Pattern.compile(
          "javax\\.servlet\\.(?!jsp\\.jstl\\.fmt\\.[a-z])|/xml/ns/j(?:ava|2)ee|DTD Web Application");

  private final Webapp webapp;
  private final Map<String, String> settings = new TreeMap<>();
  private boolean filter;

  public SetupAdvice(Webapp webapp) {
    this.webapp = webapp;
    // What an option gave to this run must still be set.
    settings.putAll(webapp.project().settings());
  }

  /** Advises a setting, unless the application has made its own. */
  public void setIfAbsent(String name, String value) {
    if (!webapp.isSet(name)) {
      settings.put(name, value);
    }
  }

  /** What {@code i18n.bundles} or {@code i18n.locations} will hold. */
  public List<String> itemsOf(String name) {
    boolean byDefault =
        name.equals(Settings.LOCATIONS)
            && Files.isDirectory(
                webapp.project().webapp().resolve("." + Settings.DEFAULT_LOCATION));
    String value =
        settings.getOrDefault(
            name,
            Objects.requireNonNullElse(
                webapp.parameter(name), byDefault ? Settings.DEFAULT_LOCATION : ""));
    return Stream.of(value.split("[,\\n]"))
        .map(item -> item.strip().replaceFirst("(?<=.)/$", ""))
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** Advises one more item for such a list, unless it has it. */
  public void addItem(String name, String item) {
    if (!itemsOf(name).contains(item)) {
      settings.put(
          name, String.join(", ", Stream.concat(itemsOf(name).stream(), Stream.of(item)).toList()));
    }
  }

  public void addFilter() {
    filter = true;
  }

  /** The end of a report. */
  public String text() throws IOException {
    String lines =
        lines(
            "<context-param><param-name>%s</param-name><param-value>%s</param-value></context-param>",
            StringEscapeUtils::escapeXml10);
    if (filter) {
      lines +=
          "  <filter><filter-name>i18n-language</filter-name><filter-class>"
              + FILTER
              + "</filter-class></filter>\n"
              + "  <filter-mapping><filter-name>i18n-language</filter-name><url-pattern>/*</url-pattern></filter-mapping>\n";
    }
    return "\n"
        + jar()
        + (lines.isEmpty()
            ? ""
            : "Add these to WEB-INF/web.xml, in place of any of the same name:\n" + lines)
        + (settings.isEmpty() || webapp.webXml().exists()
            ? ""
            : "In Spring Boot, add these to application.properties instead:\n"
                + lines("server.servlet.context-parameters.%s=%s", value -> value));
  }

  private String lines(String format, UnaryOperator<String> escape) {
    return settings.entrySet().stream()
        .map(each -> "  " + format.formatted(each.getKey(), escape.apply(each.getValue())) + "\n")
        .collect(Collectors.joining());
  }

  private String jar() throws IOException {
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
