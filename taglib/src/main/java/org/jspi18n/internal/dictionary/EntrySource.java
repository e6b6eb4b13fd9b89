package org.jspi18n.internal.dictionary;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;

/** One language of one dictionary. */
public interface EntrySource {
  /** The term and what is below it; null if the layer has neither. */
  @Nullable EntryTree find(String term);

  /** Its terms, as far as they can be listed. */
  Set<String> terms();

  /** Those of its terms that start so, in the file's order. */
  default List<String> termsStartingWith(String prefix) {
    return Lists.of();
  }
}
