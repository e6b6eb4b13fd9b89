package org.jspi18n.tools.dictionary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Outline;
import org.jspi18n.internal.locale.Language;

/**
 * All that the library takes from one file.
 *
 * @param traits its version, its markup and who is shown it; null where any will do
 */
record Meaning(String id, @Nullable String traits, Map<Key, List<String>> entries) {
  record Key(Language language, String term) {
    @Override
    public String toString() {
      return "\"" + term + "\" in " + language;
    }
  }

  static Meaning of(Outline file) {
    Map<Key, List<String>> entries = new LinkedHashMap<>();
    file.entries()
        .forEach(
            (language, byTerm) ->
                byTerm.forEach(
                    (term, entry) -> entries.put(new Key(language, term), entry.texts())));
    String traits =
        (file.isHtml() ? "HTML" : file.isMarkdown() ? "Markdown" : "plain text")
            + (file.version().isEmpty() ? "" : " of version " + file.version())
            + (file.isShownToAll() ? "" : " in a language that cannot be told");
    return new Meaning(file.id(), traits, entries);
  }

  /** How another departs from this one, as the end of a sentence; null if it does not. */
  @Nullable String differenceOf(Meaning other) {
    if (!id.equals(other.id)) {
      return "would be of the dictionary " + other.id + ", not of " + id;
    }
    if (traits != null && !traits.equals(other.traits)) {
      return "would be read as " + other.traits + ", not as " + traits;
    }
    return Stream.concat(entries.keySet().stream(), other.entries.keySet().stream())
        .filter(key -> !Objects.equals(entries.get(key), other.entries.get(key)))
        .findFirst()
        .map(
            key ->
                other.entries.containsKey(key)
                    ? "would have " + other.entries.get(key) + " for " + key
                    : "would lack " + key)
        .orElse(null);
  }
}
