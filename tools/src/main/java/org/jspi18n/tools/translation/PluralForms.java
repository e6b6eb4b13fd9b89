package org.jspi18n.tools.translation;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.internal.inspect.InspectedDictionary;
import org.jspi18n.internal.inspect.Languages;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.locale.Language;

/** Gathers a dictionary's texts into translations, each plural with its forms. */
public final class PluralForms {
  /** Variables under which any variant is found, for where a page's own are not known. */
  public static final Map<String, Object> ANY_CHOICE = Map.of("val", 1, "count", 1);

  private static final Pattern RANGE_AT_END = Pattern.compile("\\.-?\\d++\\.\\.-?\\d*+$");

  /** i18next's forms. Ordinals are gathered under a term that ends in {@code _ordinal}. */
  private static final Pattern SUFFIX = Pattern.compile("zero|one|two|few|many|other|plural");

  private final InspectedDictionary dictionary;
  private final Set<String> plurals = new HashSet<>();
  private final Set<String> suffixedPlurals = new HashSet<>();

  PluralForms(InspectedDictionary dictionary) {
    this.dictionary = dictionary;
    dictionary.texts().values().forEach(this::addPlurals);
    dictionary.texts().values().forEach(this::addSuffixedPlurals);
  }

  private void addPlurals(Map<String, List<Text>> texts) {
    for (Map.Entry<String, Set<String>> plural : pluralsAmong(texts.keySet()).entrySet()) {
      List<Text> form =
          texts.getOrDefault(
              plural.getKey() + "." + plural.getValue().iterator().next(), List.of());
      // A lone form is just a word, unless it prints a value.
      if (plural.getValue().size() > 1
          || form.stream().anyMatch(text -> text.source().contains("{"))) {
        plurals.add(plural.getKey());
      }
    }
  }

  /**
   * The terms whose keys are all plural keys, with those keys. {@code gender.other} beside {@code
   * gender.male} is none.
   */
  public static Map<String, Set<String>> pluralsAmong(Collection<String> terms) {
    Map<String, Set<String>> keys = new HashMap<>();
    for (String term : terms) {
      int dot = beforeLastKey(term);
      if (dot > 0) {
        keys.computeIfAbsent(term.substring(0, dot), absent -> new HashSet<>())
            .add(term.substring(dot + 1));
      }
    }
    keys.values()
        .removeIf(
            below ->
                !below.stream().allMatch(PluralForms::isFormKey)
                    || below.stream()
                        .noneMatch(
                            key -> Languages.PLURAL_CATEGORIES.contains(key) || key.equals("_")));
    return keys;
  }

  /** {@code reason_other} alone is just another term. */
  private void addSuffixedPlurals(Map<String, List<Text>> texts) {
    texts.forEach(
        (key, own) -> {
          String term = key.substring(0, Math.max(0, key.lastIndexOf('_')));
          boolean plural =
              key.endsWith("_plural")
                  ? texts.containsKey(term)
                  : key.endsWith("_other")
                      && (texts.containsKey(term + "_one")
                          || own.get(0).source().contains("{count"));
          if (plural && !own.get(0).isInBundle()) {
            suffixedPlurals.add(term);
          }
        });
  }

  /** Where the key of a plural's form starts, less one; -1 if the term is no form. */
  private int beforeForm(String key) {
    int dot = beforeLastKey(key);
    if (dot > 0 && plurals.contains(key.substring(0, dot)) && isFormKey(key.substring(dot + 1))) {
      return dot;
    }
    int underscore = suffixedPlurals.isEmpty() ? -1 : key.lastIndexOf('_');
    return underscore > 0
            && suffixedPlurals.contains(key.substring(0, underscore))
            && SUFFIX.matcher(key.substring(underscore + 1)).matches()
        ? underscore
        : -1;
  }

  /** The dot before a term's last key, which may be a range such as {@code 2..4}; or -1. */
  public static int beforeLastKey(String term) {
    Matcher range = term.contains("..") ? RANGE_AT_END.matcher(term) : null;
    return range != null && range.find() ? range.start() : term.lastIndexOf('.');
  }

  private static boolean isFormKey(String key) {
    return key.equals("_") || Languages.isPluralKey(key);
  }

  /** One language's translations, by term. */
  Map<String, Translation> gather(Language language) {
    Map<String, Translation> gathered = new LinkedHashMap<>();
    Function<String, Translation> empty =
        term -> new Translation(dictionary, language, term, new LinkedHashMap<>(2));
    for (Map.Entry<String, List<Text>> entry :
        dictionary.texts().getOrDefault(language, Map.of()).entrySet()) {
      String key = entry.getKey();
      int end = beforeForm(key);
      Translation translation =
          gathered.computeIfAbsent(end < 0 ? key : key.substring(0, end), empty);
      translation.forms().put(end < 0 ? "" : key.substring(end + 1), entry.getValue());
    }
    return gathered;
  }
}
