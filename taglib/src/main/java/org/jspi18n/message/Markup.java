package org.jspi18n.message;

import org.jspi18n.output.Escape;
import org.jspi18n.output.Html;

/** What a dictionary's text is. */
public enum Markup {
  TEXT,
  HTML,
  MARKDOWN;

  /** Words of a text, as HTML. Markdown's own syntax is dealt with before this. */
  Html literal(String words) {
    return Html.of(this == HTML ? words : Escape.html(words));
  }
}
