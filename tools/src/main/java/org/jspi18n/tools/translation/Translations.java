package org.jspi18n.tools.translation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.InspectedDictionary;
import org.jspi18n.internal.inspect.Inspector;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Bundles;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;

/**
 * A webapp's texts: those that its settings name, and the bundles of the other tags in its pages.
 */
public final class Translations {

  private final Webapp webapp;
  private final Inspector inspector;
  private final Map<InspectedDictionary, Map<Language, Map<String, Translation>>> byDictionary =
      new LinkedHashMap<>();
  private final Map<Text, Translation> byText = new HashMap<>();
  private final List<Translation> all = new ArrayList<>();
  private final Set<String> terms = new LinkedHashSet<>();
  private final Set<String> parents = new LinkedHashSet<>();
  private final Map<String, Set<String>> contexts = new HashMap<>();
  private final List<Language> languages;
  private final List<String> idsForLabels;

  /** The dictionaries that a label can name. */
  private final Set<String> readable = new HashSet<>();

  private final Map<String, String> idsByFile = new HashMap<>();
  private final Map<String, String> fileNames = new HashMap<>();
  private final Map<Language, List<Language>> ancestries = new HashMap<>();

  public Translations(Webapp webapp) {
    this.webapp = webapp;
    this.inspector = inspect(webapp);
    inspector.resources().forEach((name, resource) -> fileNames.put(name, webapp.nameOf(resource)));
    inspector.files().forEach(file -> idsByFile.put(file.resource().name(), file.id()));
    Set<Language> spoken = new LinkedHashSet<>(List.of(inspector.defaultLanguage()));
    spoken.addAll(inspector.supportedLanguages());
    for (InspectedDictionary dictionary : inspector.dictionaries()) {
      spoken.addAll(dictionary.texts().keySet());
      add(dictionary);
    }
    spoken.remove(Language.WORLD);
    this.languages = List.copyOf(spoken);
    inspector.files().stream()
        .filter(file -> file.configured() || !isConfigured())
        .forEach(file -> readable.add(file.id()));
    this.idsForLabels =
        inspector.dictionaries().stream()
            .filter(InspectedDictionary::isShownToAll)
            .map(InspectedDictionary::id)
            .filter(readable::contains)
            .distinct()
            .toList();
    terms.forEach(term -> parents.addAll(parentsOf(term)));
  }

  /**
   * A bundle that no page reads, such as Spring's for its own errors, is none of this check's
   * business.
   */
  private static Inspector inspect(Webapp webapp) {
    Set<Framework> inUse = EnumSet.noneOf(Framework.class);
    for (Page page : webapp.pages().all()) {
      page.tags().forEach(tag -> Stream.ofNullable(webapp.bundlesReadBy(tag)).forEach(inUse::add));
    }
    Bundles bundles = webapp.bundles();
    List<Bundle> read = new ArrayList<>();
    for (Framework framework : inUse) {
      read.addAll(bundles.of(framework));
      read.addAll(bundles.defaults(framework));
    }
    Inspector inspector = webapp.inspect(baseNames(read));
    return inspector.resources().isEmpty() ? webapp.inspect(baseNames(bundles.all())) : inspector;
  }

  private static List<String> baseNames(List<Bundle> bundles) {
    return bundles.stream().map(Bundle::baseName).distinct().toList();
  }

  private void add(InspectedDictionary dictionary) {
    PluralForms plurals = new PluralForms(dictionary);
    Map<Language, Map<String, Translation>> layers = new HashMap<>();
    for (Language language : dictionary.texts().keySet()) {
      Map<String, Translation> gathered = plurals.gather(language);
      layers.put(language, gathered);
      for (Translation translation : gathered.values()) {
        all.add(translation);
        addContexts(translation);
        translation.texts().forEach(text -> terms.add(text.term()));
        translation.texts().forEach(text -> byText.put(text, translation));
      }
      terms.addAll(gathered.keySet());
    }
    byDictionary.put(dictionary, layers);
  }

  private void addContexts(Translation translation) {
    String term = translation.term();
    for (String parent : translation.first().isInBundle() ? List.<String>of() : cutAt("_", term)) {
      contexts
          .computeIfAbsent(parent, absent -> new LinkedHashSet<>())
          .add(term.substring(parent.length() + 1));
    }
  }

  /** What may be a term's contexts as i18next writes them: {@code male} for {@code friend_male}. */
  public Set<String> contextsOf(String term) {
    return contexts.getOrDefault(term, Set.of());
  }

  /** {@code a} and {@code a.b} for {@code a.b.c}. */
  public static List<String> prefixesOf(String term) {
    return cutAt(".", term);
  }

  /**
   * The terms that this may be a variant of: its prefixes, and {@code box} for i18next's {@code
   * box_one}.
   */
  public static List<String> parentsOf(String term) {
    return cutAt("._", term);
  }

  private static List<String> cutAt(String separators, String term) {
    return IntStream.range(1, term.length())
        .filter(i -> separators.indexOf(term.charAt(i)) >= 0)
        .mapToObj(i -> term.substring(0, i))
        .toList();
  }

  public Inspector inspector() {
    return inspector;
  }

  public boolean areAllRead() {
    return inspector.problems().stream().noneMatch(Problem::isError);
  }

  /**
   * For a command that writes: with a file unread, its translations would seem to be gone.
   *
   * @throws IOException naming such a file, or if there are no texts at all
   */
  public void requireAllRead() throws IOException {
    for (Problem problem : inspector.problems()) {
      if (problem.isError()) {
        throw new IOException(
            "%s: %s. Nothing is done until all texts can be read."
                .formatted(
                    problem.kind() == Problem.Kind.UNREADABLE
                        ? placeOf(problem.file(), problem.line())
                        : problem.file(),
                    withFileNames(problem.message())));
      }
    }
    if (inspector.files().isEmpty()) {
      throw new IOException(
          "no texts were found for "
              + webapp.project().webapp()
              + ". Name them with --bundles, --locations or --classpath.");
    }
  }

  /**
   * Whether the settings name some texts. If they do not, labels are checked against the
   * frameworks' bundles.
   */
  public boolean isConfigured() {
    return inspector.files().stream().anyMatch(Inspector.File::configured);
  }

  /** Whether labels also read a Spring bean's texts. */
  public boolean hasUnseenDictionary() {
    return !webapp.settings().messageSource().isEmpty();
  }

  /** The dictionaries that a label outside any scope reads. */
  public List<String> idsForLabels() {
    return idsForLabels;
  }

  public List<String> ids() {
    return inspector.dictionaries().stream().map(InspectedDictionary::id).distinct().toList();
  }

  /** Whether a scope can use it. */
  public boolean isDictionary(String name) {
    return inspector.hasDictionary(name)
        && (readable.contains(name) || readable.contains(name.replaceFirst("\\s*:[^:]*$", "")));
  }

  /** The dictionary that a bundle was read into; null if it was not. */
  public @Nullable String idOf(Bundle bundle) {
    return webapp.filesOf(bundle.baseName()).stream()
        .map(file -> idsByFile.get(file.name()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** {@code title} for {@code help:title}, unless the term exists with its colon. */
  public String withoutQualifier(String term) {
    int colon = term.indexOf(':');
    return colon > 0 && !terms.contains(term) && inspector.hasDictionary(term.substring(0, colon))
        ? term.substring(colon + 1)
        : term;
  }

  /** The default language, the other supported ones, and then any other that has texts. */
  public List<Language> languages() {
    return languages;
  }

  public Stream<Translation> all() {
    return all.stream();
  }

  /** Those that may hold more than words. */
  public List<Translation> withSyntax() {
    return all().filter(Translation::hasSyntax).toList();
  }

  public Translation of(Text text) {
    return Objects.requireNonNull(byText.get(text));
  }

  /** Every term, for suggestions. */
  public Set<String> terms() {
    return terms;
  }

  /** Every term, and every name that has terms below it. */
  public Set<String> names() {
    return Stream.concat(terms.stream(), parents.stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public boolean hasTermsBelow(String name) {
    return parents.contains(name);
  }

  /** The language that a dictionary's texts in this one are written in. */
  public Language spoken(Translation translation) {
    return translation.language().equals(Language.WORLD)
        ? Objects.requireNonNullElse(
            translation.dictionary().rootLanguage(), inspector.defaultLanguage())
        : translation.language();
  }

  /** One language's translations in a dictionary, by term. */
  public Map<String, Translation> layer(InspectedDictionary dictionary, Language language) {
    return byDictionary.getOrDefault(dictionary, Map.of()).getOrDefault(language, Map.of());
  }

  /** A dictionary's first translation of a term in some languages that is not empty; or null. */
  public @Nullable Translation own(
      InspectedDictionary dictionary, Collection<Language> tried, String term) {
    for (Language language : tried) {
      Translation translation = layer(dictionary, language).get(term);
      if (translation != null && !translation.isEmpty()) {
        return translation;
      }
    }
    return null;
  }

  /** The languages that a page tries for this one when it has no fallback. */
  public List<Language> ancestry(Language language) {
    return ancestries.computeIfAbsent(
        language, absent -> inspector.scope(language, "", "none", "").chain());
  }

  /** Whether it is a text that translators start from. */
  public boolean isSource(Translation text) {
    InspectedDictionary dictionary = text.dictionary();
    return dictionary.isHighestVersion()
        && dictionary.isShownToAll()
        && !text.term().equals("joints")
        && (!text.language().equals(Language.WORLD) || dictionary.rootLanguage() != null)
        && text.equals(own(dictionary, sourceLanguages(), text.term()));
  }

  /** The languages whose texts translators start from. */
  public List<Language> sourceLanguages() {
    return ancestry(inspector.defaultLanguage());
  }

  public Place placeOf(Text text) {
    return placeOf(text.file(), text.line());
  }

  /** From the library's name for a file. */
  public Place placeOf(String file, int line) {
    return new Place(fileNames.getOrDefault(file, file), Math.max(1, line));
  }

  /** A message of the library's, with the report's names for files. */
  public String withFileNames(String message) {
    String renamed = message;
    for (Map.Entry<String, String> name : fileNames.entrySet()) {
      renamed = renamed.replace(" " + name.getKey(), " " + name.getValue());
    }
    return renamed;
  }
}
