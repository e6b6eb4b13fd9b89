package org.jspi18n.internal.template;

import java.time.ZoneId;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.JointType;
import org.jspi18n.internal.format.Numbers;
import org.jspi18n.internal.support.Sequences;

/** What one label brings to a text. */
public interface Arguments {
  /** Stands for a variable that was not given, which is not the same as one that is null. */
  Object ABSENT = new Object();

  /** A variable's value, or {@link #ABSENT}. */
  @Nullable Object variable(String name);

  /** All variables, for an entry that is a function. */
  Map<String, @Nullable Object> variables();

  JointType jointType();

  /** The markup that overrides the dictionary's. */
  @Nullable Markup markup();

  /** The zone for dates that have none, if the page has set one. */
  @Nullable ZoneId timeZone();

  /** A value as the key of a term or a variant. */
  static String keyOf(Object value) {
    if (value instanceof Number number) {
      return Numbers.plain(number);
    }
    return value instanceof Enum<?> constant ? constant.name() : String.valueOf(value.toString());
  }

  /** A value as the number that chooses a plural: a number, a numeric string, or a size. */
  static @Nullable Number countOf(@Nullable Object value) {
    return Numbers.of(
        value instanceof ParamBody body ? body.toString() : Sequences.sizeOrSelf(value));
  }
}
