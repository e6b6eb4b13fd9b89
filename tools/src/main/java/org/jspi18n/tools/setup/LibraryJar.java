package org.jspi18n.tools.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.platform.Libraries;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.project.Build;
import org.jspi18n.tools.project.Dependency;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.webapp.Webapp;

/**
 * The one of the library's four jars that suits an application.
 *
 * @param why a sentence with the reasons for the choice
 */
record LibraryJar(String artifact, boolean javax, String why) {
  static final String GROUP = "org.jspi18n";
  static final String VERSION = "1.2.0";

  private static final int OLDEST_JAVA = 17;
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^\\s*import\\s+(javax|jakarta)\\.servlet\\.");
  private static final Pattern JAKARTA = Pattern.compile("jakarta\\.(?:servlet|tags|ee/xml)");
  private static final Pattern JAVAX =
      Pattern.compile(
          "javax\\.servlet\\.(?!jsp\\.jstl\\.fmt\\.[a-z])|/xml/ns/j(?:ava|2)ee|DTD Web Application");

  static LibraryJar of(Webapp webapp, Build build) throws IOException {
    Optional<Boolean> known = isOnJavax(webapp, build);
    int java = build.java() == 0 && build.boot().orElse(0) >= 3 ? OLDEST_JAVA : build.java();
    boolean javax = known.orElse(java < OLDEST_JAVA);
    String api =
        known.isPresent()
            ? "The application is on " + (javax ? "javax" : "jakarta") + ".servlet."
            : javax
                ? "The application is taken to be on javax.servlet. On Tomcat 10 or later, leave out the classifier."
                : "The application is taken to be on jakarta.servlet. On Tomcat 9 or older, add the classifier javax.";
    String need = needOfStandalone(build, java);
    return need == null
        ? new LibraryJar("jsp-i18n", javax, api)
        : new LibraryJar(
            "jsp-i18n-standalone",
            javax,
            api + " It needs the standalone jar, since " + need + ".");
  }

  private static @Nullable String needOfStandalone(Build build, int java) {
    if (build.pom() == null && build.gradleFile() == null) {
      return "no pom.xml or build.gradle was found";
    }
    if (java < OLDEST_JAVA) {
      return java == 0
          ? "its build does not say that it has Java 17"
          : "it is built for Java "
              + java
              + (java < 8 ? ", and that jar too runs only on Java 8 or later" : "");
    }
    return build.dependencies().stream()
        .filter(each -> each.major() > 0 || each.version().startsWith("0."))
        .filter(
            each ->
                Libraries.isTooOld(
                    each.artifact().replace("jackson-databind", "jackson-core"), each.version()))
        .map(each -> "it has " + each.artifact() + " " + each.version())
        .findFirst()
        .orElse(null);
  }

  /** By its classes, else its build, else its pages and web.xml, which new containers also read. */
  private static Optional<Boolean> isOnJavax(Webapp webapp, Build build) throws IOException {
    for (Path file : Folders.files(webapp.project().sources(), ".java")) {
      Matcher imported = IMPORT.matcher(Folders.textOf(file));
      if (imported.find()) {
        return Optional.of(imported.group(1).equals("javax"));
      }
    }
    Optional<Boolean> byBuild =
        build.dependencies().stream().flatMap(each -> needsJavax(each).stream()).findFirst();
    if (byBuild.isPresent()) {
      return byBuild;
    }
    Path webXml = webapp.project().webapp().resolve("WEB-INF/web.xml");
    List<String> texts = new ArrayList<>(webapp.pages().all().stream().map(Page::text).toList());
    texts.add(Files.exists(webXml) ? Folders.textOf(webXml) : "");
    if (texts.stream().anyMatch(JAKARTA.asPredicate())) {
      return Optional.of(false);
    }
    return texts.stream().anyMatch(JAVAX.asPredicate()) ? Optional.of(true) : Optional.empty();
  }

  /** Jakarta's first releases still had the javax packages. */
  private static Optional<Boolean> needsJavax(Dependency library) {
    int firstJakarta =
        switch (library.artifact()) {
          case "servlet-api", "javax.servlet-api", "javaee-api", "javaee-web-api", "struts-core" ->
              Integer.MAX_VALUE;
          case "spring-boot", "spring-boot-starter-parent", "spring-boot-dependencies" -> 3;
          case "jakarta.servlet-api" -> 5;
          case "spring-webmvc" -> 6;
          case "struts2-core" -> 7;
          case "jakarta.jakartaee-api", "jakarta.jakartaee-web-api" -> 9;
          default -> 0;
        };
    boolean tells = firstJakarta == Integer.MAX_VALUE || (firstJakarta > 0 && library.major() > 0);
    return tells ? Optional.of(library.major() < firstJakarta) : Optional.empty();
  }

  /** As Gradle spells it. */
  String coordinates() {
    return GROUP + ":" + artifact + ":" + VERSION + (javax ? ":javax" : "");
  }

  String fileName() {
    return artifact + "-" + VERSION + (javax ? "-javax" : "") + ".jar";
  }

  Xml dependency() {
    List<Xml> parts =
        new ArrayList<>(
            List.of(
                Xml.of("groupId", GROUP),
                Xml.of("artifactId", artifact),
                Xml.of("version", VERSION)));
    if (javax) {
      parts.add(Xml.of("classifier", "javax"));
    }
    return new Xml("dependency", "", parts);
  }
}
