package org.jspi18n.internal.load.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Sets;

/** Builds a {@link Tree} from a parser's events, and holds it to the limits. */
public final class TreeBuilder {
  private static final Set<String> HEADER = Sets.of("id", "version", "markup");

  /**
   * A finished value, with the sizes that count against the limits each time a YAML alias repeats
   * it.
   */
  record Built(Tree tree, long terms, long termCharacters, int depth) {}

  private static final class Open {
    private final boolean object;
    private final long termsBefore;
    private final List<Tree.Field> fields = new ArrayList<>();
    private final List<Tree> items = new ArrayList<>();
    private @Nullable String key;
    private int keyLine;
    private int keyColumn;
    private long termCharacters;
    private int depth;

    Open(boolean object, long termsBefore) {
      this.object = object;
      this.termsBefore = termsBefore;
    }
  }

  private final FileLog log;
  private final boolean keep;
  private final @Nullable SourceRecorder source;
  private final Deque<Open> open = new ArrayDeque<>();
  private Tree root = Tree.NOTHING;
  private long terms;
  private int line;
  private int column;

  public TreeBuilder(FileLog log) {
    this(log, true, null);
  }

  private TreeBuilder(FileLog log, boolean keep, @Nullable SourceRecorder source) {
    this.source = source;
    this.log = log;
    this.keep = keep;
  }

  /** One that checks the limits and keeps nothing. */
  static TreeBuilder measuring() {
    return new TreeBuilder(FileLog.SILENT, false, null);
  }

  /** One that also notes where each value is typed. */
  public static TreeBuilder recording(FileLog log) {
    return new TreeBuilder(log, true, new SourceRecorder());
  }

  /** Whether a reader is to call {@link #span} before each event. */
  boolean records() {
    return source != null;
  }

  /** As {@link SourceRecorder#span}. */
  void span(int start, int end) {
    if (source != null) {
      source.span(start, end);
    }
  }

  /** Null if it does not record, or the file has no value. */
  public @Nullable SourceNode sourceRoot() {
    return source == null ? null : source.root();
  }

  public Tree root() {
    return root;
  }

  /** Where the next event is. */
  void at(int newLine, int newColumn) {
    line = newLine;
    column = newColumn;
  }

  UnreadableFileException error(String cause) {
    return new UnreadableFileException(line, column, cause);
  }

  void guess(String message) {
    log.guess(line, message);
  }

  boolean expectsKey() {
    return !open.isEmpty() && open.peek().object && open.peek().key == null;
  }

  public void key(String key) {
    Open object = open.element();
    object.key = key;
    object.keyLine = line;
    object.keyColumn = column;
    if (source != null) {
      source.key(key);
    }
  }

  public void start(boolean object) {
    Limits.checkDepth(open.size() + 1, line, column);
    open.push(new Open(object, terms));
    if (source != null) {
      source.start(object ? SourceNode.Shape.OBJECT : SourceNode.Shape.LIST);
    }
  }

  /**
   * Ends an object or list. The function lets the parser change an object's fields, as YAML's merge
   * keys do.
   */
  public Built end(UnaryOperator<List<Tree.Field>> finishFields) {
    Open ended = open.pop();
    // PHP exports an empty object as [].
    Tree list = ended.items.isEmpty() ? Tree.NOTHING : new Tree.Items(ended.items);
    Tree tree = ended.object ? new Tree.Fields(finishFields.apply(ended.fields)) : list;
    Built built =
        new Built(
            tree, Math.max(1, terms - ended.termsBefore), ended.termCharacters, ended.depth + 1);
    terms = ended.termsBefore;
    if (source != null) {
      source.end();
    }
    return add(built);
  }

  Built scalar(String text) {
    return leaf(new Tree.Scalar(text, line));
  }

  public Built leaf(Tree leaf) {
    boolean header = open.size() == 1 && HEADER.contains(String.valueOf(open.element().key));
    return addWhole(new Built(leaf, header ? 0 : 1, 0, 0));
  }

  /** Adds a value that is typed as one event: a leaf, or an alias of an earlier value. */
  Built addWhole(Built value) {
    if (source != null) {
      source.value(
          value.tree() instanceof Tree.Nothing
              ? SourceNode.Shape.NOTHING
              : SourceNode.Shape.SCALAR);
    }
    return add(value);
  }

  private Built add(Built value) {
    terms += value.terms();
    Limits.checkTerms(terms, line, column);
    Limits.checkDepth(open.size() + value.depth(), line, column);
    Open parent = open.peek();
    if (parent == null) {
      root = value.tree();
      return value;
    }
    parent.depth = Math.max(parent.depth, value.depth());
    // Every term below a key repeats it.
    parent.termCharacters +=
        value.termCharacters() + (parent.key == null ? 0 : value.terms() * parent.key.length());
    Limits.checkTermCharacters(parent.termCharacters, parent.keyLine, parent.keyColumn);
    if (keep && parent.key != null) {
      parent.fields.add(
          new Tree.Field(
              parent.key,
              parent.keyLine,
              parent.keyColumn,
              value.tree(),
              source == null ? null : source.last()));
    } else if (keep) {
      parent.items.add(value.tree());
    }
    parent.key = null;
    return value;
  }
}
