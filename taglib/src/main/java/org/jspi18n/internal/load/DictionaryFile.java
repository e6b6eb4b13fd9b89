package org.jspi18n.internal.load;

import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.location.Resource;

/**
 * One file, read.
 *
 * @param location the index of its location; a later one overrides an earlier one
 */
public record DictionaryFile(
    Resource resource, int location, LoadedDictionary content, Ending ending) {
  /** How a file ends, which may show that it is still being written. */
  enum Ending {
    EMPTY,
    MID_LINE,
    LINE_END;

    static Ending of(String text) {
      if (text.isEmpty()) {
        return EMPTY;
      }
      return text.endsWith("\n") || text.endsWith("\r") ? LINE_END : MID_LINE;
    }
  }

  /** How many entries it has, over all languages. */
  public int size() {
    return content.layers().values().stream().mapToInt(terms -> terms.terms().size()).sum();
  }
}
