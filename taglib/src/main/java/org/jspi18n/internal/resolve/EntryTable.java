package org.jspi18n.internal.resolve;

import org.jspecify.annotations.Nullable;

/**
 * Entries by their terms, in a table that starts over when it is full. An entry holds its own term,
 * which spares a map's node: a read for each label, and memory for each text.
 *
 * <p>Reads take no lock. Entries are immutable, and one that a reader misses is only resolved
 * again.
 */
final class EntryTable {
  private static final int FIRST_SIZE = 16;
  private static final int SLOTS_AN_ENTRY = 3;
  private static final int GOLDEN_RATIO = 0x9e3779b9;

  private final int capacity;

  /** Its length is a power of two. */
  private volatile @Nullable ResolvedEntry[] slots = new ResolvedEntry[FIRST_SIZE];

  private int count;

  EntryTable(int capacity) {
    this.capacity = capacity;
  }

  @Nullable ResolvedEntry get(String term) {
    @Nullable ResolvedEntry[] table = slots;
    for (int slot = firstSlot(term, table); ; slot = (slot + 1) & (table.length - 1)) {
      ResolvedEntry entry = table[slot];
      if (entry == null || entry.term().equals(term)) {
        return entry;
      }
    }
  }

  synchronized void add(ResolvedEntry entry) {
    if (get(entry.term()) != null) {
      return;
    }
    if (count >= capacity) {
      slots = new ResolvedEntry[FIRST_SIZE];
      count = 0;
    }
    if (++count * SLOTS_AN_ENTRY > slots.length) {
      @Nullable ResolvedEntry[] larger = new ResolvedEntry[slots.length * 2];
      for (ResolvedEntry each : slots) {
        if (each != null) {
          put(each, larger);
        }
      }
      slots = larger;
    }
    put(entry, slots);
  }

  private static void put(ResolvedEntry entry, @Nullable ResolvedEntry[] table) {
    int slot = firstSlot(entry.term(), table);
    while (table[slot] != null) {
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = entry;
  }

  private static int firstSlot(String term, Object[] table) {
    return (term.hashCode() * GOLDEN_RATIO) >>> (Integer.numberOfLeadingZeros(table.length) + 1);
  }
}
