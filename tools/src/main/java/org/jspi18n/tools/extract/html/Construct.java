package org.jspi18n.tools.extract.html;

import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.text.Span;

/**
 * Something of JSP's in a page: a start tag, an end tag, a whole tag, an expression, a scriptlet, a
 * directive or a comment.
 *
 * @param tag the tag that it is, or is one end of
 */
public record Construct(Role role, Span span, @Nullable Tag tag) {

  /** Whether it is a tag from start to end, whose body is not read as text. */
  public boolean isWholeTag() {
    return tag != null && span.equals(tag.whole());
  }
}
