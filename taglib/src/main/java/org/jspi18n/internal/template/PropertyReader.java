package org.jspi18n.internal.template;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Maps;
import org.jspi18n.internal.support.Sequences;

/**
 * Takes one step along {@code ${user.name}}. Not {@code java.beans} or a ClassValue: their caches
 * outlive a webapp.
 */
public final class PropertyReader {
  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

  private final BoundedCache<Map.Entry<Class<?>, String>, Optional<Method>> accessors =
      new BoundedCache<>(4096);

  /** A map entry, list item, record component or getter; else {@link Arguments#ABSENT}. */
  @Nullable Object read(Object owner, String name) throws InvocationTargetException {
    if (owner instanceof Map<?, ?> map) {
      return entry(map, name);
    }
    List<?> items = Sequences.itemsOf(owner);
    if (items != null && INDEX.matcher(name).matches()) {
      int index = Integer.parseInt(name);
      return index < items.size() ? items.get(index) : Arguments.ABSENT;
    }
    Method accessor =
        accessors
            .get(Maps.entry(owner.getClass(), name), key -> find(key.getKey(), key.getValue()))
            .orElse(null);
    try {
      Object value = accessor == null ? Arguments.ABSENT : accessor.invoke(owner);
      return isReflective(value) ? Arguments.ABSENT : value;
    } catch (IllegalAccessException closed) {
      return Arguments.ABSENT;
    }
  }

  /** A map's value for a name, or {@link Arguments#ABSENT}. */
  public static @Nullable Object entry(Map<?, ?> map, String name) {
    Object value = entryOf(map, name);
    if (value != Arguments.ABSENT
        || name.isEmpty()
        || !Character.isDigit(name.charAt(0))
        || !INDEX.matcher(name).matches()) {
      return value;
    }
    // EL makes a Long of the key in {0: x}, and Java an Integer.
    value = entryOf(map, Long.valueOf(name));
    return value != Arguments.ABSENT ? value : entryOf(map, Integer.valueOf(name));
  }

  private static @Nullable Object entryOf(Map<?, ?> map, Object key) {
    try {
      Object value = map.get(key);
      return value != null || map.containsKey(key) ? value : Arguments.ABSENT;
    } catch (ClassCastException keysAreOfAnotherType) {
      return Arguments.ABSENT;
    }
  }

  /** These lead from any object to the whole server. */
  private static boolean isReflective(@Nullable Object value) {
    return value instanceof Class
        || value instanceof ClassLoader
        || (value != null && value.getClass().getName().equals("java.lang.Module"));
  }

  private static Optional<Method> find(Class<?> owner, String name) {
    if (owner == Class.class) {
      return Optional.empty();
    }
    if (hasRecordComponent(owner, name)) {
      return callable(owner, name);
    }
    String capitalized = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    Optional<Method> getter = callable(owner, "get" + capitalized);
    return getter.isPresent() ? getter : callable(owner, "is" + capitalized);
  }

  /** Java 8 has no word for records, whose instance fields are just their components. */
  private static boolean hasRecordComponent(Class<?> owner, String name) {
    Class<?> parent = owner.getSuperclass();
    return parent != null
        && parent.getName().equals("java.lang.Record")
        && Stream.of(owner.getDeclaredFields())
            .anyMatch(
                field -> field.getName().equals(name) && !Modifier.isStatic(field.getModifiers()));
  }

  /** A public method, as declared by the first type through which it can be called. */
  private static Optional<Method> callable(Class<?> type, String name) {
    Method method;
    try {
      method = type.getMethod(name);
    } catch (NoSuchMethodException none) {
      return Optional.empty();
    }
    if (Modifier.isStatic(method.getModifiers()) || method.getReturnType() == void.class) {
      return Optional.empty();
    }
    try {
      method.setAccessible(true);
      return Optional.of(method);
    } catch (RuntimeException closedModule) {
      return Stream.concat(Stream.of(type.getInterfaces()), Stream.of(type.getSuperclass()))
          .filter(Objects::nonNull)
          .map(supertype -> callable(supertype, name))
          .filter(Optional::isPresent)
          .map(Optional::get)
          .findFirst();
    }
  }
}
