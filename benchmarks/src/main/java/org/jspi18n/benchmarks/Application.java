package org.jspi18n.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.ResourceBundle;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** An application of many pages, which can be written as a webapp with each rival's tags. */
final class Application {
  static final int PAGES = 100;
  private static final int LANGUAGES = 8;
  private static final int OWN_TERMS = 40;

  /** Those of the menu, say, which are on every page. */
  private static final int COMMON_TERMS = 20;

  private static final String BARE_TLD =
      """
      <taglib xmlns="http://java.sun.com/xml/ns/javaee" version="2.1"><tlib-version>1</tlib-version><short-name>bare</short-name>
        <tag><name>text</name><tag-class>org.jspi18n.benchmarks.BareTag</tag-class><body-content>empty</body-content>
          <attribute><name>term</name></attribute></tag>
      </taglib>
      """;

  private final Bundle bundle;
  private final List<String> terms;

  Application(Bundle whole) {
    bundle = new Bundle(whole.files().stream().limit(LANGUAGES).toList());
    List<ResourceBundle> languages = bundle.read();
    terms = new ArrayList<>(languages.get(0).keySet());
    terms.removeIf(term -> languages.stream().anyMatch(texts -> !suitsAllRivals(texts, term)));
    if (terms.size() <= COMMON_TERMS) {
      throw new IllegalArgumentException(bundle.files().get(0) + " has too few plain texts");
    }
    Collections.sort(terms);
    Collections.shuffle(terms, new Random(1));
  }

  /** The bare tag takes no arguments, and only a label falls back from an empty text. */
  private static boolean suitsAllRivals(ResourceBundle texts, String term) {
    return !texts.containsKey(term) || texts.getString(term).matches("[^{]+");
  }

  List<String> languageTags() {
    return bundle.languageTags();
  }

  static String path(int page) {
    return "/page" + page + ".jsp";
  }

  void writeWithJstl(Path webapp) throws IOException {
    writeJstlPages(webapp);
    finish(webapp, "");
  }

  /** JSTL's pages as {@code migrate} converts them, with the settings that it asks for. */
  void writeMigrated(Path webapp, Path library) throws IOException {
    writeJstlPages(webapp);
    String settings = Site.convert("migrate", webapp);
    Jvm.addTo(webapp, Jvm.withDependencies(library));
    finish(webapp, settings);
  }

  void writeWithBareTag(Path webapp) throws IOException {
    writePages(
        webapp,
        Contender.taglib("bare", "/WEB-INF/bare.tld"),
        term -> "<bare:text term=\"" + term + "\"/>");
    Site.write(webapp, "/WEB-INF/bare.tld", BARE_TLD);
    finish(
        webapp,
        parameter("bundle", bundle.baseName())
            + parameter("languages", String.join(",", languageTags()))
            + "<listener><listener-class>"
            + BareTag.Loader.class.getName()
            + "</listener-class></listener>");
  }

  private static String parameter(String name, String value) {
    return "<context-param><param-name>%s</param-name><param-value>%s</param-value></context-param>"
        .formatted(name, value);
  }

  private void writeJstlPages(Path webapp) throws IOException {
    writePages(
        webapp,
        Contender.taglib("fmt", "jakarta.tags.fmt")
            + "<fmt:setBundle basename=\""
            + bundle.baseName()
            + "\"/>",
        term -> "<fmt:message key=\"" + term + "\"/>");
    Jvm.addTo(webapp, Jvm.jstl());
  }

  private void writePages(Path webapp, String start, UnaryOperator<String> tag) throws IOException {
    Path classes = Files.createDirectories(webapp.resolve("WEB-INF/classes"));
    for (Path file : bundle.files()) {
      Files.copy(file, classes.resolve(file.getFileName()));
    }
    for (int page = 0; page < PAGES; page++) {
      Site.write(
          webapp,
          path(page),
          termsOf(page).stream()
              .map(term -> "<li>" + tag.apply(term) + "</li>\n")
              .collect(Collectors.joining("", Contender.PAGE + start, "")));
    }
  }

  private List<String> termsOf(int page) {
    List<String> chosen = new ArrayList<>(terms.subList(0, COMMON_TERMS));
    for (int i = 0; i < OWN_TERMS; i++) {
      chosen.add(terms.get(COMMON_TERMS + (page * OWN_TERMS + i) % (terms.size() - COMMON_TERMS)));
    }
    return chosen;
  }

  private static void finish(Path webapp, String settings) throws IOException {
    Site.writeWebXml(webapp, settings + Precompiler.compile(webapp));
  }
}
