package org.jspi18n.internal.resolve;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.Numbers;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Arguments;

/**
 * What a label chooses a variant by.
 *
 * @param mayGuess whether the first key will do when no other does
 */
record VariantCriteria(
    @Nullable String context,
    @Nullable Number number,
    boolean mayGuess,
    Arguments arguments,
    Warnings warnings) {
  static VariantCriteria of(Arguments arguments, boolean mayGuess, Warnings warnings) {
    try {
      Object context = arguments.variable("context");
      String key = context == null || context == Arguments.ABSENT ? "" : Arguments.keyOf(context);
      Object val = arguments.variable("val");
      Number number = val == Arguments.ABSENT ? null : Arguments.countOf(val);
      return new VariantCriteria(
          key.isEmpty() ? null : key,
          number != null || key.isEmpty() ? number : Numbers.of(key),
          mayGuess,
          arguments,
          warnings);
    } catch (RuntimeException failure) {
      warnings.warn("Reading a label's val or context threw " + failure.getClass().getName());
      return new VariantCriteria(null, null, mayGuess, arguments, warnings);
    }
  }

  /** i18next's number. Read only for a term that has suffixes, so that others cost nothing. */
  @Nullable Number count() {
    return read("count", Arguments::countOf);
  }

  boolean isOrdinal() {
    return Boolean.TRUE.equals(read("ordinal", value -> Boolean.valueOf(String.valueOf(value))));
  }

  private <T> @Nullable T read(String name, Function<@Nullable Object, @Nullable T> as) {
    try {
      Object value = arguments.variable(name);
      return value == Arguments.ABSENT ? null : as.apply(value);
    } catch (RuntimeException failure) {
      warnings.warn("Reading a label's " + name + " threw " + failure.getClass().getName());
      return null;
    }
  }

  boolean isEmpty() {
    return context == null && number == null;
  }
}
