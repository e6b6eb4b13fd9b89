package org.jspi18n.internal.resolve;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.support.Lists;

/** The dictionaries that a scope uses, the first of which wins. */
public record DictionaryList(List<DictionarySource> sources, Kind kind) {
  static final DictionaryList EMPTY = new DictionaryList(Lists.of(), Kind.NAMED);

  /** How the dictionaries came to be in it. */
  public enum Kind {
    /** No scope has named any. */
    ALL,
    NAMED,
    /** One is a map, which may be new or changed at each use, so nothing about it is cached. */
    TRANSIENT
  }

  /** These dictionaries, and then those that an outer scope chose. */
  DictionaryList before(DictionaryList outer) {
    if (sources.isEmpty() || equals(outer)) {
      return outer;
    }
    if (outer.kind == Kind.ALL) {
      return this;
    }
    return new DictionaryList(
        Stream.concat(sources.stream(), outer.sources.stream())
            .distinct()
            .collect(Collectors.toList()),
        outer.kind == Kind.TRANSIENT ? Kind.TRANSIENT : kind);
  }

  // Written out: on Java 17 a record's own equals and hashCode pin its class loader.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DictionaryList that
        && kind == that.kind
        && sources.equals(that.sources);
  }

  @Override
  public int hashCode() {
    return sources.hashCode();
  }
}
