package org.jspi18n.internal.support;

import java.util.Collections;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What String and Matcher have gained since Java 8. */
public final class Strings {
  private Strings() {}

  /** Unlike {@code trim}, it knows Unicode's spaces. */
  public static String strip(String text) {
    return stripLeading(stripTrailing(text));
  }

  public static String stripLeading(String text) {
    int start = 0;
    while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    return text.substring(start);
  }

  public static String stripTrailing(String text) {
    int end = text.length();
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }

  public static boolean isBlank(String text) {
    return stripLeading(text).isEmpty();
  }

  public static String repeat(String text, int times) {
    return String.join("", Collections.nCopies(times, text));
  }

  public static String ofCodePoint(int codePoint) {
    return new String(Character.toChars(codePoint));
  }

  /** Replaces each match by what the function gives for it, taken literally. */
  public static String replace(String text, Pattern pattern, Function<MatchResult, String> by) {
    StringBuilder replaced = new StringBuilder();
    int copied = 0;
    for (Matcher match = pattern.matcher(text); match.find(); copied = match.end()) {
      replaced.append(text, copied, match.start()).append(by.apply(match));
    }
    return copied == 0 && replaced.length() == 0
        ? text
        : replaced.append(text, copied, text.length()).toString();
  }
}
