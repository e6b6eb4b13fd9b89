package org.jspi18n.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.format.Plurals;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.template.LocalizedTemplate;
import org.jspi18n.internal.template.Template;

/**
 * The languages of a scope's dictionaries, in the order in which they are tried. Most terms are one
 * text with no variants. Those are read straight from here, so their first use costs no more than a
 * later one and leaves nothing behind. All others are left to {@link EntryCache}.
 */
final class Layers {
  /** With more dictionaries, it is quicker to remember which one has a term than to try each. */
  private static final int MOST_DICTIONARIES = 4;

  private record Layer(EntryMap terms, Language language, Plurals plurals) {}

  private final Layer[] layers;
  private final @Nullable EntryMap first;

  /** They end before a dictionary that is not in memory, since that may have any term. */
  Layers(List<DictionarySource> dictionaries, List<Language> chain, Language defaultLanguage) {
    List<Layer> found = new ArrayList<>();
    boolean inMemory = dictionaries.size() <= MOST_DICTIONARIES;
    for (Language language : chain) {
      for (DictionarySource dictionary : dictionaries) {
        inMemory &= dictionary instanceof LoadedDictionary;
        if (inMemory && dictionary.layer(language) instanceof EntryMap terms) {
          found.add(new Layer(terms, language, Variants.pluralsOf(language, defaultLanguage)));
        }
      }
    }
    layers = found.toArray(new Layer[0]);
    first = found.isEmpty() ? null : layers[0].terms();
  }

  /** The HTML for a label with no variables, if the first layer has it as a plain text; or null. */
  @Nullable String plainText(String literal) {
    return first == null ? null : first.plainTexts().get(literal);
  }

  /**
   * The term's text, if it is the only one that a label could get; else null.
   *
   * @param mayChoose false if the label has no {@code val}, {@code context} or {@code count}, and
   *     so cannot choose {@code login.title} in place of {@code login}
   */
  @Nullable Template find(String term, boolean mayChoose) {
    for (Layer layer : layers) {
      Entry entry = layer.terms().get(term);
      if ((entry == null || mayChoose) && layer.terms().mayHaveMoreFor(term)) {
        return null;
      }
      if (entry != null) {
        return entry instanceof Entry.Single text && !text.isEmpty() ? text : null;
      }
      if (layer.terms() == first && term.indexOf(':') >= 0) {
        // As in help:title, most likely, which no layer has under that name.
        return null;
      }
    }
    return null;
  }

  /** The same with the language that supplied it. */
  @Nullable LocalizedTemplate findLocalized(String term, boolean mayChoose) {
    Template text = find(term, mayChoose);
    for (Layer layer : layers) {
      if (text != null && layer.terms().get(term) == text) {
        return new LocalizedTemplate(text, layer.language(), layer.plurals(), "");
      }
    }
    return null;
  }
}
