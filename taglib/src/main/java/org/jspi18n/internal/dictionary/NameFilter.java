package org.jspi18n.internal.dictionary;

import java.util.BitSet;
import java.util.Map;
import org.jspi18n.internal.template.Syntax;

/**
 * The names that are more than a key of their own: {@code box} if there is a {@code box.one} or a
 * {@code box_one}, and {@code steps.1} if {@code steps} is a list. Few names are, and for the rest
 * this spares a search. It is a Bloom filter, and so holds no strings: it never misses such a name,
 * and rarely takes another for one.
 */
final class NameFilter {
  private static final int BITS_A_TERM = 32;

  private final BitSet bits;
  private final int mask;

  NameFilter(Map<String, Entry> entries) {
    mask = Integer.highestOneBit(entries.size() + 1) * BITS_A_TERM - 1;
    bits = new BitSet(mask + 1);
    entries.forEach(this::addNamesOf);
  }

  private void addNamesOf(String term, Entry entry) {
    boolean hasSuffixes = entry.origin().syntax() == Syntax.DICTIONARY;
    // What String.hashCode gives for the term's start, as its contract says.
    int hash = 0;
    for (int i = 0; i < term.length(); i++) {
      char c = term.charAt(i);
      if (c == '.' || (c == '_' && hasSuffixes)) {
        add(hash);
      }
      hash = 31 * hash + c;
    }
    for (int i = 0; entry instanceof Entry.Several list && i < list.texts().size(); i++) {
      add((term + "." + i).hashCode());
    }
  }

  private void add(int hash) {
    bits.set(hash & mask);
    bits.set(second(hash) & mask);
  }

  /** Similar names have similar hashes. Multiplying by the golden ratio spreads the upper bits. */
  private static int second(int hash) {
    return Integer.reverseBytes(hash * 0x9e3779b9);
  }

  boolean mayHold(String name) {
    int hash = name.hashCode();
    return bits.get(hash & mask) && bits.get(second(hash) & mask);
  }
}
