package org.jspi18n.internal.html;

import org.jspecify.annotations.Nullable;

/**
 * Builds HTML from trusted markup and untrusted values. Each value is escaped for the place where
 * it lands, which is worked out here and not when a text is compiled, because branches, references
 * and a page's params all add markup.
 */
public final class HtmlWriter {
  private final StringBuilder html = new StringBuilder(64);
  private final boolean forPlainText;

  /** Null between tags, where most texts stay throughout. */
  private @Nullable ContextualEscaper escaper;

  /** HTML that is only converted to plain text has no place where a value must be left out. */
  public HtmlWriter(boolean forPlainText) {
    this.forPlainText = forPlainText;
  }

  /** Whether the next character would be read as text. */
  public boolean isBetweenTags() {
    return escaper == null || escaper.isBetweenTags();
  }

  public int length() {
    return html.length();
  }

  /** Appends markup as it is. */
  public void markup(Html markup) {
    if (escaper == null && markup.balanced()) {
      html.append(markup.source());
      return;
    }
    ContextualEscaper open = escaper != null ? escaper : new ContextualEscaper(html);
    open.markup(markup.source());
    escaper = open.isAsNew() ? null : open;
  }

  /**
   * Appends a value so that it cannot become markup or script.
   *
   * @return null, or the place where it stands if it was left out because no escaping is safe there
   */
  public @Nullable String value(String value) {
    if (escaper == null) {
      Entities.settleLast(html, false);
      Escape.appendHtml(value, html);
      return null;
    }
    String unsafePlace = escaper.value(value);
    if (unsafePlace != null && forPlainText) {
      escaper.markup(Entities.encodeAll(value));
    }
    return forPlainText || value.isEmpty() ? null : unsafePlace;
  }

  /** The HTML so far. */
  public String finish() {
    if (escaper != null) {
      escaper.endAttribute();
    }
    return html.toString();
  }
}
