package org.jspi18n.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.jspi18n.web.LanguageFilter;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.support.StaticWebApplicationContext;

/** The webapps that the contenders' pages go into. */
final class Site implements AutoCloseable {
  private static final String LIMIT_TLD =
      """
      <taglib xmlns="http://java.sun.com/xml/ns/javaee" version="2.1"><tlib-version>1</tlib-version><short-name>limit</short-name>
        <tag><name>label</name><tag-class>org.jspi18n.benchmarks.EmptyTag</tag-class><body-content>empty</body-content>
          <attribute><name>term</name><rtexprvalue>true</rtexprvalue></attribute>
          <attribute><name>val</name><rtexprvalue>true</rtexprvalue></attribute>
          <dynamic-attributes>true</dynamic-attributes></tag>
      </taglib>
      """;

  private final Server server;
  private final Path folder;
  private final Path webapp;

  Site(Path folder) throws IOException, LifecycleException {
    this.folder = folder;
    webapp = folder.resolve("webapp");
    writeDictionaries();
    write(webapp, "/WEB-INF/limit.tld", LIMIT_TLD);
    server = new Server(folder);
    addSpring(
        server.deploy(
            "",
            webapp,
            context -> {
              context.addParameter("i18n.bundles", "texts");
              context.addParameter("i18n.supported", "en, de, fr");
              Server.addFilter(
                  context,
                  new LanguageFilter(),
                  "/" + Scenario.FILTERED.id() + "/" + Contender.JSON + "/*");
            }));
  }

  private void writeDictionaries() throws IOException {
    String terms = Terms.json(Terms.USUAL);
    String other = "{\"other\": \"text\"}";

    writeBundles(webapp);
    write(webapp, "/WEB-INF/i18n/site_en.json", terms);
    write(webapp, "/WEB-INF/i18n/zlarge_en.json", Terms.json(10 * Terms.USUAL));
    write(
        webapp,
        "/WEB-INF/i18n/zsteps.json",
        "{\"langs\": {\"de-AT\": "
            + terms
            + ", \"pt-BR\": "
            + other
            + ", \"fr\": "
            + other
            + ", \"pt\": "
            + other
            + ", \"world\": "
            + terms
            + "}}");
  }

  private static void writeBundles(Path webapp) throws IOException {
    // For the visitor's very locale, which is the quickest for JSTL to find.
    write(webapp, "/WEB-INF/classes/texts_en_US.properties", Terms.bundle(Terms.USUAL));
    write(webapp, "/WEB-INF/classes/texts_en.properties", Terms.bundle(Terms.USUAL));
  }

  private static void addSpring(Context context) {
    ResourceBundleMessageSource messages = new ResourceBundleMessageSource();
    messages.setBasename("texts");
    messages.setBundleClassLoader(context.getLoader().getClassLoader());
    StaticWebApplicationContext spring = new StaticWebApplicationContext();
    spring.getDefaultListableBeanFactory().destroySingleton("messageSource");
    spring.getBeanFactory().registerSingleton("messageSource", messages);
    spring.setServletContext(context.getServletContext());
    spring.refresh();
    context
        .getServletContext()
        .setAttribute(WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE, spring);
  }

  /** Adds a contender's version of a page, and returns a visitor who requests it. */
  Visitor visitor(Scenario scenario, Contender contender, Map<String, String> attributes)
      throws IOException {
    String contextPath = contender.contextPath();
    Path root = contextPath.isEmpty() ? webapp : folder.resolve(contextPath.substring(1));
    Map<String, String> files = scenario.files(contender);
    for (Map.Entry<String, String> file : files.entrySet()) {
      write(root, file.getKey(), file.getValue());
    }
    if (!contextPath.isEmpty()) {
      if (contender == Contender.MIGRATED) {
        writeBundles(root);
      }
      writeWebXml(root, convert(contender == Contender.MIGRATED ? "migrate" : "extract", root));
      server.deploy(contextPath, root, context -> {});
    }
    return server.visitor(contextPath + files.keySet().iterator().next(), attributes);
  }

  /**
   * A visitor of the main page in a webapp that has its own copy of the library, so that versions
   * can be compared.
   */
  Visitor visitorWith(Path library, String name, Contender contender) throws IOException {
    Path root = folder.resolve(name);
    write(root, "/page.jsp", Scenario.MAIN.files(contender).values().iterator().next());
    if (contender == Contender.MIGRATED) {
      writeBundles(root);
      writeWebXml(root, convert("migrate", root));
    } else {
      write(root, "/WEB-INF/i18n/site_en.json", Terms.json(Terms.USUAL));
    }
    Jvm.addTo(root, Jvm.withDependencies(library));
    Jvm.addTo(root, Jvm.jstl());
    server.deploy("/" + name, root, Server::ignoreSharedJars);
    return server.visitor("/" + name + "/page.jsp", Map.of());
  }

  /** Runs a tool on a webapp, and returns the entries for {@code web.xml} that it asks for. */
  static String convert(String command, Path root) throws IOException {
    Files.createDirectories(root.resolve("WEB-INF"));
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report);
    if (org.jspi18n.tools.cli.Main.run(out, out, command, root.toString(), "--write") != 0) {
      throw new IllegalStateException(report.toString());
    }
    return report
        .toString()
        .lines()
        .filter(line -> line.matches(" +<(context-param|filter).*"))
        .collect(Collectors.joining());
  }

  static void writeWebXml(Path webapp, String entries) throws IOException {
    write(
        webapp,
        "/WEB-INF/web.xml",
        "<web-app xmlns='https://jakarta.ee/xml/ns/jakartaee' version='6.0' metadata-complete='true'>"
            + entries
            + "</web-app>");
  }

  static void write(Path webapp, String path, String text) throws IOException {
    Path file = webapp.resolve(path.substring(1));
    if (!Files.exists(file)) {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.writeString(file, text);
    }
  }

  @Override
  public void close() throws LifecycleException {
    server.close();
  }
}
