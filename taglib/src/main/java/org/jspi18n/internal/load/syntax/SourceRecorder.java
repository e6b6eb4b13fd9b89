package org.jspi18n.internal.load.syntax;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the {@link SourceNode}s of a file, from the events that build its tree. */
final class SourceRecorder {
  private @Nullable SourceNode root;
  private @Nullable SourceNode open;

  /** The value that has just ended. */
  private @Nullable SourceNode last;

  private @Nullable String key;
  private int keyStart;
  private int start;
  private int end;

  /** Where the next event is typed. The end of an object or list without brackets is nowhere. */
  void span(int from, int to) {
    start = from;
    end = to;
  }

  void key(String name) {
    key = name;
    keyStart = start;
  }

  void start(SourceNode.Shape shape) {
    value(shape);
    open = last;
  }

  void value(SourceNode.Shape shape) {
    last =
        new SourceNode(
            open, key == null ? "" : key, shape, key == null ? start : keyStart, start, end);
    root = open == null ? last : root;
    key = null;
  }

  void end() {
    SourceNode ended = Objects.requireNonNull(open);
    if (end > start) {
      ended.closeWithBracket(end);
    } else {
      ended.closeAfterLastChild();
    }
    last = ended;
    open = ended.parent();
  }

  @Nullable SourceNode last() {
    return last;
  }

  @Nullable SourceNode root() {
    return root;
  }
}
