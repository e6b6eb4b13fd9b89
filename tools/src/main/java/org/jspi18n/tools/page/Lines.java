package org.jspi18n.tools.page;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Where the lines of a text start. They are numbered from 1. */
public final class Lines {
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  private final int[] starts;
  private final int length;

  public Lines(String text) {
    this.starts =
        IntStream.concat(
                IntStream.of(0), LINE_END.matcher(text).results().mapToInt(MatchResult::end))
            .toArray();
    this.length = text.length();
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
