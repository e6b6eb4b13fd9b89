package org.jspi18n.internal.template;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.Format;
import org.jspi18n.internal.format.Formats;
import org.jspi18n.internal.format.Plurals;

/** Picks the branch of a {@link Node.Choice}. */
public sealed interface Selector {
  /** The variable that decides. */
  String name();

  /** The index of the branch for a value, which may be {@link Arguments#ABSENT}. */
  int pick(@Nullable Object value, Plurals plurals, Formats formats);

  /** ICU's {@code select}. */
  record Select(String name, List<String> keys) implements Selector {
    @Override
    public int pick(@Nullable Object value, Plurals plurals, Formats formats) {
      int index = value == null ? -1 : keys.indexOf(Arguments.keyOf(value));
      return index >= 0 ? index : keys.indexOf("other");
    }
  }

  /**
   * ICU's {@code plural} and {@code selectordinal}.
   *
   * @param exact for each key, the number it stands for ({@code =2}), or NaN
   * @param printedAs the format of the number in the branch {@code other}
   */
  record Plural(
      String name,
      boolean ordinal,
      double offset,
      List<String> keys,
      List<Double> exact,
      Format printedAs)
      implements Selector {
    @Override
    public int pick(@Nullable Object value, Plurals plurals, Formats formats) {
      Number number = Arguments.countOf(value);
      if (number == null) {
        return keys.indexOf("other");
      }
      double count = number.doubleValue();
      for (int i = 0; i < exact.size(); i++) {
        if (exact.get(i) == count) {
          return i;
        }
      }
      int index =
          keys.indexOf(
              plurals.of(
                  offset == 0 ? number : Double.valueOf(count - offset),
                  ordinal,
                  printedAs,
                  formats));
      return index >= 0 ? index : keys.indexOf("other");
    }
  }

  /** MessageFormat's {@code choice}. One more branch than limits: the last is for no argument. */
  record Limits(String name, List<Double> lowest) implements Selector {
    @Override
    public int pick(@Nullable Object value, Plurals plurals, Formats formats) {
      if (value == Arguments.ABSENT) {
        return lowest.size();
      }
      Number number = Arguments.countOf(value);
      int index = 0;
      while (number != null && index < lowest.size() && number.doubleValue() >= lowest.get(index)) {
        index++;
      }
      return Math.max(0, index - 1);
    }
  }

  /** The first branch if the label has numbered arguments. fmt:message formats only then. */
  record HasArguments() implements Selector {
    @Override
    public String name() {
      return "0";
    }

    @Override
    public int pick(@Nullable Object value, Plurals plurals, Formats formats) {
      return value == Arguments.ABSENT ? 1 : 0;
    }
  }
}
