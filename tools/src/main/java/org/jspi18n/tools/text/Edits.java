package org.jspi18n.tools.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** Changes to one text, by their places in the original. Edits that overlap are an error. */
public final class Edits {
  record Edit(Span span, String replacement) {}

  private final List<Edit> edits = new ArrayList<>();

  public void replace(Span span, String replacement) {
    edits.add(new Edit(span, replacement));
  }

  /** Insertions at one place come out in the order in which they were made. */
  public void insert(int position, String text) {
    replace(new Span(position, position), text);
  }

  public void addAll(Edits more) {
    edits.addAll(more.edits);
  }

  public boolean isEmpty() {
    return edits.isEmpty();
  }

  /**
   * The text with these changes.
   *
   * @throws IllegalStateException if two of them overlap
   */
  public String applyTo(String text) {
    return apply(inOrder(), text, new Span(0, text.length()));
  }

  /** How many lines further down a position of the text is after these changes. */
  public int linesAddedBefore(int position, String text) {
    return edits.stream()
        .filter(edit -> edit.span().end() <= position)
        .mapToInt(
            edit ->
                StringUtils.countMatches(edit.replacement(), '\n')
                    - StringUtils.countMatches(edit.span().of(text), '\n'))
        .sum();
  }

  List<Edit> inOrder() {
    return edits.stream()
        .sorted(
            Comparator.comparingInt((Edit edit) -> edit.span().start())
                .thenComparingInt(edit -> edit.span().end()))
        .toList();
  }

  static String apply(List<Edit> inOrder, String text, Span stretch) {
    StringBuilder edited = new StringBuilder();
    int copied = stretch.start();
    for (Edit edit : inOrder) {
      if (edit.span().start() < copied) {
        throw new IllegalStateException(
            "two edits overlap in line " + new Lines(text).numberAt(edit.span().start()));
      }
      edited.append(text, copied, edit.span().start()).append(edit.replacement());
      copied = edit.span().end();
    }
    return edited.append(text, copied, stretch.end()).toString();
  }
}
