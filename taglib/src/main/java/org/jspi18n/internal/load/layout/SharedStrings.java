package org.jspi18n.internal.load.layout;

import java.util.HashMap;
import java.util.Map;

/**
 * Lets files that are read together share strings. Every language repeats the terms, and many
 * translations are still copies of the original text. Interning each would double the time to load.
 */
public final class SharedStrings {
  /** A term, and the first text that was read for it. */
  record First(String term, String text) {
    String share(String other) {
      return text.equals(other) ? text : other;
    }
  }

  private final Map<String, First> byTerm = new HashMap<>();

  First first(String term, String text) {
    First first = byTerm.get(term);
    if (first == null) {
      // A page's literals are interned too, so a lookup need not compare their characters.
      first = new First(term.intern(), text);
      byTerm.put(term, first);
    }
    return first;
  }
}
