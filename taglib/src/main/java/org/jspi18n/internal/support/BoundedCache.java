package org.jspi18n.internal.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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

  public @Nullable V get(K key) {
    return entries.get(key);
  }

  /** The cached value, else a new one. Racing threads may each compute it; one result is kept. */
  public V get(K key, Function<? super K, ? extends V> compute) {
    V cached = entries.get(key);
    return cached != null ? cached : put(key, compute.apply(key));
  }

  /** Keeps the value unless the key has one, and returns the one that is kept. */
  public V put(K key, V value) {
    if (entries.size() >= capacity) {
      entries.clear();
    }
    V raced = entries.putIfAbsent(key, value);
    return raced == null ? value : raced;
  }
}
