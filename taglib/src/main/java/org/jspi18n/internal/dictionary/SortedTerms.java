package org.jspi18n.internal.dictionary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Finds terms by how they start. It takes 8 bytes a term, where a TreeMap would take 56. */
final class SortedTerms {
  private final String[] terms;

  /** Indexes of {@link #terms}, in the order of the alphabet. */
  private final int[] order;

  SortedTerms(Set<String> inFileOrder) {
    terms = inFileOrder.toArray(new String[0]);
    Integer[] indexes = new Integer[terms.length];
    Arrays.setAll(indexes, i -> i);
    Arrays.sort(indexes, (one, other) -> terms[one].compareTo(terms[other]));
    order = new int[terms.length];
    Arrays.setAll(order, i -> indexes[i]);
  }

  boolean anyStartsWith(String prefix) {
    return startsWith(ceiling(prefix), prefix);
  }

  /** In the file's order. */
  List<String> startingWith(String prefix) {
    int from = ceiling(prefix);
    int to = from;
    while (startsWith(to, prefix)) {
      to++;
    }
    int[] indexes = Arrays.copyOfRange(order, from, to);
    Arrays.sort(indexes);
    List<String> found = new ArrayList<>(indexes.length);
    for (int index : indexes) {
      found.add(terms[index]);
    }
    return found;
  }

  private boolean startsWith(int position, String prefix) {
    return position < order.length && terms[order[position]].startsWith(prefix);
  }

  /** The first position whose term is not below the given one. */
  private int ceiling(String term) {
    int low = 0;
    int high = order.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (terms[order[middle]].compareTo(term) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
