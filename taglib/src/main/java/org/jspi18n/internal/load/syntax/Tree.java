package org.jspi18n.internal.load.syntax;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** JSON, YAML or a Java map, with every scalar as typed and nothing yet interpreted. */
public sealed interface Tree {
  Tree NOTHING = new Nothing();

  /** {@code null}. */
  record Nothing() implements Tree {}

  /** A text, a number or a boolean. */
  record Scalar(String text, int line) implements Tree {}

  /** A list. */
  record Items(List<Tree> items) implements Tree {}

  /** An object. A key given twice is there twice. */
  record Fields(List<Field> fields) implements Tree {
    public boolean all(Predicate<Field> test) {
      return fields.stream().allMatch(test);
    }

    public boolean any(Predicate<Field> test) {
      return fields.stream().anyMatch(test);
    }

    /** Whether it has fields, and all of them pass. */
    public boolean only(Predicate<Field> test) {
      return !fields.isEmpty() && all(test);
    }
  }

  /** A function, in a dictionary built in code. */
  record Code(Function<Map<String, @Nullable Object>, ?> function) implements Tree {}

  /** A key and its value, with the place where they are typed if that was asked for. */
  record Field(String key, int line, int column, Tree value, @Nullable SourceNode source) {}
}
