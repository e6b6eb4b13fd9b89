package org.jspi18n.internal.html;

import org.jspecify.annotations.Nullable;

/**
 * Builds HTML from trusted markup and untrusted values. Each value is escaped for the place where
 * it lands, which is worked out here and not when a text is compiled, because branches, references
 * and a page's params all add markup.
 */
public final class HtmlWriter {
  private final StringBuilder html = new StringBuilder(64);

  /** Null between tags, where most texts stay throughout. */
  private @Nullable OpenTag openTag;

  /** Whether the next character would be read as text. */
  public boolean isBetweenTags() {
    return openTag == null;
  }

  public int length() {
    return html.length();
  }

  /** Appends markup as it is. */
  public void markup(Html markup) {
    if (openTag == null && markup.balanced()) {
      html.append(markup.source());
      return;
    }
    OpenTag tag = openTag != null ? openTag : new OpenTag(html);
    tag.markup(markup.source());
    openTag = tag.isClosed() ? null : tag;
  }

  /**
   * Appends a value so that it cannot become markup.
   *
   * @return false if it was left out, because it stands where only markup can
   */
  public boolean value(String value) {
    if (openTag == null) {
      Escape.appendHtml(value, html);
      return true;
    }
    boolean written = openTag.value(value);
    if (openTag.isClosed()) {
      openTag = null;
    }
    return written;
  }

  /** The HTML so far. */
  public String finish() {
    if (openTag != null) {
      openTag.endAttribute();
    }
    return html.toString();
  }
}
