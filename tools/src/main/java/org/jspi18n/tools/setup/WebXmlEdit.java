package org.jspi18n.tools.setup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jspi18n.tools.project.Build;
import org.jspi18n.tools.project.Placeholders;
import org.jspi18n.tools.text.FileChange;
import org.jspi18n.tools.webapp.Webapp;

/**
 * Puts settings and the filter into web.xml. They go where the DTD of Servlet 2.3 wants them, which
 * suits the later schemas too.
 */
final class WebXmlEdit {
  static final String FILE = "WEB-INF/web.xml";

  private static final String FILTER_NAME = "i18n-language";
  private static final String[] BEFORE_FILTERS = {
    "icon", "display-name", "description", "distributable", "context-param"
  };

  private final XmlFile file;
  private final String version;
  private final List<Xml> added = new ArrayList<>();

  WebXmlEdit(Webapp webapp, Build build, LibraryJar jar) throws IOException {
    Path path = webapp.project().webapp().resolve(FILE);
    if (webapp.webXml().exists()) {
      this.version = webapp.webXml().version();
      this.file = XmlFile.read(path, FILE);
    } else {
      // The version tells later runs which EL the pages may use, so it follows the build's.
      this.version =
          !jar.javax() ? "5.0" : build.servletVersion().matches("(2\\.|3\\.0).*") ? "3.0" : "3.1";
      this.file = XmlFile.create(path, empty(version));
    }
  }

  private static String empty(String version) {
    String namespace =
        switch (version) {
          case "3.0" -> "http://java.sun.com/xml/ns/javaee";
          case "3.1" -> "http://xmlns.jcp.org/xml/ns/javaee";
          default -> "https://jakarta.ee/xml/ns/jakartaee";
        };
    return """
        <?xml version='1.0' encoding='UTF-8'?>
        <web-app xmlns='%1$s'
                 xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'
                 xsi:schemaLocation='%1$s %1$s/web-app_%2$s.xsd'
                 version='%3$s'>
        </web-app>
        """
        .formatted(namespace, version.replace('.', '_'), version)
        .replace("'", "\"");
  }

  static Xml parameter(String name, String value) {
    return Xml.of("context-param", Xml.of("param-name", name), Xml.of("param-value", value));
  }

  /** The filter and its mapping. Descriptors older than Servlet 3.0 cannot say async-supported. */
  static List<Xml> filter(String version) {
    Xml name = Xml.of("filter-name", FILTER_NAME);
    Xml type = Xml.of("filter-class", SetupAdvice.FILTER);
    return List.of(
        version.startsWith("2.")
            ? Xml.of("filter", name, type)
            : Xml.of("filter", name, type, Xml.of("async-supported", "true")),
        Xml.of("filter-mapping", name, Xml.of("url-pattern", "/*")));
  }

  /** Returns false if the file has a value that the build or the server fills in, which stays. */
  boolean set(String name, String value) {
    List<Element> old =
        XmlFile.children(file.root(), "context-param").stream()
            .filter(
                each ->
                    XmlFile.children(each, "param-name").stream()
                        .anyMatch(key -> key.text().equals(name)))
            .flatMap(each -> XmlFile.children(each, "param-value").stream())
            .toList();
    if (old.stream().anyMatch(each -> Placeholders.areIn(each.text()))) {
      return false;
    }
    old.stream()
        .filter(each -> !each.wholeText().strip().equals(value))
        .forEach(each -> file.setText(each, value));
    if (old.isEmpty()) {
      added.add(parameter(name, value));
    }
    return true;
  }

  /** Servlet 2.2 had none. */
  boolean allowsFilters() {
    return !version.equals("2.2");
  }

  /**
   * The change, if there is any. The filter is mapped first, since a framework's filter may answer
   * a request without passing it on.
   */
  Optional<FileChange> change(boolean withFilter) {
    Element root = file.root();
    List<Element> filters = XmlFile.children(root, "filter");
    List<Element> mappings = XmlFile.children(root, "filter-mapping");
    int firstMapping =
        mappings.isEmpty() ? Integer.MAX_VALUE : mappings.get(0).elementSiblingIndex();
    Predicate<Element> beforeMappings =
        each -> !withFilter || each.elementSiblingIndex() < firstMapping;
    List<Element> head =
        XmlFile.children(root, BEFORE_FILTERS).stream().filter(beforeMappings).toList();
    List<Element> declared = filters.stream().filter(beforeMappings).toList();
    if (withFilter && declared.isEmpty()) {
      added.addAll(filter(version));
    } else if (withFilter) {
      file.addAfter(root, declared, filter(version));
    }
    file.addAfter(root, head, added);
    return file.change();
  }
}
