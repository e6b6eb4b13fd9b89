package org.jspi18n.tools.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.template.Template;

/**
 * One term in one language of one dictionary, with its plural forms if it has them.
 *
 * @param forms its entries by plural key; the term's own is under the empty key
 */
record Translation(
    LoadedDictionary dictionary, Language language, String term, Map<String, Entry> forms) {
  List<Template> texts() {
    List<Template> texts = new ArrayList<>(forms.size());
    forms.values().forEach(entry -> texts.addAll(entry.texts()));
    return texts;
  }

  /** Whether a text has a sign that may be syntax. Most have none, and need not be compiled. */
  boolean hasSyntax() {
    for (Template text : texts()) {
      String source = text.source();
      if (source.indexOf('{') >= 0
          || source.indexOf('<') >= 0
          || source.contains("[$")
          || source.contains("''")) {
        return true;
      }
    }
    return false;
  }

  Template first() {
    return texts().get(0);
  }

  boolean isEmpty() {
    for (Entry form : forms.values()) {
      if (!form.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** For a message: {@code "cart.items" in fr}. */
  String describe() {
    return "\"" + term + "\"" + (language.equals(Language.WORLD) ? "" : " in " + language);
  }
}
