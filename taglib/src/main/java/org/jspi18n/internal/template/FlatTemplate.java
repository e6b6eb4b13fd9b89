package org.jspi18n.internal.template;

import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.HtmlBuffer;

/**
 * The commonest kind of text, words with plain variables between tags, in a few objects. A page's
 * own code is large enough to push them out of the processor's cache, so a label costs about as
 * much as the objects that it reads. This prints what {@link Renderer} would, and leaves all else
 * to that.
 */
public final class FlatTemplate {
  /** The buffer makes room for every character of a value to be escaped. */
  private static final int LONGEST_VALUE = 1024;

  /**
   * A variable, at the head of a list of those after it.
   *
   * @param index the number that its name is, or -1
   * @param place where in the HTML it goes
   */
  private record Slot(String name, int index, int place, @Nullable Slot next) {}

  /** The HTML of the whole text without its values. */
  private final String html;

  private final @Nullable Slot first;
  private final int distinctNames;

  private FlatTemplate(String html, Deque<Slot> lastFirst) {
    Slot head = null;
    for (Slot slot : lastFirst) {
      head = new Slot(slot.name(), slot.index(), slot.place(), head);
    }
    this.html = html;
    this.first = head;
    this.distinctNames = (int) lastFirst.stream().map(Slot::name).distinct().count();
  }

  /** Null if the text needs the renderer. Words that are the source itself share its memory. */
  static @Nullable FlatTemplate of(CompiledTemplate compiled, String source) {
    StringBuilder html = new StringBuilder();
    Deque<Slot> slots = new ArrayDeque<>();
    for (Node node : compiled.nodes()) {
      if (node instanceof Node.Literal literal
          && (literal.html().balanced() || compiled.nodes().size() == 1)) {
        html.append(literal.html().source());
      } else if (node instanceof Node.Variable variable && variable.isBare()) {
        // A page's attribute names are interned too, so the two compare without being read.
        String name = variable.name().intern();
        slots.push(new Slot(name, NamedValue.indexOf(name), html.length(), null));
      } else {
        return null;
      }
    }
    return compiled.problem() != null
        ? null
        : new FlatTemplate(source.contentEquals(html) ? source : html.toString(), slots);
  }

  /** All of its HTML, if it has no variables. */
  public @Nullable String constant() {
    return first == null ? html : null;
  }

  /**
   * Writes it if the variables are just those that it uses, and each is a short string that is not
   * empty. Else it writes nothing, and returns false.
   */
  public boolean write(@Nullable NamedValue variables, HtmlBuffer buffer, Writer out) {
    if (NamedValue.count(variables) != distinctNames) {
      return false;
    }
    buffer.clear();
    int copied = 0;
    for (Slot slot = first; slot != null; slot = slot.next()) {
      if (!(valueOf(slot, variables) instanceof String value)
          || value.isEmpty()
          || value.length() > LONGEST_VALUE) {
        return false;
      }
      buffer.markup(html, copied, slot.place());
      buffer.value(value);
      copied = slot.place();
    }
    buffer.markup(html, copied, html.length());
    buffer.writeTo(out);
    return true;
  }

  private static @Nullable Object valueOf(Slot slot, @Nullable NamedValue variables) {
    try {
      return slot.index() < 0
          ? NamedValue.find(variables, slot.name())
          : NamedValue.find(variables, slot.index());
    } catch (RuntimeException fromToString) {
      // The renderer reads it again, and warns.
      return null;
    }
  }
}
