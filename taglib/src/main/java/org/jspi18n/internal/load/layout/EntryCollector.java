package org.jspi18n.internal.load.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.load.syntax.Tree;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Origin;
import org.jspi18n.internal.template.Template;

/** Flattens nested objects to dotted terms, and warns of a term given twice. */
public record EntryCollector(Origin origin, Consumer<Problem> warnings) {
  private static final String TOP_LEVEL = "@";

  /** The term of a key inside a section, where null is the top level. */
  static @Nullable String join(@Nullable String section, Tree.Field field) {
    if (section != null) {
      return section + "." + field.key();
    }
    boolean topLevel = field.key().equals(TOP_LEVEL) && field.value() instanceof Tree.Fields;
    return topLevel ? null : withoutTopLevel(field.key());
  }

  private static String withoutTopLevel(String key) {
    return key.startsWith(TOP_LEVEL + ".") && key.length() > 2 ? key.substring(2) : key;
  }

  void add(Map<String, Entry> terms, @Nullable String term, Tree value, int line) {
    if (value instanceof Tree.Fields object) {
      NotedTexts.textFirst(object.fields())
          .forEach(field -> add(terms, join(term, field), field.value(), field.line()));
    } else if (term != null && value instanceof Tree.Scalar scalar) {
      put(terms, term, new Entry.Single(new Template(scalar.text(), origin, line)), warnings);
    } else if (term != null && value instanceof Tree.Code code) {
      put(terms, term, new Entry.Computed(code.function(), origin), warnings);
    } else if (term != null && value instanceof Tree.Items list && !list.items().isEmpty()) {
      addList(terms, term, list.items(), line);
    }
  }

  private void addList(Map<String, Entry> terms, String term, List<Tree> items, int line) {
    if (!items.stream()
        .allMatch(item -> item instanceof Tree.Scalar || item instanceof Tree.Nothing)) {
      for (int i = 0; i < items.size(); i++) {
        add(terms, term + "." + i, items.get(i), line);
      }
      return;
    }
    List<Template> texts = new ArrayList<>();
    for (Tree item : items) {
      texts.add(
          item instanceof Tree.Scalar scalar
              ? new Template(scalar.text(), origin, scalar.line())
              : new Template("", origin, line));
    }
    put(terms, term, new Entry.Several(Lists.copyOf(texts), origin, line), warnings);
  }

  public static void put(
      Map<String, Entry> terms, String term, Entry entry, Consumer<Problem> warnings) {
    Entry earlier = terms.put(term, entry);
    if (earlier != null) {
      String message =
          "duplicate term "
              + Warnings.quote(term)
              + " replaces the one at "
              + earlier.origin().place(earlier.line());
      warnings.accept(
          new Problem(
              Problem.Kind.DUPLICATE_TERM, entry.origin().name(), entry.line(), 0, message));
    }
  }
}
