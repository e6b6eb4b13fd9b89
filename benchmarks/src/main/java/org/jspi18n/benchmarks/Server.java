package org.jspi18n.benchmarks;

import jakarta.servlet.Filter;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Wrapper;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.ContextConfig;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.FilterDef;
import org.apache.tomcat.util.descriptor.web.FilterMap;
import org.apache.tomcat.util.scan.StandardJarScanner;

/** A Tomcat, set up as for production. */
final class Server implements AutoCloseable {
  private final Tomcat tomcat = new Tomcat();

  Server(Path folder) throws LifecycleException {
    tomcat.setBaseDir(folder.toString());
    tomcat.setAddDefaultWebXmlToWebapp(false);
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.getHost().setAutoDeploy(false);
    tomcat.start();
  }

  /** Starts a webapp, once it has been set up further. */
  Context deploy(String contextPath, Path webapp, Consumer<Context> setUp) {
    Context context = new StandardContext();
    context.setPath(contextPath);
    context.setDocBase(webapp.toString());
    ContextConfig config = new ContextConfig();
    config.setDefaultWebXml(tomcat.noDefaultWebXmlPath());
    context.addLifecycleListener(config);
    Tomcat.initWebappDefaults(context);
    ((Wrapper) context.findChild("jsp")).addInitParameter("development", "false");
    setUp.accept(context);
    tomcat.getHost().addChild(context);
    return context;
  }

  static void addFilter(Context context, Filter filter, String urlPattern) {
    FilterDef definition = new FilterDef();
    definition.setFilterName(filter.getClass().getName());
    definition.setFilter(filter);
    context.addFilterDef(definition);
    FilterMap mapping = new FilterMap();
    mapping.setFilterName(definition.getFilterName());
    mapping.addURLPattern(urlPattern);
    context.addFilterMapBefore(mapping);
  }

  /** The webapp then has only the tags and listeners of its own jars. */
  static void ignoreSharedJars(Context context) {
    ((StandardJarScanner) context.getJarScanner()).setScanClassPath(false);
  }

  int port() {
    return tomcat.getConnector().getLocalPort();
  }

  Visitor visitor(String path, Map<String, String> attributes) {
    return new Visitor(tomcat.getConnector().getProtocolHandler().getAdapter(), path, attributes);
  }

  @Override
  public void close() throws LifecycleException {
    tomcat.stop();
    tomcat.destroy();
  }
}
