package org.jspi18n.tools.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspi18n.tools.page.SourceFile;
import org.jspi18n.tools.project.BootConfig;
import org.jspi18n.tools.project.Build;
import org.jspi18n.tools.project.Placeholders;
import org.jspi18n.tools.project.Setting;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.text.FileChange;
import org.jspi18n.tools.text.Lines;
import org.jspi18n.tools.text.Span;
import org.jspi18n.tools.webapp.Webapp;

/** Puts settings into Spring Boot's {@code application.properties} or {@code application.yml}. */
final class BootEdit {
  /** The line that ends a file's first document, once that has begun. */
  private static final Pattern NEXT_DOCUMENT = Pattern.compile("(?m)^[#!]?---(?=\\s|\\z)");

  private static final Pattern FIRST_KEY = Pattern.compile("(?m)^[ \\t]*+[\\w\"']");

  private final Webapp webapp;
  private final Path path;
  private final Charset charset;
  private final String text;
  private final String prefix;
  private final Edits edits = new Edits();

  BootEdit(Webapp webapp, Build build) throws IOException {
    this.webapp = webapp;
    Path resources =
        Objects.requireNonNullElse(
            build.resources(), webapp.project().webapp().resolve("WEB-INF/classes"));
    this.path =
        Stream.of("config/", "")
            .flatMap(
                folder ->
                    Stream.of("properties", "yml", "yaml")
                        .map(type -> folder + "application." + type))
            .map(resources::resolve)
            .filter(Files::isRegularFile)
            .findFirst()
            .orElse(resources.resolve("application.properties"));
    SourceFile file = Files.exists(path) ? SourceFile.read(path, name()) : null;
    this.charset = file == null ? UTF_8 : file.charset();
    this.text = file == null ? "" : file.text();
    this.prefix =
        build.boot().orElse(0) == 1
            ? "server.context-parameters."
            : "server.servlet.context-parameters.";
  }

  String name() {
    return webapp.nameOf(path);
  }

  private boolean isYaml() {
    return !path.toString().endsWith(".properties");
  }

  /** The line for a setting. */
  String line(String name, String value) {
    return prefix + name + (isYaml() ? ": " : "=") + typed(value);
  }

  /** Java's escapes are those of a properties file, and of YAML's double quotes. */
  private String typed(String value) {
    String escaped = StringEscapeUtils.escapeJava(value);
    return isYaml() ? '"' + escaped + '"' : escaped;
  }

  /** Returns false, and changes nothing, unless Boot would then read that value. */
  boolean set(String name, String value) {
    Setting old = webapp.boot().contextParameters().get(name);
    if (old != null && old.value().strip().equals(value)) {
      return true;
    }
    Edits edit = old == null ? added(name, value) : replaced(old, value);
    Map<String, String> expected = new HashMap<>(parametersIn(text));
    expected.put(name, value);
    if (!parametersIn(edit.applyTo(text)).equals(expected)) {
      return false;
    }
    edits.addAll(edit);
    return true;
  }

  private Map<String, String> parametersIn(String content) {
    return BootConfig.contextParametersIn(content.replace("\ufeff", ""), name());
  }

  /** At the end of the first document, since the later ones are usually for some profile. */
  private Edits added(String name, String value) {
    Matcher firstKey = FIRST_KEY.matcher(text);
    Matcher next = NEXT_DOCUMENT.matcher(text);
    int end = firstKey.find() && next.find(firstKey.end()) ? next.start() : text.length();
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    boolean inLine = end > 0 && text.charAt(end - 1) != '\n';
    Edits edit = new Edits();
    edit.insert(end, inLine ? lineEnd + line(name, value) : line(name, value) + lineEnd);
    return edit;
  }

  private Edits replaced(Setting old, String value) {
    Edits edit = new Edits();
    if (old.place().file().equals(name()) && !Placeholders.areIn(old.value())) {
      Span line = new Lines(text).span(old.place().line(), old.place().line());
      Matcher typed =
          Pattern.compile("[=:]\\s*+(([\"']?)" + Pattern.quote(old.value()) + "\\2)")
              .matcher(text)
              .region(line.start(), line.end());
      if (typed.find()) {
        edit.replace(new Span(typed.start(1), typed.end(1)), typed(value));
      }
    }
    return edit;
  }

  Optional<FileChange> change() {
    return edits.isEmpty()
        ? Optional.empty()
        : Optional.of(new FileChange(path, charset, text, edits));
  }
}
