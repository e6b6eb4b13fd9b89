package org.jspi18n.internal.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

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
    return switch (items.size()) {
      case 0 -> of();
      case 1 -> of(items.iterator().next());
      default -> Collections.unmodifiableList(new ArrayList<>(items));
    };
  }
}
