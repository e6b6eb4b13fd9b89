package org.jspi18n.tools.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Folders;

/** How a webapp is built: by Maven, by Gradle, or with jars that are copied by hand. */
public final class Build {
  private static final Pattern JAR = Pattern.compile("(.+?)(?:-(\\d.*))?\\.jar");
  private static final Pattern GRADLE_DEPENDENCY =
      Pattern.compile("[\"']([\\w.-]+):([\\w.-]+)(?::(\\d[\\w.-]*))?");
  private static final Pattern GRADLE_BOOT =
      Pattern.compile(
          "[\"'](org\\.springframework\\.boot)[\"']\\)?\\s+version\\s*\\(?[\"']([^\"']+)");
  private static final Pattern GRADLE_JAVA =
      Pattern.compile(
          "(?:targetCompatibility|sourceCompatibility|JavaLanguageVersion)[^\\d\\n]{1,40}([\\d._]+)");

  private final @Nullable MavenModule module;
  private final String gradleScript;
  private final List<Dependency> dependencies = new ArrayList<>();

  public Build(Project project) throws IOException {
    this.module = project.module();
    Path script = gradleFile();
    this.gradleScript =
        script == null ? "" : Folders.textOf(script).replaceAll("(?m)^\\s*//.*", "");
    Stream.ofNullable(module).map(MavenModule::libraries).forEach(dependencies::addAll);
    GRADLE_BOOT
        .matcher(gradleScript)
        .results()
        .forEach(each -> add(each.group(1), "spring-boot", each.group(2)));
    GRADLE_DEPENDENCY
        .matcher(gradleScript)
        .results()
        .forEach(each -> add(each.group(1), each.group(2), each.group(3)));
    for (Path jar : Folders.files(List.of(project.webapp().resolve("WEB-INF/lib")), ".jar")) {
      Matcher name = JAR.matcher(jar.getFileName().toString());
      if (name.matches()) {
        add("", name.group(1), name.group(2));
      }
    }
  }

  private void add(String group, String artifact, @Nullable String version) {
    dependencies.add(new Dependency(group, artifact, Objects.requireNonNullElse(version, "")));
  }

  public @Nullable Path pom() {
    return file("pom.xml");
  }

  public @Nullable Path gradleFile() {
    Path groovy = file("build.gradle");
    return groovy != null ? groovy : file("build.gradle.kts");
  }

  private @Nullable Path file(String name) {
    Path file = module == null ? null : module.folder().resolve(name);
    return file != null && Files.isRegularFile(file) ? file : null;
  }

  /** The folder for its resources, which need not exist; null if it is in no module. */
  public @Nullable Path resources() {
    return module == null ? null : module.resources().get(0);
  }

  /** Those that it names itself, and not those that they bring along. */
  public List<Dependency> dependencies() {
    return dependencies;
  }

  /** Those whose artifact's name matches a pattern. */
  public Stream<Dependency> dependencies(String artifacts) {
    return dependencies.stream().filter(each -> each.artifact().matches(artifacts));
  }

  /** Spring Boot's major version: 0 if that is not known, and none without Boot. */
  public OptionalInt boot() {
    return dependencies("spring-boot(-starter.*|-dependencies|-autoconfigure)?")
        .mapToInt(Dependency::major)
        .max();
  }

  /** The Java that it is compiled for, such as 8; 0 if it does not say. */
  public int java() {
    String version =
        GRADLE_JAVA
            .matcher(gradleScript)
            .results()
            .map(each -> each.group(1))
            .findFirst()
            .orElseGet(() -> module == null ? "" : module.javaVersion());
    return version.matches("(1[._])?\\d{1,3}")
        ? Integer.parseInt(version.replaceFirst("^1[._]", ""))
        : 0;
  }

  /** The version of the servlet API that it depends on; or empty. */
  public String servletVersion() {
    return dependencies("(\\w+\\.)?servlet-api").map(Dependency::version).findFirst().orElse("");
  }
}
