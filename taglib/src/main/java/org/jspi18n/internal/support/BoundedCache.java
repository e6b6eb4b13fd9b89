package org.jspi18n.internal.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A cache that starts over when it is full. Reads take no lock and keep no statistics, which an
 * eviction order would need; a working set that fits is never dropped.
 */
public final class BoundedCache<K, V> {
  private final Map<K, V> entries = new ConcurrentHashMap<>();
  private final int capacity;

  public BoundedCache(int capacity) {
    this.capacity = capacity;
  }

  /** The cached value, else a new one. Racing threads may each compute it; one result is kept. */
  public V get(K key, Function<? super K, ? extends V> compute) {
    V cached = entries.get(key);
    if (cached != null) {
      return cached;
    }
    V computed = compute.apply(key);
    if (entries.size() >= capacity) {
      entries.clear();
    }
    V raced = entries.putIfAbsent(key, computed);
    return raced == null ? computed : raced;
  }
}
