package org.jspi18n.internal.dictionary;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.template.Syntax;

/**
 * A term in one language, with the terms below it, which may be its variants.
 *
 * @param children by their key, in the file's order
 */
public record EntryTree(@Nullable Entry entry, Map<String, EntryTree> children) {
  /** Whether it comes from a {@code .properties} file. */
  public boolean isInBundle() {
    return entry != null
        ? entry.origin().syntax() == Syntax.BUNDLE
        : children.values().iterator().next().isInBundle();
  }
}
