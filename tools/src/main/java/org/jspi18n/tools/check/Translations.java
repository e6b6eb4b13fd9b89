package org.jspi18n.tools.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.format.Plurals;
import org.jspi18n.internal.locale.FallbackChain;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.SupportedLanguages;
import org.jspi18n.internal.resolve.DictionaryIndex;
import org.jspi18n.internal.resolve.NumberKey;
import org.jspi18n.internal.resolve.Settings;

/** A webapp's dictionaries, as terms with their plural forms gathered. */
final class Translations {
  private static final Pattern RANGE_AT_END = Pattern.compile("\\.-?\\d++\\.\\.-?\\d*+$");

  private final List<LoadedDictionary> dictionaries;
  private final DictionaryIndex byId;
  private final Settings settings;
  private final SupportedLanguages supported;
  private final Map<LoadedDictionary, Map<Language, Map<String, Translation>>> byDictionary =
      new LinkedHashMap<>();
  private final List<Translation> all = new ArrayList<>();
  private final Set<String> terms = new LinkedHashSet<>();

  Translations(List<LoadedDictionary> dictionaries, Settings settings) {
    this.dictionaries = dictionaries;
    this.settings = settings;
    this.byId = new DictionaryIndex(dictionaries, List.of());
    this.supported = byId.supported(settings);
    for (LoadedDictionary dictionary : dictionaries) {
      Set<String> plurals = new HashSet<>();
      dictionary.layers().values().forEach(layer -> addPlurals(layer, plurals));
      Map<Language, Map<String, Translation>> languages = new LinkedHashMap<>();
      dictionary
          .layers()
          .forEach(
              (language, layer) ->
                  languages.put(language, gather(dictionary, language, layer, plurals)));
      byDictionary.put(dictionary, languages);
      languages.values().forEach(gathered -> all.addAll(gathered.values()));
      dictionary.layers().values().forEach(layer -> terms.addAll(layer.terms()));
      terms.addAll(plurals);
    }
  }

  /**
   * The terms whose keys are all plural keys. {@code gender.other} beside {@code gender.male} is
   * none.
   */
  private static void addPlurals(EntryMap layer, Set<String> plurals) {
    Map<String, Set<String>> keys = new HashMap<>();
    for (String term : layer.terms()) {
      int dot = beforeLastKey(term);
      if (dot > 0) {
        keys.computeIfAbsent(term.substring(0, dot), absent -> new HashSet<>())
            .add(term.substring(dot + 1));
      }
    }
    keys.forEach(
        (term, below) -> {
          boolean hasCategory =
              below.stream().anyMatch(key -> Plurals.CATEGORIES.contains(key) || key.equals("_"));
          boolean loneWord =
              below.size() == 1
                  && !hasPlaceholder(layer.entries().get(term + "." + below.iterator().next()));
          if (hasCategory && !loneWord && below.stream().allMatch(Translations::isFormKey)) {
            plurals.add(term);
          }
        });
  }

  private static int beforeLastKey(String term) {
    Matcher range = term.contains("..") ? RANGE_AT_END.matcher(term) : null;
    return range != null && range.find() ? range.start() : term.lastIndexOf('.');
  }

  private static boolean hasPlaceholder(@Nullable Entry entry) {
    return entry != null && entry.texts().stream().anyMatch(text -> text.source().contains("{"));
  }

  private static boolean isFormKey(String key) {
    return key.equals("_") || NumberKey.isPluralKey(key);
  }

  private static Map<String, Translation> gather(
      LoadedDictionary dictionary, Language language, EntryMap layer, Set<String> plurals) {
    Map<String, Translation> gathered = new LinkedHashMap<>();
    layer
        .entries()
        .forEach(
            (key, entry) -> {
              int dot = beforeLastKey(key);
              boolean form =
                  dot > 0
                      && plurals.contains(key.substring(0, dot))
                      && isFormKey(key.substring(dot + 1));
              gathered
                  .computeIfAbsent(
                      form ? key.substring(0, dot) : key,
                      term -> new Translation(dictionary, language, term, new LinkedHashMap<>()))
                  .forms()
                  .put(form ? key.substring(dot + 1) : "", entry);
            });
    return gathered;
  }

  List<LoadedDictionary> dictionaries() {
    return dictionaries;
  }

  DictionaryIndex byId() {
    return byId;
  }

  SupportedLanguages supported() {
    return supported;
  }

  Stream<Translation> all() {
    return all.stream();
  }

  /** Those that may hold more than words. */
  Stream<Translation> withSyntax() {
    return all().filter(Translation::hasSyntax);
  }

  /** Every term, for suggestions. */
  Set<String> terms() {
    return terms;
  }

  /**
   * Whether a label would find the term in some language, given a {@code val} or {@code context} or
   * not.
   */
  boolean defines(String term, boolean chooses) {
    return terms.contains(term)
        || dictionaries.stream()
            .flatMap(dictionary -> dictionary.layers().values().stream())
            .map(layer -> layer.find(term))
            .anyMatch(branch -> branch != null && (chooses || !branch.isInBundle()));
  }

  /** The language that a dictionary's texts in this one are written in. */
  Language spoken(Translation translation) {
    if (!translation.language().equals(Language.WORLD)) {
      return translation.language();
    }
    return translation.dictionary().hasRootBundle()
        ? DictionaryIndex.languageOfRoot(translation.dictionary(), settings.defaultLanguage())
        : supported.defaultLanguage();
  }

  /**
   * A dictionary's text for a term in a language or its parents; null if there is none or it is
   * empty.
   */
  @Nullable Translation own(
      LoadedDictionary dictionary, Collection<Language> ancestry, String term) {
    for (Language language : ancestry) {
      Translation translation =
          byDictionary
              .getOrDefault(dictionary, Map.of())
              .getOrDefault(language, Map.of())
              .get(term);
      if (translation != null && !translation.isEmpty()) {
        return translation;
      }
    }
    return null;
  }

  /** The languages whose texts translators start from. */
  List<Language> sourceLanguages() {
    return FallbackChain.chain(supported.defaultLanguage(), List.of(), null);
  }

  /** The languages that are tried for one, as a label with no {@code fallbackLang} tries them. */
  List<Language> chain(Language language) {
    return FallbackChain.chain(language, List.of(), supported.defaultLanguage());
  }
}
