package org.jspi18n.internal.dictionary;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One language of one dictionary. */
public interface EntrySource {
  /** The term and what is below it; null if the layer has neither. */
  @Nullable EntryTree find(String term);

  /** Its terms, as far as they can be listed. */
  Set<String> terms();

  default boolean hasTermStartingWith(String prefix) {
    return !termsStartingWith(prefix).isEmpty();
  }

  /** Those of its terms that start so, in the file's order. */
  default List<String> termsStartingWith(String prefix) {
    return terms().stream().filter(term -> term.startsWith(prefix)).collect(Collectors.toList());
  }
}
