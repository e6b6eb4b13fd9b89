package org.jspi18n.internal.template;

import org.jspecify.annotations.Nullable;

/** A variable, at the head of a list of those that it wins over. */
public record NamedValue(String name, @Nullable Object value, @Nullable NamedValue next) {
  /** The value of the first with this name, or {@link Arguments#ABSENT}. */
  static @Nullable Object find(@Nullable NamedValue first, String name) {
    for (NamedValue each = first; each != null; each = each.next) {
      if (each.name.equals(name)) {
        return each.value;
      }
    }
    return Arguments.ABSENT;
  }
}
