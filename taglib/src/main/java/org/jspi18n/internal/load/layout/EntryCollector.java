package org.jspi18n.internal.load.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.load.syntax.SourceNode;
import org.jspi18n.internal.load.syntax.Tree;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Origin;

/**
 * Flattens nested objects to dotted terms, and warns of a term given twice.
 *
 * @param sources is told where each entry is typed, if the tree says so
 */
public record EntryCollector(
    Origin origin,
    SharedStrings shared,
    Consumer<Problem> warnings,
    BiConsumer<Entry, SourceNode> sources) {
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

  void add(
      Map<String, Entry> terms,
      @Nullable String term,
      Tree value,
      int line,
      @Nullable SourceNode source) {
    if (value instanceof Tree.Fields object) {
      for (Tree.Field field : NotedTexts.textFirst(object.fields())) {
        // A field that an alias brings here is typed somewhere else.
        SourceNode typed = field.source();
        add(
            terms,
            join(term, field),
            field.value(),
            field.line(),
            typed != null && Objects.equals(typed.parent(), source) ? typed : null);
      }
    } else if (term != null && value instanceof Tree.Scalar scalar) {
      SharedStrings.First first = shared.first(term, scalar.text());
      put(terms, first.term(), new Entry.Single(first.share(scalar.text()), origin, line), source);
    } else if (term != null && value instanceof Tree.Code code) {
      put(terms, term, new Entry.Computed(code.function(), origin), source);
    } else if (term != null && value instanceof Tree.Items list && !list.items().isEmpty()) {
      addList(terms, term, list.items(), line, source);
    }
  }

  private void addList(
      Map<String, Entry> terms,
      String term,
      List<Tree> items,
      int line,
      @Nullable SourceNode source) {
    if (!items.stream()
        .allMatch(item -> item instanceof Tree.Scalar || item instanceof Tree.Nothing)) {
      List<SourceNode> typed = source == null ? Lists.of() : source.children();
      for (int i = 0; i < items.size(); i++) {
        add(terms, term + "." + i, items.get(i), line, typed.isEmpty() ? null : typed.get(i));
      }
      return;
    }
    List<Entry.Single> texts = new ArrayList<>();
    for (Tree item : items) {
      texts.add(
          item instanceof Tree.Scalar scalar
              ? new Entry.Single(scalar.text(), origin, scalar.line())
              : new Entry.Single("", origin, line));
    }
    put(terms, term, new Entry.Several(Lists.copyOf(texts), origin, line), source);
  }

  private void put(
      Map<String, Entry> terms, String term, Entry entry, @Nullable SourceNode source) {
    put(terms, term, entry, warnings);
    if (source != null) {
      sources.accept(entry, source);
    }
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
