package org.jspi18n.internal.template;

import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.html.Html;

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
