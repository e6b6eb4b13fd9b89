package org.jspi18n.internal.html;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * Writes HTML from trusted markup and untrusted values. Each value is escaped for the place where
 * it lands, which is worked out here and not when a text is compiled, because branches, references
 * and a page's params all add markup.
 *
 * <p>Between tags it writes straight through. Inside one it holds the HTML back, since a URL is
 * judged only once it is whole.
 */
public final class HtmlWriter {
  private final Writer out;
  private final boolean forPlainText;
  private int written;

  /** Null between tags, where most texts stay throughout. */
  private @Nullable ContextualEscaper escaper;

  /**
   * With {@code forPlainText}, no value is left out as unsafe, since the HTML is only going to be
   * converted to plain text.
   */
  public HtmlWriter(Writer out, boolean forPlainText) {
    this.out = out;
    this.forPlainText = forPlainText;
  }

  /** Whether the next character would be read as text. */
  public boolean isBetweenTags() {
    return escaper == null || escaper.isBetweenTags();
  }

  public int length() {
    return written + (escaper == null ? 0 : escaper.length());
  }

  /** Writes markup as it is. */
  public void markup(Html markup) {
    if (escaper == null && markup.balanced()) {
      write(markup.source());
      return;
    }
    ContextualEscaper open = escaper != null ? escaper : new ContextualEscaper();
    escaper = open;
    open.markup(markup.source());
    if (open.isAsNew()) {
      finish();
    }
  }

  /**
   * Writes a value so that it cannot become markup or script.
   *
   * @return null, or the place where it stands if it was left out because no escaping is safe there
   */
  public @Nullable String value(String value) {
    if (escaper == null) {
      write(Escape.html(value));
      return null;
    }
    String unsafePlace = escaper.value(value);
    if (unsafePlace != null && forPlainText) {
      escaper.markup(Entities.encodeAll(value));
    }
    return forPlainText || value.isEmpty() ? null : unsafePlace;
  }

  /** Writes what it has held back. */
  public void finish() {
    if (escaper != null) {
      write(escaper.finish());
      escaper = null;
    }
  }

  private void write(String html) {
    write(html, out);
    written += html.length();
  }

  /** Writes HTML that is complete in itself. */
  public static void write(String html, Writer out) {
    try {
      out.write(html, 0, html.length());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static void write(char[] html, int length, Writer out) {
    try {
      out.write(html, 0, length);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
