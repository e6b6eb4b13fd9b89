package org.jspi18n.internal.template;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.html.Html;

/**
 * The commonest kind of message, words with plain variables between tags, laid out to be copied to
 * the page in one write. It prints what {@link Renderer} would, and leaves everything else to that.
 */
public final class Shortcut {
  /** The HTML of the whole message without its values. */
  private final char[] html;

  private final String[] names;

  /** Where in the HTML each variable goes. */
  private final int[] places;

  private Shortcut(String html, List<String> names, List<Integer> places) {
    this.html = html.toCharArray();
    this.names = names.toArray(new String[0]);
    this.places = places.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Null if the message needs the renderer. */
  public static @Nullable Shortcut of(CompiledTemplate message) {
    StringBuilder html = new StringBuilder();
    List<String> names = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    boolean simple =
        message.problem() == null
            && collect(message.nodes(), html, names, places)
            && !names.isEmpty();
    return simple ? new Shortcut(html.toString(), names, places) : null;
  }

  private static boolean collect(
      List<Node> nodes, StringBuilder html, List<String> names, List<Integer> places) {
    for (Node node : nodes) {
      if (node instanceof Node.Literal literal) {
        html.append(literal.html().source());
      } else if (node instanceof Node.Element element) {
        html.append(element.open().source());
        if (!collect(element.content(), html, names, places)) {
          return false;
        }
        html.append(element.close().source());
      } else if (node instanceof Node.Variable variable
          && isPlain(variable)
          && Html.of(html.substring(places.isEmpty() ? 0 : places.get(places.size() - 1)))
              .balanced()) {
        places.add(html.length());
        // A page's attribute names are interned, so they then compare by identity.
        names.add(variable.name().intern());
      } else {
        return false;
      }
    }
    return true;
  }

  /** A bare argument's format leaves strings as they are. */
  private static boolean isPlain(Node.Variable variable) {
    return variable.fallback() == null
        && (variable.format() == null || variable.format().type().isEmpty());
  }

  /** Fills the buffer, and returns the length; -1 if a value is no string or may not fit. */
  public int fill(Arguments arguments, char[] buffer) {
    int length = 0;
    int copied = 0;
    for (int i = 0; i < names.length; i++) {
      if (!(arguments.variable(names[i]) instanceof String value)
          || (long) value.length() * Escape.LONGEST_ENTITY > buffer.length - length - html.length) {
        return -1;
      }
      System.arraycopy(html, copied, buffer, length, places[i] - copied);
      length = Escape.html(value, buffer, length + places[i] - copied);
      copied = places[i];
    }
    System.arraycopy(html, copied, buffer, length, html.length - copied);
    return length + html.length - copied;
  }
}
