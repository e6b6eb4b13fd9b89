package org.jspi18n.internal.load.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value as it is typed in a file, by its positions in the file's text. Readers make these only on
 * request, for the tools. Unlike a {@link Tree}, they leave YAML's aliases and merges as they are.
 */
public final class SourceNode {
  /** What kind of value it is. */
  public enum Shape {
    /** A text, or YAML's alias of any value. */
    SCALAR,
    /** {@code null}, or no value after a key. */
    NOTHING,
    OBJECT,
    LIST
  }

  private final @Nullable SourceNode parent;
  private final String key;
  private final Shape shape;
  private final int start;
  private final int valueStart;
  private final List<SourceNode> children = new ArrayList<>(0);
  private int end;
  private boolean bracketed;

  SourceNode(
      @Nullable SourceNode parent, String key, Shape shape, int start, int valueStart, int end) {
    this.parent = parent;
    this.key = key;
    this.shape = shape;
    this.start = start;
    this.valueStart = valueStart;
    this.end = end;
    if (parent != null) {
      parent.children.add(this);
    }
  }

  void closeWithBracket(int afterBracket) {
    bracketed = true;
    end = afterBracket;
  }

  void closeAfterLastChild() {
    end = children.isEmpty() ? end : children.get(children.size() - 1).end;
  }

  /** Null for the whole file's value. */
  public @Nullable SourceNode parent() {
    return parent;
  }

  /** Empty for the whole file's value, and for an item of a list. */
  public String key() {
    return key;
  }

  public Shape shape() {
    return shape;
  }

  /** Where its key starts, or its value if it has no key. */
  public int start() {
    return start;
  }

  public int valueStart() {
    return valueStart;
  }

  /** For an object with neither brackets nor members, where the first member would go. */
  public int end() {
    return end;
  }

  /** Whether brackets enclose its children and commas part them. If not, each has its own lines. */
  public boolean isBracketed() {
    return bracketed;
  }

  public List<SourceNode> children() {
    return Collections.unmodifiableList(children);
  }
}
