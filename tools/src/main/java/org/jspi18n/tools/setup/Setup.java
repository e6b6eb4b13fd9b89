package org.jspi18n.tools.setup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.project.Build;
import org.jspi18n.tools.project.Dependency;
import org.jspi18n.tools.text.FileChange;
import org.jspi18n.tools.webapp.Webapp;

/** Turns advice into edits of the application's files, or into the lines for a person to add. */
final class Setup {
  private static final String FILTER_BEAN =
      "Declare the filter in a @Configuration class, so that visitors can choose a language:\n"
          + "  @Bean public %1$s languageFilter() { return new %1$s(); }\n"
              .formatted(SetupAdvice.FILTER);

  private final Webapp webapp;
  private final Build build;
  private final LibraryJar jar;

  /** Takes the edits; null if none are to be made. */
  private final @Nullable Consumer<FileChange> changes;

  private final StringBuilder done = new StringBuilder();
  private final StringBuilder toDo = new StringBuilder();
  private boolean couldEdit;

  Setup(Webapp webapp, @Nullable Consumer<FileChange> changes) throws IOException {
    this.webapp = webapp;
    this.build = new Build(webapp.project());
    this.jar = LibraryJar.of(webapp, build);
    this.changes = changes;
  }

  /** Returns the end of the report. */
  String run(Map<String, String> settings, boolean filter) throws IOException {
    addJar();
    boolean boot = build.boot().isPresent();
    if (boot) {
      addToBoot(settings);
    }
    // Boot's own server reads no web.xml, and another server takes no context parameters from Boot.
    if (!boot
        || Stream.of("context-param", "servlet", "filter", "listener")
            .flatMap(webapp.webXml()::elements)
            .findAny()
            .isPresent()) {
      addToWebXml(settings, filter && !boot);
    }
    if (boot && filter) {
      toDo.append(FILTER_BEAN);
    }
    if (!boot
        && changes == null
        && !settings.isEmpty()
        && !webapp.webXml().exists()
        && build.pom() == null) {
      addToBoot(settings);
    }
    String offer =
        changes == null && couldEdit
            ? "--setup edits pom.xml, web.xml and Boot's properties for you.\n"
            : "";
    return done.isEmpty() && toDo.isEmpty() ? "" : "\n" + done + toDo + offer;
  }

  private void addJar() throws IOException {
    Optional<Dependency> own = build.dependencies("jsp-i18n(-standalone)?").findFirst();
    Path pom = build.pom();
    Path gradle = build.gradleFile();
    if (own.isPresent()) {
      if (own.get().version().matches("1\\.[01]\\b.*")) {
        toDo.append(
            "Upgrade %s from %s to %s.\n"
                .formatted(own.get().artifact(), own.get().version(), LibraryJar.VERSION));
      }
    } else if (pom != null) {
      addToPom(pom);
    } else if (gradle != null) {
      toDo.append(
          "Add these to %s. %s\n  repositories { mavenLocal() }\n  dependencies { implementation(\"%s\") }\n"
              .formatted(webapp.nameOf(gradle), jar.why(), jar.coordinates()));
    } else {
      toDo.append("Copy %s to WEB-INF/lib. %s\n".formatted(jar.fileName(), jar.why()));
    }
  }

  private void addToPom(Path path) throws IOException {
    couldEdit = true;
    if (changes == null) {
      toDo.append(
          "Add this to %s. %s\n  %s\n".formatted(webapp.nameOf(path), jar.why(), jar.dependency()));
      return;
    }
    XmlFile pom = XmlFile.read(path, webapp.nameOf(path));
    List<Element> lists = XmlFile.children(pom.root(), "dependencies");
    if (lists.isEmpty()) {
      pom.addAfter(
          pom.root(),
          XmlFile.children(
              pom.root(),
              "artifactId",
              "version",
              "packaging",
              "name",
              "description",
              "properties",
              "dependencyManagement"),
          List.of(Xml.of("dependencies", jar.dependency())));
    } else {
      pom.addAfter(lists.get(0), lists.get(0).children(), List.of(jar.dependency()));
    }
    make(pom.change(), jar.coordinates() + ". " + jar.why());
  }

  private void addToWebXml(Map<String, String> settings, boolean filter) throws IOException {
    WebXmlEdit edit = new WebXmlEdit(webapp, build, jar);
    List<String> made = new ArrayList<>();
    List<Xml> left = new ArrayList<>();
    settings.forEach(
        (name, value) -> {
          if (changes != null && edit.set(name, value)) {
            made.add(name);
          } else {
            left.add(WebXmlEdit.parameter(name, value));
          }
        });
    boolean withFilter = filter && changes != null && edit.allowsFilters();
    if (withFilter) {
      made.add("the filter that lets visitors choose a language");
    } else if (filter) {
      left.addAll(WebXmlEdit.filter(webapp.webXml().version()));
    }
    make(edit.change(withFilter), String.join(", ", made) + ".");
    if (filter && !edit.allowsFilters()) {
      toDo.append("Servlet 2.2 has no filters, so change the DOCTYPE of web.xml to version 2.3.\n");
    }
    ask(WebXmlEdit.FILE, left);
  }

  private void addToBoot(Map<String, String> settings) throws IOException {
    BootEdit edit = new BootEdit(webapp, build);
    List<String> made = new ArrayList<>();
    List<String> left = new ArrayList<>();
    settings.forEach(
        (name, value) -> {
          if (changes != null && edit.set(name, value)) {
            made.add(name);
          } else {
            left.add(edit.line(name, value));
          }
        });
    make(edit.change(), String.join(", ", made) + ".");
    ask(
        build.boot().isPresent()
            ? edit.name()
            : "application.properties instead, if this is Spring Boot",
        left);
  }

  private void make(Optional<FileChange> change, String what) {
    if (changes != null && change.isPresent()) {
      changes.accept(change.get());
      done.append("Set up in %s: %s\n".formatted(webapp.nameOf(change.get().path()), what));
    }
  }

  private void ask(String file, List<?> lines) {
    if (!lines.isEmpty()) {
      couldEdit = true;
      toDo.append("Add these to " + file + ", in place of any of the same name:\n");
      lines.forEach(line -> toDo.append("  " + line + "\n"));
    }
  }
}
