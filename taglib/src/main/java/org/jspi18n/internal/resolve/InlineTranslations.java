package org.jspi18n.internal.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.EntryTree;
import org.jspi18n.internal.load.layout.ObjectReader;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.LocalizedTemplate;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Origin;

/** Reads a term that is a map from language to text. The map may be a visitor's. */
final class InlineTranslations {
  private InlineTranslations() {}

  static @Nullable LocalizedTemplate choose(
      Map<?, ?> translations, Arguments arguments, MessageResolver resolver) {
    Engine engine = resolver.snapshot().engine();
    List<Variants> candidates = new ArrayList<>();
    try {
      Map<Language, Object> byLanguage = byLanguage(translations);
      for (Language language : resolver.chain()) {
        EntryTree tree =
            ObjectReader.entry(byLanguage.get(language), Origin.untrusted(Markup.TEXT));
        if (tree != null) {
          candidates.add(
              Variants.of(tree, language, resolver.snapshot().supported().defaultLanguage(), ""));
        }
      }
    } catch (RuntimeException unreadable) {
      engine
          .pageWarnings()
          .warn("A map given as term is not read: " + Warnings.quote(unreadable.getMessage()));
    }
    return Variants.choose(candidates, arguments, true, engine.warnings());
  }

  private static Map<Language, Object> byLanguage(Map<?, ?> translations) {
    Map<Language, Object> byLanguage = new HashMap<>();
    translations.forEach(
        (key, text) -> {
          Language language = Locale.ROOT.equals(key) ? Language.WORLD : Language.from(key);
          if (language != null && text != null) {
            byLanguage.put(language, text);
          }
        });
    return byLanguage;
  }
}
