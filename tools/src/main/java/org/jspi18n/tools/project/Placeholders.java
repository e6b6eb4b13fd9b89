package org.jspi18n.tools.project;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What Maven, Spring or a container fills into a setting: <code>${a}</code>, <code>${a:b}</code> or
 * {@code @a@}.
 */
public final class Placeholders {
  private static final Pattern INNERMOST =
      Pattern.compile("\\$\\{([^{}:]+)(?::-?([^{}]*))?}|@([\\w.-]+)@");

  /** Properties may name each other in a circle. */
  private static final int MOST = 32;

  private Placeholders() {}

  public static boolean areIn(String value) {
    return INNERMOST.matcher(value).find();
  }

  /**
   * A value with each filled from the known properties or its own default; null if one has neither.
   */
  public static @Nullable String fill(String value, Function<String, @Nullable String> known) {
    String filled = value;
    for (int i = 0; i < MOST; i++) {
      Matcher next = INNERMOST.matcher(filled);
      if (!next.find()) {
        return filled;
      }
      String part = known.apply(next.group(next.group(1) != null ? 1 : 3));
      if (part == null && next.group(2) == null) {
        return null;
      }
      filled = next.replaceFirst(Matcher.quoteReplacement(part != null ? part : next.group(2)));
    }
    return null;
  }
}
