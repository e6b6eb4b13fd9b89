package org.jspi18n.internal.template;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Escape;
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

  /** The HTML of the whole text without its values. */
  private final String html;

  private final String[] names;

  /** Where in the HTML each variable goes. */
  private final int[] places;

  private FlatTemplate(String html, String[] names, int[] places) {
    this.html = html;
    this.names = names;
    this.places = places;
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

  /** Writes nothing, and returns false, unless each variable is a string that is not empty. */
  public boolean write(Arguments arguments, Writer out) {
    if (names.length == 0) {
      HtmlWriter.write(html, out);
      return true;
    }
    String[] values = valuesIn(arguments);
    if (values == null) {
      return false;
    }
    // One write, since each costs more than copying a few words.
    int length = html.length();
    for (String value : values) {
      length += Escape.lengthAsHtml(value);
    }
    char[] filled = new char[length];
    int end = 0;
    int copied = 0;
    for (int i = 0; i < values.length; i++) {
      html.getChars(copied, places[i], filled, end);
      end = Escape.html(values[i], filled, end + places[i] - copied);
      copied = places[i];
    }
    html.getChars(copied, html.length(), filled, end);
    HtmlWriter.write(filled, out);
    return true;
  }

  private String @Nullable [] valuesIn(Arguments arguments) {
    String[] values = new String[names.length];
    try {
      for (int i = 0; i < names.length; i++) {
        if (!(arguments.variable(names[i]) instanceof String value) || value.isEmpty()) {
          return null;
        }
        values[i] = value;
      }
      return values;
    } catch (RuntimeException failure) {
      // The renderer reads it again, and warns.
      return null;
    }
  }
}
