package org.jspi18n.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jspi18n.dictionary.Entry;
import org.jspi18n.dictionary.Terms;
import org.jspi18n.message.Origin;
import org.jspi18n.message.Text;
import org.jspi18n.support.Warnings;

/** Flattens nested objects to dotted terms, and warns of a term given twice. */
record TermCollector(Origin origin, Consumer<Problem> warnings) {
  private static final String TOP_LEVEL = "@";

  /** The term of a key inside a section, where null is the top level. */
  static @Nullable String join(@Nullable String section, Tree.Field field) {
    if (section != null) {
      return section + "." + field.key();
    }
    boolean topLevel = field.key().equals(TOP_LEVEL) && field.value() instanceof Tree.Fields;
    return topLevel ? null : withoutTopLevel(field.key());
  }

  static String withoutTopLevel(String key) {
    return key.startsWith(TOP_LEVEL + ".") && key.length() > 2 ? key.substring(2) : key;
  }

  void add(Terms terms, @Nullable String term, Tree value, int line) {
    if (value instanceof Tree.Fields object) {
      object.fields().forEach(field -> add(terms, join(term, field), field.value(), field.line()));
    } else if (term != null && value instanceof Tree.Scalar scalar) {
      put(terms, term, scalar.text(), line);
    } else if (term != null && value instanceof Tree.Code code) {
      put(terms, term, new Entry.Computed(code.function(), origin), warnings);
    } else if (term != null && value instanceof Tree.Items list && !list.items().isEmpty()) {
      addList(terms, term, list.items(), line);
    }
  }

  private void addList(Terms terms, String term, List<Tree> items, int line) {
    if (!items.stream()
        .allMatch(item -> item instanceof Tree.Scalar || item instanceof Tree.Nothing)) {
      for (int i = 0; i < items.size(); i++) {
        add(terms, term + "." + i, items.get(i), line);
      }
      return;
    }
    List<Text> texts = new ArrayList<>();
    for (Tree item : items) {
      texts.add(
          item instanceof Tree.Scalar scalar
              ? new Text(scalar.text(), origin, scalar.line())
              : new Text("", origin, line));
    }
    put(terms, term, new Entry.Several(List.copyOf(texts), origin, line), warnings);
  }

  void put(Terms terms, String term, String text, int line) {
    put(terms, term, new Entry.Single(new Text(text, origin, line)), warnings);
  }

  static void put(Terms terms, String term, Entry entry, Consumer<Problem> warnings) {
    Entry earlier = terms.put(term, entry);
    if (earlier != null) {
      String message =
          "duplicate term "
              + Warnings.quote(term)
              + " replaces the one at "
              + earlier.origin().place(earlier.line());
      warnings.accept(new Problem(entry.origin().name(), entry.line(), 0, message));
    }
  }
}
