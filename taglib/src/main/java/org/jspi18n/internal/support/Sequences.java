package org.jspi18n.internal.support;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Treats collections and arrays, primitive ones too, alike. */
public final class Sequences {
  private Sequences() {}

  /** The items of a collection or array, or null for any other value. */
  public static @Nullable List<?> itemsOf(@Nullable Object value) {
    // Asking a class for an interface that it lacks is slow, and most values are of these.
    if (value instanceof String || value instanceof Number || value instanceof Date) {
      return null;
    }
    if (value instanceof List<?> list) {
      return list;
    }
    if (value instanceof Collection<?> collection) {
      return new ArrayList<>(collection);
    }
    if (value == null || !value.getClass().isArray()) {
      return null;
    }
    return IntStream.range(0, Array.getLength(value))
        .mapToObj(i -> Array.get(value, i))
        .collect(Collectors.toList());
  }

  /** The size of a collection, map or array; any other value is returned as it is. */
  public static @Nullable Object sizeOrSelf(@Nullable Object value) {
    if (value == null || value instanceof Number || value instanceof String) {
      return value;
    }
    if (value instanceof Collection<?> collection) {
      return collection.size();
    }
    if (value instanceof Map<?, ?> map) {
      return map.size();
    }
    return value.getClass().isArray() ? Array.getLength(value) : value;
  }
}
