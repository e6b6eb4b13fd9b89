package org.jspi18n.internal.load.layout;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.EntryTree;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.load.name.FileName;
import org.jspi18n.internal.load.syntax.FileLog;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.load.syntax.Tree;
import org.jspi18n.internal.load.syntax.TreeBuilder;
import org.jspi18n.internal.load.syntax.UnreadableFileException;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Sequences;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.Origin;

/** Reads dictionaries and entries that are Java objects: maps, lists, functions and scalars. */
public final class ObjectReader {
  private ObjectReader() {}

  /**
   * A dictionary from a map in any shape that a file can have.
   *
   * @throws IllegalArgumentException with the cause, if it has none of them
   */
  public static LoadedDictionary dictionary(
      String name, Map<?, ?> map, Consumer<Problem> warnings) {
    try {
      return new LayoutDetector(new FileLog(name, warnings), new SharedStrings())
          .read(tree(map), null, FileName.plain("", "map"));
    } catch (UnreadableFileException unreadable) {
      throw new IllegalArgumentException(unreadable.in(name).toString(), unreadable);
    }
  }

  /**
   * One entry with its variants; null if it holds no text.
   *
   * @throws IllegalArgumentException if it is past a limit
   */
  public static @Nullable EntryTree entry(@Nullable Object value, Origin origin) {
    return entries(Collections.singletonMap("entry", value), origin).find("entry");
  }

  /**
   * One language's entries, by their terms.
   *
   * @throws IllegalArgumentException if they are past a limit
   */
  public static EntryMap entries(Map<String, ?> byTerm, Origin origin) {
    try {
      Map<String, Entry> terms = new LinkedHashMap<>();
      new EntryCollector(origin, new SharedStrings(), problem -> {}, (entry, source) -> {})
          .add(terms, null, tree(byTerm), 0, null);
      return new EntryMap(terms);
    } catch (UnreadableFileException unreadable) {
      throw new IllegalArgumentException(unreadable.in(origin.name()).toString(), unreadable);
    }
  }

  public static Tree tree(@Nullable Object value) {
    TreeBuilder tree = new TreeBuilder(FileLog.SILENT);
    add(value, tree);
    return tree.root();
  }

  private static void add(@Nullable Object value, TreeBuilder tree) {
    List<?> items = Sequences.itemsOf(value);
    if (value instanceof Map<?, ?> map) {
      tree.start(true);
      map.forEach(
          (key, field) -> {
            tree.key(
                key instanceof Locale locale
                    ? tagOf(locale)
                    : Arguments.keyOf(key == null ? "" : key));
            add(field, tree);
          });
      tree.end(UnaryOperator.identity());
    } else if (items != null) {
      tree.start(false);
      items.forEach(item -> add(item, tree));
      tree.end(UnaryOperator.identity());
    } else if (value instanceof Function<?, ?> function) {
      tree.leaf(new Tree.Code(ofVariables(function)));
    } else if (value == null) {
      tree.leaf(Tree.NOTHING);
    } else {
      tree.leaf(new Tree.Scalar(value.toString(), 0));
    }
  }

  private static String tagOf(Locale locale) {
    return Optional.ofNullable(Language.from(locale)).orElse(Language.WORLD).tag();
  }

  @SuppressWarnings("unchecked") // A function of another type fails when called, and is logged.
  private static Function<Map<String, @Nullable Object>, ?> ofVariables(Function<?, ?> function) {
    return (Function<Map<String, @Nullable Object>, ?>) function;
  }
}
