package org.jspi18n.it.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspi18n.it.launcher.JettyLauncher;
import org.jspi18n.it.launcher.TomcatLauncher;

/** The containers that the library supports. */
public enum Container {
  TOMCAT_9("javax", TomcatLauncher.class.getName(), "tomcat9", "compiler"),
  TOMCAT_10("jakarta", TomcatLauncher.class.getName(), "tomcat10", "compiler"),
  TOMCAT_11("jakarta", TomcatLauncher.class.getName(), "tomcat11", "compiler"),
  JETTY_12("jakarta", JettyLauncher.class.getName(), "jetty");

  private final String namespace;
  private final String launcher;
  private final List<String> jarFolders;
  private Server shared;

  Container(String namespace, String launcher, String... jarFolders) {
    this.namespace = namespace;
    this.launcher = launcher;
    this.jarFolders = List.of(jarFolders);
  }

  /** All of them, or those that a property such as {@code -Dcontainers=TOMCAT_9,JETTY_12} names. */
  public static Stream<Container> selected() {
    String names = System.getProperty("containers", "");
    return names.isEmpty()
        ? Stream.of(values())
        : Stream.of(names.split(",")).map(Container::valueOf);
  }

  /** {@code javax} or {@code jakarta}. */
  public String namespace() {
    return namespace;
  }

  /** A new webapp on the server that all tests share, and that ends with their JVM. */
  public synchronized WebApp newApp() {
    if (shared == null) {
      shared = start();
    }
    return shared.newApp();
  }

  /** A server of its own, with more JVM options. */
  public Server start(String... jvmOptions) {
    return new Server(this, launcher, jars(jarFolders.toArray(String[]::new)), List.of(jvmOptions));
  }

  /** The jars that the build has put in these folders. */
  public static List<Path> jars(String... folders) {
    return Stream.of(folders)
        .flatMap(folder -> Stream.of(Path.of("target/jars", folder).toFile().listFiles()))
        .map(file -> file.toPath().toAbsolutePath())
        .sorted()
        .toList();
  }
}
