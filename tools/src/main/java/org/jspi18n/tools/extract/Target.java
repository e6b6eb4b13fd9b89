package org.jspi18n.tools.extract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.DictionaryFolder;
import org.jspi18n.internal.inspect.Inspector;
import org.jspi18n.internal.inspect.Outline;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.dictionary.DictionaryEditor;
import org.jspi18n.tools.extract.label.Terms;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.setup.SetupAdvice;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Webapp;

/** The file that the texts go to, and the settings under which the library finds them there. */
final class Target {
  static final String USUAL_FOLDER = "WEB-INF/i18n/messages";

  private final Webapp webapp;
  private final Language source;
  private final Path path;
  private final Inspector inspector;
  private final DictionaryEditor editor;
  private final Outline file;

  /** The language under which the file keeps the texts. */
  private final Language language;

  /** Without a file, it is the source language's in {@code WEB-INF/i18n/messages}. */
  Target(Webapp webapp, Language source, @Nullable Path named, SetupAdvice advice)
      throws IOException {
    this.webapp = webapp;
    this.source = source;
    Path given = named != null ? named : Path.of(USUAL_FOLDER, source + ".json");
    this.path =
        absolute(given.startsWith("WEB-INF") ? webapp.project().webapp().resolve(given) : given);
    this.inspector = webapp.inspect(List.of());
    advice.setIfAbsent(Settings.DEFAULT_LANG, source.tag());
    DictionaryFolder folder = null;
    for (Inspector.File read : inspector.files()) {
      Path onDisk = read.resource().file();
      folder = onDisk != null && absolute(onDisk).equals(path) ? read.folder() : folder;
    }
    this.editor =
        new DictionaryEditor(folder != null ? folder : adviseFolder(advice), webapp::nameOf);
    this.file = editor.outlineOf(path);
    this.language = file.hasLanguageKeys() ? source : file.entries().keySet().iterator().next();
    Language spoken = language.equals(Language.WORLD) ? defaultLanguage() : language;
    if (!spoken.code().equals(source.code())) {
      throw new IOException(
          "%s holds texts in %s, but the pages are in %s; name another file, or their language with --lang"
              .formatted(name(), spoken, source));
    }
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private Language defaultLanguage() {
    return Objects.requireNonNullElse(webapp.settings().defaultLanguage(), source);
  }

  /** The location or the bundle that is to read a file which none reads yet. */
  private DictionaryFolder adviseFolder(SetupAdvice advice) {
    Path folder = Objects.requireNonNull(path.getParent());
    String onClassPath =
        webapp.classPath().folders().stream()
            .map(root -> below(root, folder))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseGet(() -> below(webapp.project().webapp().resolve("WEB-INF/classes"), folder));
    String inWebapp = below(webapp.project().webapp(), folder);
    String own =
        onClassPath != null
            ? "classpath:" + onClassPath
            : inWebapp != null ? "/" + inWebapp : "file:" + folder;
    Optional<String> location =
        Stream.concat(
                advice.itemsOf(Settings.LOCATIONS).stream(), Stream.of(Settings.DEFAULT_LOCATION))
            .map(
                each -> each.replaceFirst("^(classpath:)/", "$1").replaceFirst("^(?=WEB-INF)", "/"))
            .filter(each -> (own + "/").startsWith(each + "/"))
            .findFirst();
    if (location.isEmpty() && onClassPath != null && path.toString().endsWith(".properties")) {
      String baseName =
          Bundle.baseNameOf((onClassPath + "/" + path.getFileName()).replaceFirst("^/", ""))
              .replace('/', '.');
      advice.addItem(Settings.BUNDLES, baseName);
      return DictionaryFolder.ofBundle(folder, baseName, defaultLanguage());
    }
    if (own.matches("classpath:|/")) {
      throw new IllegalArgumentException(name() + " needs a folder of its own, such as i18n");
    }
    if (location.isEmpty()
        || (location.get().equals(Settings.DEFAULT_LOCATION) && webapp.isSet(Settings.LOCATIONS))) {
      advice.addItem(Settings.LOCATIONS, location.orElse(own));
    }
    String up = own.substring(location.orElse(own).length()).replaceAll("/[^/]+", "../");
    return DictionaryFolder.ofLocation(folder.resolve(up), defaultLanguage());
  }

  private static @Nullable String below(Path root, Path folder) {
    return folder.startsWith(absolute(root)) ? Folders.relative(absolute(root), folder) : null;
  }

  boolean exists() {
    return Files.exists(path);
  }

  String name() {
    return webapp.nameOf(path);
  }

  /** A scope that names dictionaries hides the others, so then each term names its own. */
  Terms terms() throws IOException {
    boolean scoped =
        webapp.pages().all().stream()
            .flatMap(page -> page.tags(Taglib.I18N, "scope").stream())
            .anyMatch(scope -> scope.has("use"));
    Set<String> known = new HashSet<>();
    inspector
        .dictionaries()
        .forEach(
            dictionary ->
                dictionary.texts().values().forEach(texts -> known.addAll(texts.keySet())));
    file.entries().values().forEach(entries -> known.addAll(entries.keySet()));
    Map<String, String> own = new HashMap<>();
    entries().forEach((term, entry) -> own.put(term, String.join("\0", entry.texts())));
    Outline example = editor.exampleFor(file.id(), path, language);
    if (example.isMarkdown()) {
      throw new IOException(
          name() + ": its texts are Markdown, so name another file for the new texts");
    }
    return new Terms(source, known, own, example.isHtml(), scoped ? file.id() + ":" : "");
  }

  private Map<String, Outline.Entry> entries() {
    return file.entries().getOrDefault(language, Map.of());
  }

  /** Adds those of the texts that the file lacks, and returns their number. */
  int add(Map<String, String> texts, Rewrite rewrite) throws IOException {
    Map<String, String> added = new LinkedHashMap<>(texts);
    added.keySet().removeIf(entries()::containsKey);
    for (Map.Entry<String, String> text : added.entrySet()) {
      editor.put(file.id(), path, language, text.getKey(), List.of(text.getValue()));
    }
    editor.changes().forEach(rewrite::add);
    return added.size();
  }
}
