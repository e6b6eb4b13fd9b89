package org.jspi18n.tools.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the tools need of a deployment descriptor. */
public final class WebXml {
  private static final String PATH = "WEB-INF/web.xml";

  private final @Nullable XmlElement root;

  /** Reads a webapp's descriptor, if it has one. */
  public WebXml(Path webapp) throws IOException {
    Path file = webapp.resolve(PATH);
    this.root = Files.exists(file) ? XmlElement.read(file, PATH) : null;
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
    return elements("jsp-property-group")
        .flatMap(group -> group.children("url-pattern"))
        .map(XmlElement::text)
        .filter(pattern -> pattern.matches("\\*\\.\\w+"))
        .map(pattern -> pattern.substring(1).toLowerCase(Locale.ROOT));
  }

  public boolean trimsWhitespace() {
    return texts("trim-directive-whitespaces").anyMatch("true"::equals);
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
