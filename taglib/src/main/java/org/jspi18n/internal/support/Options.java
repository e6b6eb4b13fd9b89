package org.jspi18n.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the words of attributes, settings and dictionary headers. */
public final class Options {
  private Options() {}

  /**
   * The constant that a word names, in any letter case.
   *
   * @throws IllegalArgumentException naming the option and what it takes
   */
  public static <E extends Enum<E>> E choose(String option, String word, E[] constants) {
    String wanted = Strings.strip(word);
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(wanted)) {
        return constant;
      }
    }
    String words =
        Stream.of(constants)
            .map(constant -> constant.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    throw new IllegalArgumentException(
        option + " takes one of " + words + ", not " + Warnings.quote(word));
  }

  /** The trimmed, non-empty items of a list separated by commas or line ends. */
  public static List<String> split(String list) {
    List<String> items = new ArrayList<>(2);
    int start = 0;
    for (int i = 0; i <= list.length(); i++) {
      if (i == list.length() || list.charAt(i) == ',' || list.charAt(i) == '\n') {
        String item = Strings.strip(list.substring(start, i));
        if (!item.isEmpty()) {
          items.add(item);
        }
        start = i + 1;
      }
    }
    return items;
  }
}
