package org.jspi18n.tools.check;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a page that prints a term.
 *
 * @param term null if it is computed
 * @param sections those that may be in force there; null if any may be
 * @param dictionaries those that its scopes use; empty if it may see any
 * @param mustExist false where the term may come from a dictionary that the tools cannot see
 */
record Use(
    String file,
    int line,
    @Nullable String term,
    @Nullable Set<String> sections,
    List<String> dictionaries,
    Supply supply,
    boolean hasDefaultText,
    boolean mustExist) {
  /** The keys under which a lookup may find it, sections first. */
  List<String> keys(Set<String> anySection) {
    String name = Objects.requireNonNull(term);
    return Stream.concat(
            (sections != null ? sections : anySection)
                .stream().map(section -> section + "." + name),
            Stream.of(name))
        .toList();
  }
}
