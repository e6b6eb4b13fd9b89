package org.jspi18n.internal.template;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.HtmlBuffer;
import org.jspi18n.internal.html.HtmlWriter;

/**
 * The commonest kind of text, words with plain variables between tags, in a few objects. A page's
 * own code is large enough to push them out of the processor's cache, so a label costs about as
 * much as the objects that it reads. This prints what {@link Renderer} would, and leaves all else
 * to that.
 */
public final class FlatTemplate {
  private static final String[] NO_NAMES = {};
  private static final int[] NO_PLACES = {};

  /** The buffer makes room for every character of a value to be escaped. */
  private static final int LONGEST_VALUE = 1024;

  /** The HTML of the whole text without its values. */
  private final String html;

  private final String[] names;

  /** Where in the HTML each variable goes. */
  private final int[] places;

  private final int distinctNames;
  private final char highestChar;

  private FlatTemplate(String html, String[] names, int[] places) {
    this.html = html;
    this.names = names;
    this.places = places;
    this.distinctNames = new HashSet<>(Arrays.asList(names)).size();
    this.highestChar = (char) html.chars().max().orElse(0);
  }

  /** Null if the text needs the renderer. Words that are the source itself share its memory. */
  static @Nullable FlatTemplate of(CompiledTemplate compiled, String source) {
    StringBuilder html = new StringBuilder();
    List<String> names = new ArrayList<>();
    IntStream.Builder places = IntStream.builder();
    for (Node node : compiled.nodes()) {
      if (node instanceof Node.Literal literal
          && (literal.html().balanced() || compiled.nodes().size() == 1)) {
        html.append(literal.html().source());
      } else if (node instanceof Node.Variable variable
          && (variable.format() == null || variable.format().type().isEmpty())) {
        // A page's attribute names are interned too, so the two compare without being read.
        names.add(variable.name().intern());
        places.add(html.length());
      } else {
        return null;
      }
    }
    return compiled.problem() != null
        ? null
        : new FlatTemplate(
            source.contentEquals(html) ? source : html.toString(),
            names.toArray(NO_NAMES),
            names.isEmpty() ? NO_PLACES : places.build().toArray());
  }

  /** Of its own words, which tells what charsets can send them. */
  public char highestChar() {
    return highestChar;
  }

  /** All of its HTML, if it has no variables. */
  @Nullable String constant() {
    return names.length == 0 ? html : null;
  }

  /**
   * Writes it if the variables are just those that it uses, and each is a short string that is not
   * empty. Else it writes nothing, and returns false.
   */
  public boolean write(@Nullable NamedValue variables, HtmlBuffer buffer, Writer out) {
    if (NamedValue.count(variables) != distinctNames) {
      return false;
    }
    if (variables == null) {
      HtmlWriter.write(html, out);
      return true;
    }
    buffer.clear();
    int copied = 0;
    for (int i = 0; i < names.length; i++) {
      if (!(valueOf(names[i], variables) instanceof String value)
          || value.isEmpty()
          || value.length() > LONGEST_VALUE) {
        return false;
      }
      buffer.markup(html, copied, places[i]);
      buffer.value(value);
      copied = places[i];
    }
    buffer.markup(html, copied, html.length());
    buffer.writeTo(out);
    return true;
  }

  private static @Nullable Object valueOf(String name, @Nullable NamedValue variables) {
    int index = NamedValue.indexOf(name);
    try {
      return index < 0 ? NamedValue.find(variables, name) : NamedValue.find(variables, index);
    } catch (RuntimeException fromToString) {
      // The renderer reads it again, and warns.
      return null;
    }
  }
}
