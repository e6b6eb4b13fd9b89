package org.jspi18n.tools.check.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspi18n.internal.inspect.InspectedDictionary;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.check.usage.Supply;
import org.jspi18n.tools.check.usage.Usage;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Translations;

/**
 * How much of the default language one language has.
 *
 * @param missing the source texts that it has no translation of
 */
public record Coverage(Language language, int total, List<Translation> missing) {
  /** One for each supported language. */
  public static List<Coverage> of(Translations translations, Usage usage) {
    List<Translation> sources = translations.all().filter(translations::isSource).toList();
    return translations.inspector().supportedLanguages().stream()
        .map(language -> of(language, sources, translations, usage))
        .toList();
  }

  private static Coverage of(
      Language language, List<Translation> sources, Translations translations, Usage usage) {
    List<Language> withWorld = translations.ancestry(language);
    List<Language> ancestry =
        withWorld.stream().filter(each -> !each.equals(Language.WORLD)).toList();
    List<Translation> missing = new ArrayList<>();
    for (Translation source : sources) {
      boolean hasRoot = source.dictionary().rootLanguage() != null;
      boolean translated =
          (source.language().equals(Language.WORLD)
                  && translations.spoken(source).code().equals(language.code()))
              || translations.own(
                      source.dictionary(), hasRoot ? ancestry : withWorld, source.term())
                  != null
              || (!hasRoot && hasOtherShape(source, language, translations, usage));
      if (!translated) {
        missing.add(source);
      }
    }
    return new Coverage(language, sources.size(), missing);
  }

  /**
   * A language may have variants where the source has one text, or one text where it has variants.
   */
  private static boolean hasOtherShape(
      Translation source, Language language, Translations translations, Usage usage) {
    InspectedDictionary dictionary = source.dictionary();
    Map<String, Translation> sourceLayer = translations.layer(dictionary, source.language());
    if (translations.hasTermsBelow(source.term())) {
      Text variant =
          translations
              .inspector()
              .scope(language, dictionary.id(), "none", "")
              .find(source.term(), Supply.ANY_CHOICE);
      if (variant != null
          && !variant.source().isEmpty()
          && !sourceLayer.containsKey(translations.of(variant).term())) {
        return true;
      }
    }
    return Translations.parentsOf(source.term()).stream()
        .filter(
            outer ->
                source.term().charAt(outer.length()) == '.'
                    ? !sourceLayer.containsKey(outer)
                    : usage.hasContext(outer))
        .anyMatch(
            outer -> translations.own(dictionary, translations.ancestry(language), outer) != null);
  }

  public int translated() {
    return total - missing.size();
  }

  /** Rounded down, so that 100 means all. */
  public int percent() {
    return total == 0 ? 100 : (int) (translated() * 100L / total);
  }

  void report(Subject subject) {
    for (Translation source : missing) {
      subject
          .findings()
          .add(
              new Finding(
                  Kind.UNTRANSLATED_TERM,
                  subject.translations().placeOf(source.first()),
                  "\"" + source.term() + "\" is untranslated in " + language,
                  "in " + language));
    }
  }
}
