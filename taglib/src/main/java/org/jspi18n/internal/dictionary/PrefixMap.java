package org.jspi18n.internal.dictionary;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Maps;

/**
 * An unmodifiable map in the order given, which also finds keys by how they start. It takes 12
 * bytes an entry, where a LinkedHashMap takes 48.
 */
final class PrefixMap<V> extends AbstractMap<String, V> {
  private final String[] keys;
  private final List<V> values;

  /**
   * Indexes, in the order of their keys. Made at first use, as most of a site's languages are rare.
   */
  private volatile int @Nullable [] sorted;

  PrefixMap(Map<String, V> map) {
    // A dictionary's languages repeat its keys, and so share one copy.
    this.keys = map.keySet().stream().map(String::intern).toArray(String[]::new);
    this.values = new ArrayList<>(map.values());
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    int[] order = sorted();
    int position = key instanceof String text ? ceiling(order, text) : order.length;
    return position < order.length && keys[order[position]].equals(key)
        ? values.get(order[position])
        : null;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public Set<Map.Entry<String, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Map.Entry<String, V>> iterator() {
        return IntStream.range(0, keys.length)
            .mapToObj(i -> Maps.entry(keys[i], values.get(i)))
            .iterator();
      }

      @Override
      public int size() {
        return keys.length;
      }
    };
  }

  boolean hasKeyStartingWith(String prefix) {
    int[] order = sorted();
    int first = ceiling(order, prefix);
    return first < order.length && keys[order[first]].startsWith(prefix);
  }

  /** The keys that start so, in the map's order. */
  List<String> keysStartingWith(String prefix) {
    int[] order = sorted();
    int from = ceiling(order, prefix);
    int to = from;
    while (to < order.length && keys[order[to]].startsWith(prefix)) {
      to++;
    }
    return from == to
        ? Lists.of()
        : Arrays.stream(order, from, to)
            .sorted()
            .mapToObj(i -> keys[i])
            .collect(Collectors.toList());
  }

  /** The first position whose key is not below the given one. */
  private int ceiling(int[] order, String key) {
    int low = 0;
    int high = order.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (keys[order[middle]].compareTo(key) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int[] sorted() {
    int[] order = sorted;
    if (order == null) {
      order =
          IntStream.range(0, keys.length)
              .boxed()
              .sorted(Comparator.comparing(i -> keys[i]))
              .mapToInt(Integer::intValue)
              .toArray();
      sorted = order;
    }
    return order;
  }
}
