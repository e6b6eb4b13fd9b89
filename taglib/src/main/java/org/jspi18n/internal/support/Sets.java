package org.jspi18n.internal.support;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** Unmodifiable sets, for Java 8. */
public final class Sets {
  private Sets() {}

  public static <T> Set<T> of() {
    return Collections.emptySet();
  }

  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <T> Set<T> of(T... items) {
    return Collections.unmodifiableSet(new LinkedHashSet<>(Arrays.asList(items)));
  }
}
