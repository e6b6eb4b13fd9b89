package org.jspi18n.internal.template;

import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.HtmlBuffer;

/**
 * A text of words and plain variables between tags, such as {@code Hi {0}}, in a few objects. A
 * page's own code is large enough to push them out of the processor's cache, so a label costs about
 * as much as the objects that it reads. This prints what {@link Renderer} would.
 */
final class FlatTemplate {
  /** Stands for a text that only the renderer can print. */
  static final FlatTemplate NONE = new FlatTemplate("", null, -1);

  /** Stands for every text that is its own HTML, so that those need no object each. */
  static final FlatTemplate AS_TYPED = new FlatTemplate("", null, -1);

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

  private FlatTemplate(String html, @Nullable Slot first, int distinctNames) {
    this.html = html;
    this.first = first;
    this.distinctNames = distinctNames;
  }

  static FlatTemplate of(String html) {
    return new FlatTemplate(html, null, 0);
  }

  static FlatTemplate of(CompiledTemplate compiled) {
    StringBuilder html = new StringBuilder();
    Deque<Slot> lastFirst = new ArrayDeque<>();
    Set<String> names = new HashSet<>();
    for (Node node : compiled.nodes()) {
      if (node instanceof Node.Literal literal && literal.html().balanced()) {
        html.append(literal.html().source());
      } else if (node instanceof Node.Variable variable && variable.isBare()) {
        // A page's attribute names are interned too, so the two compare without being read.
        String name = variable.name().intern();
        names.add(name);
        lastFirst.push(new Slot(name, NamedValue.indexOf(name), html.length(), null));
      } else {
        return NONE;
      }
    }
    Slot first = null;
    for (Slot slot : lastFirst) {
      first = new Slot(slot.name(), slot.index(), slot.place(), first);
    }
    return compiled.problem() != null
        ? NONE
        : new FlatTemplate(html.toString(), first, names.size());
  }

  /** All of its HTML, if it has no variables. */
  @Nullable String constant() {
    return distinctNames == 0 ? html : null;
  }

  /**
   * Writes it if the variables are just those that it uses, and each is a short string that is not
   * empty. Else it writes nothing, and returns false.
   */
  boolean write(NamedValue variables, HtmlBuffer buffer, Writer out) {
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

  private static @Nullable Object valueOf(Slot slot, NamedValue variables) {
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
