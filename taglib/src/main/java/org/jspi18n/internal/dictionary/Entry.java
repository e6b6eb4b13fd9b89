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
  List<Template> texts();

  /** Whether it counts as untranslated. */
  default boolean isEmpty() {
    return !(this instanceof Computed)
        && texts().stream().allMatch(text -> text.source().isEmpty());
  }

  /** One text. */
  record Single(Template text) implements Entry {
    @Override
    public Origin origin() {
      return text.origin();
    }

    @Override
    public int line() {
      return text.line();
    }

    @Override
    public List<Template> texts() {
      return Lists.of(text);
    }

    @Override
    public boolean isEmpty() {
      return text.source().isEmpty();
    }
  }

  /** Singular and plural, or joints. */
  record Several(List<Template> texts, Origin origin, int line) implements Entry {}

  /** A function from a label's variables to a text. */
  record Computed(Function<Map<String, @Nullable Object>, ?> function, Origin origin)
      implements Entry {
    @Override
    public int line() {
      return 0;
    }

    @Override
    public List<Template> texts() {
      return Lists.of();
    }
  }
}
