package org.jspi18n.internal.support;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;

/** Unmodifiable lists, for Java 8. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> of() {
    return Collections.emptyList();
  }

  public static <T> List<T> of(T item) {
    return Collections.singletonList(item);
  }

  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <T> List<T> of(T... items) {
    return copyOf(Arrays.asList(items));
  }

  /** Small, since every compiled text holds some. */
  public static <T> List<T> copyOf(Collection<? extends T> items) {
    return items.isEmpty() ? of() : new Fixed<>(items.toArray());
  }

  /** One class for all sizes, so that a loop over such lists makes no virtual call. */
  private static final class Fixed<T> extends AbstractList<T> implements RandomAccess {
    private final Object[] items;

    Fixed(Object[] items) {
      this.items = items;
    }

    @Override
    @SuppressWarnings("unchecked") // They came from a collection of T.
    public T get(int index) {
      return (T) items[index];
    }

    @Override
    public int size() {
      return items.length;
    }
  }
}
