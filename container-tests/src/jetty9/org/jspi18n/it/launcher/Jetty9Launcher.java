package org.jspi18n.it.launcher;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jetty.annotations.AnnotationConfiguration;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ContextHandlerCollection;
import org.eclipse.jetty.webapp.Configuration;
import org.eclipse.jetty.webapp.JettyWebXmlConfiguration;
import org.eclipse.jetty.webapp.WebAppContext;

/** Starts Jetty 9.4. It is compiled apart, since Jetty 12 has classes of the same names. */
public final class Jetty9Launcher extends Launcher {
  private final ContextHandlerCollection contexts = new ContextHandlerCollection();
  private final Map<String, WebAppContext> deployed = new HashMap<>();
  private Path base;

  public static void main(String[] args) throws Exception {
    new Jetty9Launcher().run(args);
  }

  @Override
  int start(Path folder) throws Exception {
    base = folder;
    Server server = new Server(new InetSocketAddress("127.0.0.1", 0));
    Configuration.ClassList.setServerDefault(server)
        .addBefore(
            JettyWebXmlConfiguration.class.getName(), AnnotationConfiguration.class.getName());
    server.setHandler(contexts);
    server.start();
    return server.getURI().getPort();
  }

  @Override
  void deploy(String contextPath, Path webapp) throws Exception {
    WebAppContext context = new WebAppContext(webapp.toString(), contextPath);
    context.setTempDirectory(base.resolve("work" + contextPath).toFile());
    deployed.put(contextPath, context);
    contexts.addHandler(context);
    context.start();
  }

  @Override
  ClassLoader undeploy(String contextPath) throws Exception {
    WebAppContext context = deployed.remove(contextPath);
    ClassLoader loader = context.getClassLoader();
    context.stop();
    contexts.removeHandler(context);
    context.destroy();
    return loader;
  }
}
