package org.jspi18n.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** A webapp with the packaged library in it, put together by a test. */
public final class WebApp {
  private static final String PAGE_HEAD =
      "<%@ page session='false' pageEncoding='UTF-8' contentType='text/html;charset=UTF-8' %>";
  private static final String OUR_DIRECTIVE = "<%@ taglib prefix='i18n' uri='jspi18n.tags' %>";
  private static final String JSTL_HEAD =
      "<%@ taglib prefix='c' uri='http://java.sun.com/jsp/jstl/core' %>"
          + "<%@ taglib prefix='fmt' uri='http://java.sun.com/jsp/jstl/fmt' %>";

  private final Server server;
  private final String contextPath;
  private final Path folder;
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final Map<String, Path> jars = new HashMap<>();
  private final StringBuilder webXml = new StringBuilder();
  private final Map<String, String> pages = new ConcurrentHashMap<>();
  private boolean jstl = true;
  private int logStart;

  WebApp(Server server, String contextPath, Path folder) {
    this.server = server;
    this.contextPath = contextPath;
    this.folder = folder;
    library(Library.selected());
  }

  /** Takes this library in place of all jars so far. */
  public WebApp library(Library library) {
    jars.clear();
    jars.putAll(library.jars(server.container().namespace()));
    return this;
  }

  /** For a server that has the library for all its webapps. */
  public WebApp withoutLibrary() {
    jars.clear();
    return this;
  }

  public WebApp withoutJar(String name) {
    Objects.requireNonNull(jars.remove(name), name);
    return this;
  }

  /** Adds the jars of these folders, in place of any of the same name. */
  public WebApp jars(String... folders) {
    Container.jars(folders).forEach(jar -> jars.put(jar.getFileName().toString(), jar));
    return this;
  }

  public WebApp withoutJstl() {
    jstl = false;
    return this;
  }

  public WebApp setting(String name, String value) {
    return webXml(
        "<context-param><param-name>"
            + name
            + "</param-name><param-value>"
            + value
            + "</param-value></context-param>");
  }

  public WebApp filter() {
    return webXml(
        "<filter><filter-name>language</filter-name><filter-class>org.jspi18n.web.LanguageFilter</filter-class>"
            + "<async-supported>true</async-supported></filter>"
            + "<filter-mapping><filter-name>language</filter-name><url-pattern>/*</url-pattern></filter-mapping>");
  }

  public WebApp webXml(String elements) {
    webXml.append(elements);
    return this;
  }

  public WebApp file(String path, String text) {
    return file(path, text.getBytes(UTF_8));
  }

  public WebApp file(String path, byte[] bytes) {
    files.put(path, bytes);
    return this;
  }

  public WebApp dictionary(String name, String text) {
    return file("WEB-INF/i18n/" + name, text);
  }

  /** Adds a page with the usual directives. Its lines are trimmed and joined. */
  public WebApp page(String path, String source) {
    return file(path, pageOf(source));
  }

  /** Adds a page that knows nothing of this library. */
  public WebApp jstlPage(String path, String source) {
    return file(path, pageOf(source).replace(OUR_DIRECTIVE, ""));
  }

  private String pageOf(String source) {
    return PAGE_HEAD
        + OUR_DIRECTIVE
        + (jstl ? JSTL_HEAD : "")
        + source.lines().map(String::strip).collect(Collectors.joining());
  }

  /** Deploys it as a folder. */
  public WebApp deploy() {
    return write().deploy(folder);
  }

  /** Writes its folder. */
  public WebApp write() {
    complete();
    files.forEach((path, bytes) -> Io.write(folder.resolve(path), bytes));
    Path lib = Io.get(() -> Files.createDirectories(folder.resolve("WEB-INF/lib")));
    jars.forEach((name, jar) -> Io.get(() -> Files.createLink(lib.resolve(name), jar)));
    return this;
  }

  /**
   * Deploys it as a WAR, which Tomcat does not expand. It takes ICU from the server, because Tomcat
   * reads a nested jar from its start for each class, and for ICU that takes half a minute.
   */
  public WebApp deployAsWar() {
    complete();
    jars.remove("icu4j.jar");
    jars.forEach((name, jar) -> file("WEB-INF/lib/" + name, Io.get(() -> Files.readAllBytes(jar))));
    return deploy(Io.write(Path.of(folder + ".war"), Io.zip(files)));
  }

  /** Deploys what was built elsewhere, as it is. */
  public WebApp deploy(Path webapp) {
    logStart = server.log().length();
    server.send("deploy " + contextPath + " " + webapp);
    return this;
  }

  private void complete() {
    if (jstl) {
      jars("jstl-" + server.container().namespace());
    }
    String schema =
        switch (container()) {
          case TOMCAT_7, JETTY_9 -> "xmlns='http://java.sun.com/xml/ns/javaee' version='3.0'";
          default -> "xmlns='http://xmlns.jcp.org/xml/ns/javaee' version='4.0'";
        };
    file(
        "WEB-INF/web.xml",
        "<web-app " + schema + " metadata-complete='true'>" + webXml + "</web-app>");
  }

  public void undeploy() {
    server.send("stop " + contextPath);
  }

  /** Undeploys it, and tells whether its class loader was then collected. */
  public boolean undeployFreesClassLoader() {
    return Boolean.parseBoolean(server.send("undeploy " + contextPath));
  }

  /** The path of a page with this source, added to the running webapp if it is new. */
  public String pathOf(String source) {
    return pathOfFile(pageOf(source));
  }

  /** The same for a page that has its own directives. */
  public String pathOfFile(String source) {
    return pages.computeIfAbsent(
        source,
        absent -> {
          String name = "page" + pages.size() + ".jsp";
          Io.write(folder.resolve(name), source.getBytes(UTF_8));
          return "/" + name;
        });
  }

  /** What a page with this source prints. */
  public String render(String source, String... headers) {
    return get(pathOf(source), headers).text();
  }

  public Reply get(String path, String... headers) {
    return post(path, null, headers);
  }

  public Reply post(String path, String body, String... headers) {
    return Reply.fetch(server.port(), contextPath + path, body, headers);
  }

  Container container() {
    return server.container();
  }

  public String url(String path) {
    return "http://127.0.0.1:" + server.port() + contextPath + path;
  }

  public String contextPath() {
    return contextPath;
  }

  public Path folder() {
    return folder;
  }

  /** What the server has logged since this was deployed. */
  public String log() {
    return server.log().substring(logStart);
  }
}
