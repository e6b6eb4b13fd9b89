package org.jspi18n.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Wrapper;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.FilterDef;
import org.apache.tomcat.util.descriptor.web.FilterMap;
import org.jspi18n.web.LanguageFilter;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.support.StaticWebApplicationContext;

/** A Tomcat, set up as for production, with one webapp that every contender's pages go into. */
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

  private final Tomcat tomcat = new Tomcat();
  private final Path webapp;

  Site(Path folder) throws IOException, LifecycleException {
    webapp = folder.resolve("webapp");
    writeDictionaries();
    write("/WEB-INF/limit.tld", LIMIT_TLD);
    tomcat.setBaseDir(folder.toString());
    tomcat.setAddDefaultWebXmlToWebapp(false);
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    Context context = tomcat.addWebapp("", webapp.toString());
    Tomcat.initWebappDefaults(context);
    ((Wrapper) context.findChild("jsp")).addInitParameter("development", "false");
    context.addParameter("i18n.bundles", "texts");
    context.addParameter("i18n.supported", "en, de, fr");
    context.addParameter("jakarta.servlet.jsp.jstl.fmt.localizationContext", "texts");
    addFilter(context);
    tomcat.start();
    addSpring(context);
  }

  private void writeDictionaries() throws IOException {
    String terms = Terms.json(Terms.USUAL);
    String other = "{\"other\": \"text\"}";
    // For the visitor's very locale, which is the quickest for JSTL to find.
    write("/WEB-INF/classes/texts_en_US.properties", Terms.bundle(Terms.USUAL));
    write("/WEB-INF/classes/texts_en.properties", Terms.bundle(Terms.USUAL));
    write("/WEB-INF/i18n/site_en.json", terms);
    write("/WEB-INF/i18n/zlarge_en.json", Terms.json(10 * Terms.USUAL));
    write(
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

  private static void addFilter(Context context) {
    FilterDef filter = new FilterDef();
    filter.setFilterName("language");
    filter.setFilter(new LanguageFilter());
    context.addFilterDef(filter);
    FilterMap mapping = new FilterMap();
    mapping.setFilterName("language");
    mapping.addURLPattern("/" + Scenario.FILTERED + "/" + Contender.JSON + "/*");
    context.addFilterMap(mapping);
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
  Visitor visitor(Scenario scenario, Contender contender) throws IOException {
    Map<String, String> files = scenario.files(contender);
    for (Map.Entry<String, String> file : files.entrySet()) {
      write(file.getKey(), file.getValue());
    }
    return new Visitor(
        tomcat.getConnector().getProtocolHandler().getAdapter(), files.keySet().iterator().next());
  }

  private void write(String path, String text) throws IOException {
    Path file = webapp.resolve(path.substring(1));
    if (!Files.exists(file)) {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.writeString(file, text);
    }
  }

  @Override
  public void close() throws LifecycleException {
    tomcat.stop();
    tomcat.destroy();
  }
}
