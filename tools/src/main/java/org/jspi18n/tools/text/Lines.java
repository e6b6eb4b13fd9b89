package org.jspi18n.tools.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the lines of a text start. They are numbered from 1. */
public final class Lines {
  private final int[] starts;
  private final int length;

  public Lines(String text) {
    this.starts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || endsLine(text, i - 1))
            .toArray();
    this.length = text.length();
  }

  private static boolean endsLine(String text, int position) {
    char c = text.charAt(position);
    return c == '\n' || (c == '\r' && !text.startsWith("\n", position + 1));
  }

  /** The line of a position. */
  public int numberAt(int position) {
    int index = Arrays.binarySearch(starts, position);
    return index >= 0 ? index + 1 : -index - 1;
  }

  /** These lines and those between them, with their line ends. */
  public Span span(int first, int last) {
    return new Span(starts[first - 1], last < starts.length ? starts[last] : length);
  }
}
