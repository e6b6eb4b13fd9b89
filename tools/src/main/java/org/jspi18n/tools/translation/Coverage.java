package org.jspi18n.tools.translation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.InspectedDictionary;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.translation.Standing.State;

/**
 * What one language has of each source text.
 *
 * @param items one for each source text, in the order of the dictionaries
 */
public record Coverage(Language language, List<Item> items) {
  /**
   * A source text, and what the language shows for it.
   *
   * @param translation null if it is missing. A region's may be that of its parent, and so the
   *     source itself
   * @param counter counts a source's words once for all languages, and only if it is asked
   */
  public record Item(
      Translation source,
      @Nullable Translation translation,
      Standing standing,
      ToIntFunction<Translation> counter) {
    /** The source's. */
    public int words() {
      return counter.applyAsInt(source);
    }

    public boolean is(State state) {
      return standing.is(state);
    }

    /** Whether it has a text other than the source's own entry, and so belongs in the record. */
    public boolean isTranslation() {
      return translation != null && !translation.equals(source);
    }
  }

  /**
   * One for each of some languages, which need not have any texts yet.
   *
   * @param hasContext whether a page passes a context to a term
   */
  public static List<Coverage> of(
      Collection<Language> languages,
      Translations translations,
      SourceRecord record,
      Predicate<String> hasContext) {
    List<Translation> sources = translations.all().filter(translations::isSource).toList();
    IdentityHashMap<Translation, Integer> words = new IdentityHashMap<>();
    ToIntFunction<Translation> counter = source -> words.computeIfAbsent(source, WordCount::of);
    List<Coverage> all = new ArrayList<>();
    for (Language language : languages) {
      List<Item> items = new ArrayList<>();
      for (Translation source : sources) {
        Translation translation = find(source, language, translations, hasContext);
        items.add(new Item(source, translation, standingOf(source, translation, record), counter));
      }
      all.add(new Coverage(language, items));
    }
    return all;
  }

  private static Standing standingOf(
      Translation source, @Nullable Translation translation, SourceRecord record) {
    if (translation == null) {
      return Standing.MISSING;
    }
    return translation.equals(source)
        ? Standing.OF_A_SOURCE
        : record.standingOf(source, translation);
  }

  private static @Nullable Translation find(
      Translation source,
      Language language,
      Translations translations,
      Predicate<String> hasContext) {
    Language root = source.dictionary().rootLanguage();
    List<Language> tried = translations.ancestry(language);
    boolean ownsRoot =
        root == null
            || (source.language().equals(Language.WORLD) && root.code().equals(language.code()));
    Translation own =
        translations.own(
            source.dictionary(),
            ownsRoot ? tried : tried.stream().filter(each -> !each.equals(Language.WORLD)).toList(),
            source.term());
    return own != null || root != null
        ? own
        : inOtherShape(source, language, translations, hasContext);
  }

  /**
   * A language may have variants where the source has one text, or one text where it has variants.
   */
  private static @Nullable Translation inOtherShape(
      Translation source,
      Language language,
      Translations translations,
      Predicate<String> hasContext) {
    InspectedDictionary dictionary = source.dictionary();
    Map<String, Translation> sourceLayer = translations.layer(dictionary, source.language());
    if (translations.hasTermsBelow(source.term())) {
      Text variant =
          translations
              .inspector()
              .scope(language, dictionary.id(), "none", "")
              .find(source.term(), PluralForms.ANY_CHOICE);
      if (variant != null
          && !variant.source().isEmpty()
          && !sourceLayer.containsKey(translations.of(variant).term())) {
        return translations.of(variant);
      }
    }
    return Translations.parentsOf(source.term()).stream()
        .filter(
            outer ->
                source.term().charAt(outer.length()) == '.'
                    ? !sourceLayer.containsKey(outer)
                    : hasContext.test(outer))
        .map(outer -> translations.own(dictionary, translations.ancestry(language), outer))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  public List<Item> in(State state) {
    return items.stream().filter(item -> item.is(state)).toList();
  }

  /** The items that have a translation, be it outdated, a draft or a copy. */
  public List<Item> translated() {
    return items.stream().filter(item -> !item.is(State.MISSING)).toList();
  }

  public List<Item> drafts() {
    return items.stream().filter(item -> item.standing().isDraft()).toList();
  }

  /** The translations that only repeat the words of a source text in another language. */
  public List<Item> copies(Translations translations) {
    return items.stream()
        .filter(
            item ->
                item.translation() != null
                    && item.words() > 0
                    && !translations.spoken(item.source()).code().equals(language.code())
                    && !item.translation().language().equals(Language.WORLD)
                    && Wording.of(item.translation()).equals(Wording.of(item.source())))
        .toList();
  }

  /** Of the texts that are translated. It is rounded down, so that 100 means all. */
  public int percent() {
    return items.isEmpty() ? 100 : (int) (translated().size() * 100L / items.size());
  }

  public static int wordsIn(List<Item> items) {
    return items.stream().mapToInt(Item::words).sum();
  }
}
