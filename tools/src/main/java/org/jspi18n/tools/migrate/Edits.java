package org.jspi18n.tools.migrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Span;
import org.jspi18n.tools.page.Tag;

/** Changes to one text, by their places in the original. */
final class Edits {
  private record Edit(Span span, String replacement) {}

  private final List<Edit> edits = new ArrayList<>();

  void replace(Span span, String replacement) {
    edits.add(new Edit(span, replacement));
  }

  /** Insertions at one place come out in the order in which they were made. */
  void insert(int position, String text) {
    replace(new Span(position, position), text);
  }

  /** Renames a tag at both of its ends. */
  void rename(Tag tag, String name) {
    int length = tag.qualifiedName().length();
    replace(new Span(tag.open().start() + 1, tag.open().start() + 1 + length), name);
    Span close = tag.close();
    if (close != null) {
      replace(new Span(close.start() + 2, close.start() + 2 + length), name);
    }
  }

  /** Removes an attribute with the space before it. */
  void remove(Attribute attribute, String text) {
    replace(
        new Span(
            text.substring(0, attribute.span().start()).stripTrailing().length(),
            attribute.span().end()),
        "");
  }

  void addAll(Edits more) {
    edits.addAll(more.edits);
  }

  String applyTo(String text) {
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (Edit edit :
        edits.stream()
            .sorted(
                Comparator.comparing((Edit each) -> each.span().start())
                    .thenComparing(each -> each.span().end()))
            .toList()) {
      edited.append(text, copied, edit.span().start()).append(edit.replacement());
      copied = edit.span().end();
    }
    return edited.append(text, copied, text.length()).toString();
  }
}
