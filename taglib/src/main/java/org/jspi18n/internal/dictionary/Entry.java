package org.jspi18n.internal.dictionary;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.template.Origin;
import org.jspi18n.internal.template.Template;

/** What a term stands for in one language. */
public sealed interface Entry {
  Origin origin();

  int line();

  /** Its texts; none for a function. */
  List<Single> texts();

  /** Whether it counts as untranslated. */
  default boolean isEmpty() {
    return !(this instanceof Computed) && texts().stream().allMatch(Template::isEmpty);
  }

  /** One text. It is its own template, which spares each text an object. */
  final class Single extends Template implements Entry {
    public Single(String source, Origin origin, int line) {
      super(source, origin, line);
    }

    @Override
    public List<Single> texts() {
      return Lists.of(this);
    }
  }

  /** Singular and plural, or joints. */
  record Several(List<Single> texts, Origin origin, int line) implements Entry {}

  /** A function from a label's variables to a text. */
  record Computed(Function<Map<String, @Nullable Object>, ?> function, Origin origin)
      implements Entry {
    @Override
    public int line() {
      return 0;
    }

    @Override
    public List<Single> texts() {
      return Lists.of();
    }
  }
}
