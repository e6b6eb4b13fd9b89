package org.jspi18n.it.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The containers that the tests run on. Only the profile java8 has Tomcat 7 and Jetty 9. */
public enum Container {
  TOMCAT_7("javax", "TomcatLauncher", "tomcat7", "compiler-java8"),
  TOMCAT_9("javax", "TomcatLauncher", "tomcat9", "compiler-java8"),
  TOMCAT_10("jakarta", "TomcatLauncher", "tomcat10", "compiler"),
  TOMCAT_11("jakarta", "TomcatLauncher", "tomcat11", "compiler"),
  JETTY_9("javax", "Jetty9Launcher", "jetty9", "compiler-java8"),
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

  /** The build's, or those that a property such as {@code -Dcontainers=TOMCAT_9,JETTY_12} names. */
  public static Stream<Container> selected() {
    String usual =
        System.getProperty("default.containers", "TOMCAT_9,TOMCAT_10,TOMCAT_11,JETTY_12");
    return Stream.of(System.getProperty("containers", usual).split(",")).map(Container::valueOf);
  }

  /** {@code javax} or {@code jakarta}. */
  public String namespace() {
    return namespace;
  }

  /** The folder of the jars that hold its servlet API. */
  public String jarFolder() {
    return jarFolders.get(0);
  }

  /** The launcher of its JVM. The profile java8 names another for the javax containers. */
  String java() {
    return namespace.equals("javax")
        ? System.getProperty("javax.java", Server.java())
        : Server.java();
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
    return start(List.of(), jvmOptions);
  }

  /** The same, with more jars for all of its webapps to share. */
  public Server start(Collection<Path> sharedJars, String... jvmOptions) {
    List<Path> classPath = new ArrayList<>(sharedJars);
    classPath.addAll(jars(jarFolders.toArray(String[]::new)));
    if (this == JETTY_9) {
      classPath.add(compileLauncher(Path.of("src/jetty9")));
    }
    return new Server(this, launcher, classPath, List.of(jvmOptions));
  }

  private Path compileLauncher(Path sources) {
    Path classes = Io.newFolder("launcher");
    List<Path> classPath = new ArrayList<>(jars(jarFolder()));
    classPath.add(Path.of("target/test-classes"));
    AppClasses.compile(
        sources.resolve(launcher.replace('.', '/') + ".java"), "8", classPath, classes);
    return classes;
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
