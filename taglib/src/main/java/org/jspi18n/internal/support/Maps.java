package org.jspi18n.internal.support;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;

/** Unmodifiable maps and pairs, for Java 8. */
public final class Maps {
  private Maps() {}

  public static <K, V> Map<K, V> of() {
    return Collections.emptyMap();
  }

  public static <K, V> Map<K, V> of(K key, V value) {
    return Collections.singletonMap(key, value);
  }

  public static <K, V> Map.Entry<K, V> entry(K key, V value) {
    return new AbstractMap.SimpleImmutableEntry<>(key, value);
  }
}
