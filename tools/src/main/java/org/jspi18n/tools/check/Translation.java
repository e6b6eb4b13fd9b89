package org.jspi18n.tools.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspi18n.dictionary.Entry;
import org.jspi18n.dictionary.FixedSource;
import org.jspi18n.language.Language;
import org.jspi18n.message.Text;

/**
 * One term in one language of one dictionary, with its plural forms if it has them.
 *
 * @param forms its entries by plural key; the term's own is under the empty key
 */
record Translation(
    FixedSource dictionary, Language language, String term, Map<String, Entry> forms) {
  List<Text> texts() {
    List<Text> texts = new ArrayList<>(forms.size());
    forms.values().forEach(entry -> texts.addAll(entry.texts()));
    return texts;
  }

  /** Whether a text has a sign that may be syntax. Most have none, and need not be compiled. */
  boolean hasSyntax() {
    for (Text text : texts()) {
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

  Text first() {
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
