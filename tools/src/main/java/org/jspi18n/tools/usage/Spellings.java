package org.jspi18n.tools.usage;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Something for each of many spellings, found by a term that they spell. */
final class Spellings<T> {
  private final Map<String, Map<Spelling, T>> byStart = new HashMap<>();

  /** The value of a spelling, which is made if it has none. */
  T of(Spelling spelling, Supplier<T> first) {
    return byStart
        .computeIfAbsent(spelling.start(), absent -> new HashMap<>(2))
        .computeIfAbsent(spelling, absent -> first.get());
  }

  Stream<Map.Entry<Spelling, T>> spelling(String term) {
    return IntStream.rangeClosed(0, byStart.isEmpty() ? -1 : term.length())
        .mapToObj(length -> byStart.getOrDefault(term.substring(0, length), Map.of()))
        .flatMap(each -> each.entrySet().stream())
        .filter(each -> each.getKey().spells(term));
  }
}
