package org.jspi18n.tools.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Folders;

/** What the tools need of a deployment descriptor. */
public final class WebXml {
  private static final String PATH = "WEB-INF/web.xml";

  private static final Pattern DTD = Pattern.compile("DTD Web Application (2\\.\\d)");

  private final @Nullable XmlElement root;
  private final String version;
  private final List<XmlElement> groups;

  /** Reads a webapp's descriptor, if it has one. */
  public WebXml(Path webapp) throws IOException {
    Path file = webapp.resolve(PATH);
    this.root = Files.exists(file) ? XmlElement.read(file, PATH) : null;
    this.groups = elements("jsp-property-group").toList();
    this.version =
        root == null
            ? ""
            : DTD.matcher(Folders.textOf(file))
                .results()
                .map(dtd -> dtd.group(1))
                .findFirst()
                .orElse(root.attribute("version"));
  }

  public boolean exists() {
    return root != null;
  }

  /** The version of the servlet specification that it is written for; empty if it names none. */
  public String version() {
    return version;
  }

  /** The preludes and codas of its JSP property groups. */
  public List<String> includes() {
    return Stream.of("include-prelude", "include-coda")
        .flatMap(this::texts)
        .map(path -> path.startsWith("/") ? path : "/" + path)
        .toList();
  }

  /** The extensions that its JSP property groups make pages, such as {@code .html}. */
  public Stream<String> pageEndings() {
    return groups.stream()
        .flatMap(group -> group.children("url-pattern"))
        .map(XmlElement::text)
        .filter(pattern -> pattern.matches("\\*\\.\\w+"))
        .map(pattern -> pattern.substring(1).toLowerCase(Locale.ROOT));
  }

  /**
   * A property such as {@code el-ignored}, from the JSP property group that fits a page best; or
   * empty.
   */
  public String jspProperty(String page, String name) {
    String value = "";
    int best = 0;
    for (XmlElement group : groups) {
      int fit =
          group.children("url-pattern").mapToInt(url -> fit(url.text(), page)).max().orElse(0);
      if (fit > best && !group.text(name).isEmpty()) {
        best = fit;
        value = group.text(name);
      }
    }
    return value;
  }

  /** An exact name beats a folder, a longer folder a shorter, and a folder an extension. */
  private static int fit(String pattern, String page) {
    int star = pattern.indexOf('*');
    if (star < 0) {
      return pattern.equals(page) ? Integer.MAX_VALUE : 0;
    }
    return page.startsWith(pattern.substring(0, star)) && page.endsWith(pattern.substring(star + 1))
        ? star + 1
        : 0;
  }

  /** The text of each element of a name, such as {@code filter-class}. */
  public Stream<String> texts(String element) {
    return elements(element).map(XmlElement::text);
  }

  public Stream<XmlElement> elements(String name) {
    return Stream.ofNullable(root).flatMap(webApp -> webApp.descendants(name));
  }

  /** Every {@code context-param}, or every {@code init-param}. */
  public Map<String, Setting> settings(String element) {
    return settings(elements(element));
  }

  public static Map<String, Setting> settings(Stream<XmlElement> parameters) {
    Map<String, Setting> settings = new LinkedHashMap<>();
    parameters.forEach(
        each ->
            settings.put(
                each.text("param-name"), new Setting(each.text("param-value"), each.place())));
    return settings;
  }
}
