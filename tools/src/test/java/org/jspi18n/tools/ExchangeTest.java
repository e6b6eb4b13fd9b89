package org.jspi18n.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.project.Project;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.webapp.Webapp;
import org.junit.jupiter.api.io.TempDir;

/** Sends files out of a webapp and back into it. */
abstract class ExchangeTest extends CommandTest {
  static final String EN = "WEB-INF/i18n/shop/en.json";
  static final String FR = "WEB-INF/i18n/shop/fr.json";
  static final String RU = "WEB-INF/i18n/shop/ru.json";
  static final String BUNDLE = "WEB-INF/classes/shop.properties";
  static final String FRENCH_BUNDLE = "WEB-INF/classes/shop_fr.properties";
  static final String LABELS = "<%@ taglib prefix='i18n' uri='jspi18n.tags' %>";
  static final String JSTL =
      "<%@ taglib prefix='fmt' uri='http://java.sun.com/jsp/jstl/fmt' %><fmt:setBundle basename='shop'/>";

  @TempDir Path outside;

  String read(String name) throws IOException {
    return Files.readString(webapp.resolve(name));
  }

  /** A dictionary's file, with backticks for its quotes. */
  void json(String name, String text) {
    write(name, text.replace('`', '"'));
  }

  void bundle(String text) {
    setting("i18n.bundles", "shop");
    write(BUNDLE, text);
  }

  Map<Path, String> allFiles() throws IOException {
    Map<Path, String> files = new HashMap<>();
    for (Path file : Folders.files(List.of(webapp), "")) {
      files.put(file, Files.readString(file));
    }
    return files;
  }

  /** The file's name starts with its language. */
  Path export(String name, String... options) {
    Path file = outside.resolve(name);
    Stream<String> usual = Stream.of("--lang", name.split("\\.", -1)[0], "--out", file.toString());
    String said = run("export", Stream.concat(usual, Stream.of(options)).toArray(String[]::new));
    assertThat(exitCode).as(said).isZero();
    return file;
  }

  String exported(String name, String... options) throws IOException {
    return Files.readString(export(name, options));
  }

  String importFile(Path file, String... options) {
    return run(
            "import",
            Stream.concat(Stream.of(file.toString(), "--write"), Stream.of(options))
                .toArray(String[]::new))
        .replace(outside + File.separator, "");
  }

  String importText(String name, String text, String... options) throws IOException {
    return importFile(Files.writeString(outside.resolve(name), text), options);
  }

  static String xliff(String language, String units) {
    return "<xliff version='1.2'><file target-language='%s'><body>%s</body></file></xliff>"
        .formatted(language, units);
  }

  /** Imports ids and their translations, which take turns. */
  String send(String language, String... pairs) throws IOException {
    StringBuilder units = new StringBuilder();
    for (int i = 0; i < pairs.length; i += 2) {
      units.append(
          "<trans-unit id='%s' xml:space='preserve'><target>%s</target></trans-unit>"
              .formatted(
                  StringEscapeUtils.escapeXml10(pairs[i]),
                  StringEscapeUtils.escapeXml10(pairs[i + 1])));
    }
    return importText("back.xlf", xliff(language, units.toString()));
  }

  /** An exported XLIFF file in which each source is finished, with a mark before it. */
  static String filled(String xliff, String mark) {
    return xliff
        .replaceAll("(?s)<alt-trans.*?</alt-trans>|<target.*?</target>", "")
        .replaceAll(
            "(?s)<source>(.*?)</source>", "$0<target state='translated'>" + mark + "$1</target>");
  }

  /** What a label prints, with names and values that take turns. */
  String prints(String language, String term, Object... variables) throws IOException {
    Map<String, Object> values = new HashMap<>();
    for (int i = 0; i < variables.length; i += 2) {
      values.put((String) variables[i], variables[i + 1]);
    }
    try (Webapp read =
        new Webapp(new Project(webapp, Map.of(), "", List.of(), List.of(), List.of()))) {
      return read.inspect(List.of("shop"))
          .scope(Language.require("", language), "", "", "")
          .print(term, values, "none", "");
    }
  }
}
