package org.jspi18n.internal.dictionary;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.template.Syntax;
import org.jspi18n.internal.template.Template;

/**
 * A term in one language, with the terms below it, which may be its variants.
 *
 * @param children by their key, in the file's order
 * @param suffixed the texts of the terms that add to it as {@code box_one} does to {@code box}, by
 *     what follows the underscore
 */
public record EntryTree(
    @Nullable Entry entry, Map<String, EntryTree> children, Map<String, Template> suffixed) {
  /** Whether it comes from a {@code .properties} file. */
  public boolean isInBundle() {
    return entry != null
        ? entry.origin().syntax() == Syntax.BUNDLE
        : !children.isEmpty() && children.values().iterator().next().isInBundle();
  }
}
