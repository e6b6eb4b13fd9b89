package org.jspi18n.it.launcher;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jetty.ee10.webapp.WebAppContext;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ContextHandlerCollection;

/** Starts Jetty 12. */
public final class JettyLauncher extends Launcher {
  private final ContextHandlerCollection contexts = new ContextHandlerCollection();
  private final Map<String, WebAppContext> deployed = new HashMap<>();

  public static void main(String[] args) throws Exception {
    new JettyLauncher().run(args);
  }

  @Override
  int start(Path base) throws Exception {
    Server server = new Server(new InetSocketAddress("127.0.0.1", 0));
    server.setTempDirectory(base.toFile());
    server.setHandler(contexts);
    server.start();
    return server.getURI().getPort();
  }

  @Override
  void deploy(String contextPath, Path webapp) throws Exception {
    WebAppContext context = new WebAppContext(webapp.toString(), contextPath);
    deployed.put(contextPath, context);
    contexts.addHandler(context);
    context.start();
  }

  @Override
  ClassLoader undeploy(String contextPath) throws Exception {
    WebAppContext context = deployed.remove(contextPath);
    ClassLoader loader = context.getClassLoader();
    Server server = context.getServer();
    context.stop();
    contexts.removeHandler(context);
    context.destroy();
    // A connection remembers the last webapp that it served, and the selector its last connection.
    ServerConnector connector = (ServerConnector) server.getConnectors()[0];
    connector.setPort(connector.getLocalPort());
    connector.stop();
    connector.start();
    return loader;
  }
}
