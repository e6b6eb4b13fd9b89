package org.jspi18n.tools.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.EntryTree;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.locale.FallbackChain;
import org.jspi18n.internal.locale.Language;

/**
 * How much of the default language one language has.
 *
 * @param missing the source texts that it has no translation of
 */
record Coverage(Language language, int total, List<Translation> missing) {
  /** One for each supported language. */
  static List<Coverage> of(Translations translations) {
    List<Language> sourceLanguages = translations.sourceLanguages();
    Set<DictionarySource> current = new HashSet<>(translations.byId().all());
    List<Translation> sources =
        translations
            .all()
            .filter(each -> current.contains(each.dictionary()) && !each.term().equals("joints"))
            .filter(
                each ->
                    !each.language().equals(Language.WORLD) || each.dictionary().hasRootBundle())
            .filter(
                each ->
                    each.equals(translations.own(each.dictionary(), sourceLanguages, each.term())))
            .toList();
    return translations.supported().all().stream()
        .map(language -> of(language, sources, translations))
        .toList();
  }

  private static Coverage of(
      Language language, List<Translation> sources, Translations translations) {
    Set<Language> ancestry = FallbackChain.of(language);
    List<Language> withWorld = FallbackChain.chain(language, List.of(), null);
    List<Translation> missing = new ArrayList<>();
    for (Translation source : sources) {
      LoadedDictionary dictionary = source.dictionary();
      Collection<Language> own = dictionary.hasRootBundle() ? ancestry : withWorld;
      // A language without gender may have one text where the source has variants.
      boolean translated =
          (source.language().equals(Language.WORLD)
                  && translations.spoken(source).code().equals(language.code()))
              || translations.own(dictionary, own, source.term()) != null
              || (!dictionary.hasRootBundle() && hasOtherShape(source, own, translations));
      if (!translated) {
        missing.add(source);
      }
    }
    return new Coverage(language, sources.size(), missing);
  }

  private static boolean hasOtherShape(
      Translation source, Collection<Language> own, Translations translations) {
    LoadedDictionary dictionary = source.dictionary();
    EntryMap sourceLayer = Objects.requireNonNull(dictionary.layer(source.language()));
    EntryTree below = sourceLayer.find(source.term());
    boolean split =
        below != null
            && below.children().isEmpty()
            && own.stream()
                .map(dictionary::layer)
                .map(layer -> layer == null ? null : layer.find(source.term()))
                .anyMatch(branch -> branch != null && !branch.children().isEmpty());
    return split
        || Usage.prefixesOf(source.term()).stream()
            .anyMatch(
                outer ->
                    !sourceLayer.terms().contains(outer)
                        && translations.own(dictionary, own, outer) != null);
  }

  int translated() {
    return total - missing.size();
  }

  /** Rounded down, so that 100 means all. */
  int percent() {
    return total == 0 ? 100 : (int) (translated() * 100L / total);
  }

  Stream<Finding> findings() {
    return missing.stream()
        .map(
            source ->
                new Finding(
                    Kind.UNTRANSLATED_TERM,
                    source.first().origin().name(),
                    source.first().line(),
                    "\"" + source.term() + "\" is untranslated in " + language,
                    "in " + language));
  }
}
