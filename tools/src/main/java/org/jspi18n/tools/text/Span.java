package org.jspi18n.tools.text;

/** A stretch of a page's text, from {@code start} up to {@code end}. */
public record Span(int start, int end) {
  public String of(String text) {
    return text.substring(start, end);
  }

  public boolean contains(int position) {
    return position >= start && position < end;
  }
}
