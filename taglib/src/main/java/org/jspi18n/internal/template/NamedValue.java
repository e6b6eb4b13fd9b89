package org.jspi18n.internal.template;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.jspi18n.Message;

/** A variable, as a link in a list. Of two with one name, the one nearer the head is used. */
public record NamedValue(String name, @Nullable Object value, @Nullable NamedValue next) {
  private static final int MOST_DIGITS = 9;
  private static final String[] FIRST_ARGS = {"arg0", "arg1", "arg2", "arg3"};
  private static final String[] FIRST_TEXTS = {"text0", "text1", "text2", "text3"};

  /** The value of the first with this name, or {@link Arguments#ABSENT}. */
  static @Nullable Object find(@Nullable NamedValue first, String name) {
    for (NamedValue each = first; each != null; each = each.next) {
      if (each.name.equals(name)) {
        return each.value;
      }
    }
    return Arguments.ABSENT;
  }

  /** The same by number: {@code arg0} as it is, or {@code text0} as c:out prints it. */
  static @Nullable Object find(@Nullable NamedValue first, int index) {
    boolean usual = index < FIRST_ARGS.length;
    Object text = find(first, usual ? FIRST_TEXTS[index] : "text" + index);
    if (text instanceof Message) {
      return text;
    }
    return text != Arguments.ABSENT
        ? Objects.toString(text, "")
        : find(first, usual ? FIRST_ARGS[index] : "arg" + index);
  }

  /** Whether any has a name that chooses among a term's variants. */
  public static boolean anyChooses(@Nullable NamedValue first) {
    for (NamedValue each = first; each != null; each = each.next) {
      if (each.name.equals("val") || each.name.equals("context") || each.name.equals("count")) {
        return true;
      }
    }
    return false;
  }

  static int count(@Nullable NamedValue first) {
    int count = 0;
    for (NamedValue each = first; each != null; each = each.next) {
      count++;
    }
    return count;
  }

  /** The number that a name is; else -1. */
  static int indexOf(String name) {
    int index = name.isEmpty() || name.length() > MOST_DIGITS ? -1 : 0;
    for (int i = 0; i < name.length() && index >= 0; i++) {
      int digit = name.charAt(i) - '0';
      index = digit < 0 || digit > 9 ? -1 : index * 10 + digit;
    }
    return index;
  }
}
