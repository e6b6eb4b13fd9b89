package org.jspi18n.internal.support;

import java.io.Writer;

/** A StringWriter that takes no lock. */
public final class StringBuilderWriter extends Writer {
  private final StringBuilder text = new StringBuilder(64);

  @Override
  public void write(char[] chars, int offset, int length) {
    text.append(chars, offset, length);
  }

  @Override
  public void write(String string, int offset, int length) {
    text.append(string.substring(offset, offset + length));
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  @Override
  public String toString() {
    return text.toString();
  }
}
