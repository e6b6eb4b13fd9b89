package org.jspi18n.internal.resolve;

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
    Object context = arguments.variable("context");
    String key = context == null || context == Arguments.ABSENT ? "" : Arguments.keyOf(context);
    Number val = Arguments.countOf(arguments.variable("val"));
    Number number = val != null || key.isEmpty() ? val : Numbers.of(key);
    return new VariantCriteria(key.isEmpty() ? null : key, number, mayGuess, arguments, warnings);
  }

  boolean isEmpty() {
    return context == null && number == null;
  }
}
