package org.jspi18n.internal.resolve;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.Plurals;

/** A variant's key that stands for numbers: {@code 0}, {@code =0}, {@code 2..4} or {@code 5..}. */
public record NumberKey(String key, double lowest, double highest) {
  private static final String NUMBER = "(-?\\d{1,20}(?:\\.\\d{1,20})?)";
  private static final Pattern KEY = Pattern.compile("=?" + NUMBER + "(\\.\\." + NUMBER + "?)?");

  /** Null for any other key. */
  public static @Nullable NumberKey parse(String key) {
    Matcher parts = KEY.matcher(key);
    if (!parts.matches()) {
      return null;
    }
    double lowest = Double.parseDouble(parts.group(1));
    if (parts.group(2) == null) {
      return new NumberKey(key, lowest, lowest);
    }
    return new NumberKey(
        key,
        lowest,
        parts.group(3) == null ? Double.POSITIVE_INFINITY : Double.parseDouble(parts.group(3)));
  }

  /** Whether the key is one that only a plural would have. */
  public static boolean isPluralKey(String key) {
    return Plurals.CATEGORIES.contains(key) || parse(key) != null;
  }

  boolean isRange() {
    return lowest != highest;
  }

  public boolean holds(double number) {
    return number >= lowest && number <= highest;
  }
}
