package org.jspi18n.it.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The containers that the library supports. */
public enum Container {
  TOMCAT_9("javax", "TomcatLauncher", "tomcat9", "compiler-java8"),
  TOMCAT_10("jakarta", "TomcatLauncher", "tomcat10", "compiler"),
  TOMCAT_11("jakarta", "TomcatLauncher", "tomcat11", "compiler"),
  JETTY_12("jakarta", "JettyLauncher", "jetty");

  private final String namespace;
  private final String launcher;
  private final List<String> jarFolders;
  private Server shared;

  Container(String namespace, String launcher, String... jarFolders) {
    this.namespace = namespace;
    this.launcher = "org.jspi18n.it.launcher." + launcher;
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

  /** The launcher of its JVM. {@code -Dtomcat9.java=…/bin/java} can name a Java 8 for Tomcat 9. */
  String java() {
    return this == TOMCAT_9 ? System.getProperty("tomcat9.java", Server.java()) : Server.java();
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
