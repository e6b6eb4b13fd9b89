package org.jspi18n.it.launcher;

import java.nio.file.Path;
import org.apache.catalina.Context;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.startup.Tomcat;

/** Names no servlet type, so that one compiled class starts Tomcat 7 to 11. */
public final class TomcatLauncher extends Launcher {
  private final Tomcat tomcat = new Tomcat();

  public static void main(String[] args) throws Exception {
    new TomcatLauncher().run(args);
  }

  @Override
  int start(Path base) throws Exception {
    tomcat.setBaseDir(base.toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    ((StandardHost) tomcat.getHost()).setUnpackWARs(false);
    tomcat.start();
    return tomcat.getConnector().getLocalPort();
  }

  @Override
  void deploy(String contextPath, Path webapp) {
    tomcat.addWebapp(contextPath, webapp.toString()).setCrossContext(true);
  }

  @Override
  ClassLoader undeploy(String contextPath) {
    Context context = (Context) tomcat.getHost().findChild(contextPath);
    ClassLoader loader = context.getLoader().getClassLoader();
    // Tomcat must not tidy up after the library.
    ((StandardContext) context).setClearReferencesThreadLocals(false);
    tomcat.getHost().removeChild(context);
    return loader;
  }
}
