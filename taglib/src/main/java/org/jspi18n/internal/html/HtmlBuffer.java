package org.jspi18n.internal.html;

import java.io.Writer;
import java.util.Arrays;

/**
 * Gathers words and values that stand between tags, for one write: each write to a page costs more
 * than copying a few words. It can be used again, by one thread at a time.
 */
public final class HtmlBuffer {
  private static final char[] EMPTY = {};
  private static final int LARGEST_KEPT = 4096;

  private char[] chars = EMPTY;
  private int length;

  /** Empties it, and lets go of the memory that an unusually long text took. */
  public void clear() {
    length = 0;
    if (chars.length > LARGEST_KEPT) {
      chars = EMPTY;
    }
  }

  /** Adds a part of some trusted HTML. */
  public void markup(String html, int start, int end) {
    reserve(end - start);
    html.getChars(start, end, chars, length);
    length += end - start;
  }

  /** Adds a short value, escaped. */
  public void value(String value) {
    reserve(value.length() * Escape.LONGEST_ENTITY);
    length = Escape.html(value, chars, length);
  }

  public void writeTo(Writer out) {
    HtmlWriter.write(chars, length, out);
  }

  private void reserve(int more) {
    if (more > chars.length - length) {
      chars = Arrays.copyOf(chars, 2 * length + more);
    }
  }
}
