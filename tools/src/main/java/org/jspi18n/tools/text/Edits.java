package org.jspi18n.tools.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Tag;

/** Changes to one text, by their places in the original. They must not overlap. */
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

  /** Renames a tag at both of its ends. */
  public void rename(Tag tag, String name) {
    int length = tag.qualifiedName().length();
    replace(new Span(tag.open().start() + 1, tag.open().start() + 1 + length), name);
    Span close = tag.close();
    if (close != null) {
      replace(new Span(close.start() + 2, close.start() + 2 + length), name);
    }
  }

  /** Removes an attribute with the space before it. */
  public void remove(Attribute attribute, String text) {
    int start = attribute.span().start();
    while (Character.isWhitespace(text.charAt(start - 1))) {
      start--;
    }
    replace(new Span(start, attribute.span().end()), "");
  }

  public void addAll(Edits more) {
    edits.addAll(more.edits);
  }

  /** The text with these changes. */
  public String applyTo(String text) {
    return apply(inOrder(), text, new Span(0, text.length()));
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
      edited.append(text, copied, edit.span().start()).append(edit.replacement());
      copied = edit.span().end();
    }
    return edited.append(text, copied, stretch.end()).toString();
  }
}
