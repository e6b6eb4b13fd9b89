package org.jspi18n.tools.translation;

import java.util.List;
import java.util.Map;
import org.jspi18n.internal.inspect.InspectedDictionary;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.locale.Language;

/**
 * One term in one language of one dictionary, with its plural forms if it has them.
 *
 * @param forms its texts by plural key; the term's own are under the empty key
 */
public record Translation(
    InspectedDictionary dictionary, Language language, String term, Map<String, List<Text>> forms) {
  public List<Text> texts() {
    return forms.size() == 1
        ? forms.values().iterator().next()
        : forms.values().stream().flatMap(List::stream).toList();
  }

  /** Whether a text has a sign that may be syntax. Most have none, and need not be compiled. */
  public boolean hasSyntax() {
    return texts().stream().anyMatch(TextFacts::mayHaveSyntax);
  }

  /** Whether its forms are written as i18next's {@code box_one}, and not as {@code box.one}. */
  public boolean hasSuffixedForms() {
    return texts().stream().anyMatch(text -> text.term().startsWith(term + "_"));
  }

  public Text first() {
    return texts().get(0);
  }

  public boolean isEmpty() {
    return isEmpty(texts());
  }

  public static boolean isEmpty(List<Text> texts) {
    return texts.stream().allMatch(text -> text.source().isEmpty());
  }

  /** For a message: {@code "cart.items" in fr}. */
  public String describe() {
    return "\"" + term + "\"" + (language.equals(Language.WORLD) ? "" : " in " + language);
  }
}
