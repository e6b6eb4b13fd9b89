package org.jspi18n.tools.extract;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.InspectedDictionary;
import org.jspi18n.tools.extract.label.Terms;
import org.jspi18n.tools.page.SourceFile;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.webapp.Webapp;

/** Where the texts go, and the settings under which the library finds them there. */
final class Target {
  private static final String DEFAULT_LOCATION = "/WEB-INF/i18n";
  private static final Pattern LANGUAGE_IN_NAME =
      Pattern.compile("(?:^|[_.-])([a-z]{2})(?:[_-][A-Za-z]{2})?$");

  private final Webapp webapp;
  private final String lang;
  private final Path path;
  private final Charset charset;
  private final String text;
  private final DictionaryFile file;

  /** Without a file, it is the source language's in {@code WEB-INF/i18n/messages}. */
  Target(Webapp webapp, String lang, @Nullable Path named) throws IOException {
    this.webapp = webapp;
    this.lang = tagOf(lang);
    Path root = webapp.project().webapp();
    Path given = named != null ? named : Path.of("WEB-INF/i18n/messages", this.lang + ".json");
    this.path = absolute(given.startsWith("WEB-INF") ? root.resolve(given) : given);
    SourceFile existing = Files.exists(path) ? new SourceFile(path, "") : null;
    this.charset = existing == null ? UTF_8 : existing.charset();
    this.text = existing == null ? "" : existing.text();
    this.file = DictionaryFile.of(name(), text, charset, this.lang);
    String inName = languageInName().map(found -> found.group(1)).orElse("");
    if (!inName.isEmpty() && !this.lang.startsWith(inName)) {
      throw new IllegalArgumentException(
          name()
              + " is named for the language "
              + inName
              + ", but the pages are said to be in "
              + this.lang);
    }
  }

  private static String tagOf(String lang) {
    if (!lang.matches("[A-Za-z]{2,3}([_-][A-Za-z0-9]{2,8})*")) {
      throw new IllegalArgumentException(
          "the source language must be a tag such as en or pt-BR, not " + lang);
    }
    return Locale.forLanguageTag(lang.replace('_', '-')).toLanguageTag();
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  String name() {
    return webapp.nameOf(path);
  }

  private String stem() {
    return path.getFileName().toString().replaceFirst("\\.\\w+$", "");
  }

  private Optional<MatchResult> languageInName() {
    return LANGUAGE_IN_NAME
        .matcher(file.namesLanguages() ? "" : stem())
        .results()
        .filter(found -> List.of(Locale.getISOLanguages()).contains(found.group(1)))
        .findFirst();
  }

  /** A scope that names dictionaries hides the others, so then each term names its own. */
  Terms terms() throws IOException {
    boolean scoped =
        webapp.pages().all().stream()
            .flatMap(page -> page.tags(Taglib.I18N, "scope").stream())
            .anyMatch(scope -> scope.has("use"));
    Set<String> known = new HashSet<>();
    for (InspectedDictionary dictionary : webapp.inspect(List.of()).dictionaries()) {
      dictionary.texts().values().forEach(texts -> known.addAll(texts.keySet()));
    }
    return new Terms(lang, known, file.entries(), file.holdsHtml(), scoped ? id() + ":" : "");
  }

  private String id() {
    if (!file.id().isEmpty()) {
      return file.id();
    }
    String folder = onClassPath();
    if (isBundle() && folder != null) {
      return (folder.isEmpty() ? "" : folder.replace('/', '.') + ".") + baseName();
    }
    if (!baseName().isEmpty()) {
      return baseName();
    }
    return list("i18n.locations", DEFAULT_LOCATION).contains(location())
        ? "messages"
        : folder().getFileName().toString();
  }

  private String baseName() {
    return stem().substring(0, languageInName().map(MatchResult::start).orElse(stem().length()));
  }

  private boolean isBundle() {
    return file instanceof PropertiesFile;
  }

  private Path folder() {
    return Objects.requireNonNull(path.getParent());
  }

  /** Its folder below a folder of the class path; null if it is in none. */
  private @Nullable String onClassPath() {
    return Stream.concat(
            webapp.project().classPath().stream(),
            Stream.of(webapp.project().webapp().resolve("WEB-INF/classes")))
        .map(this::folderBelow)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable String folderBelow(Path root) {
    return folder().startsWith(absolute(root))
        ? absolute(root).relativize(folder()).toString().replace(File.separatorChar, '/')
        : null;
  }

  /** Its folder as {@code i18n.locations} would name it. */
  private String location() {
    String inWebapp = folderBelow(webapp.project().webapp());
    if (onClassPath() != null) {
      return "classpath:" + onClassPath();
    }
    return inWebapp != null ? "/" + inWebapp : "file:" + folder();
  }

  private List<String> list(String setting, String otherwise) {
    return Stream.of(
            Objects.requireNonNullElse(webapp.parameter(setting), otherwise).split(",", -1))
        .map(item -> item.strip().replaceFirst("/$", ""))
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** Adds those of the entries that the file lacks, and returns their number. */
  int add(Map<String, String> entries, Rewrite rewrite) throws IOException {
    Map<String, String> added = new LinkedHashMap<>(entries);
    added.keySet().removeAll(file.entries().keySet());
    if (!added.isEmpty()) {
      file.add(added, rewrite.ofFile(path, charset, text));
    }
    return added.size();
  }

  /** The context parameters that the application still needs, with their whole values. */
  Map<String, String> settings() {
    // What an option gave to this run must still be set.
    Map<String, String> settings = new TreeMap<>(webapp.project().settings());
    if (webapp.parameter("i18n.defaultLang") == null) {
      settings.put("i18n.defaultLang", lang);
    }
    List<String> locations = list("i18n.locations", DEFAULT_LOCATION);
    List<String> bundles = list("i18n.bundles", "");
    if (locations.stream().anyMatch(each -> (location() + "/").startsWith(each + "/"))) {
      return settings;
    }
    if (isBundle() && onClassPath() != null) {
      if (!bundles.contains(id())) {
        settings.put("i18n.bundles", with(bundles, id()));
      }
    } else {
      boolean usesDefault =
          Files.isDirectory(webapp.project().webapp().resolve(DEFAULT_LOCATION.substring(1)));
      String added = location().startsWith(DEFAULT_LOCATION + "/") ? DEFAULT_LOCATION : location();
      settings.put(
          "i18n.locations",
          with(list("i18n.locations", usesDefault ? DEFAULT_LOCATION : ""), added));
    }
    return settings;
  }

  private static String with(List<String> items, String added) {
    return Stream.concat(items.stream(), Stream.of(added)).collect(Collectors.joining(", "));
  }
}
