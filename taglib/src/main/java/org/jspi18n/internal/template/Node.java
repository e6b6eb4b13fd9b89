package org.jspi18n.internal.template;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.Format;
import org.jspi18n.internal.html.Html;

/** A piece of a compiled message. */
public sealed interface Node {
  /** The text's own words and markup, escaped beforehand. */
  record Literal(Html html) implements Node {}

  /**
   * A value from the page.
   *
   * @param name the variable, with its path if it has one: {@code user.name}
   * @param fallback printed for a null, absent or empty value
   * @param typed how the placeholder prints if there is no such variable
   */
  record Variable(
      String name,
      @Nullable Format format,
      @Nullable Html fallback,
      Spelling spelling,
      String typed)
      implements Node {
    /** Whether it names no format. */
    boolean isBare() {
      return format == null || format.type().isEmpty();
    }
  }

  /** The {@code #} of an ICU plural. */
  record Count(String name, double offset) implements Node {}

  /** Another term. */
  record Reference(String term) implements Node {}

  /**
   * i18next's {@code $t(term, {"count": 2})}. The term and the options may hold <code>{{name}}
   * </code>.
   *
   * @param options variables for the other term
   * @param typed how it prints if there is no such term
   */
  record Nesting(String term, Map<String, String> options, String typed) implements Node {
    public boolean hasFixedTerm() {
      return !term.contains("{{");
    }
  }

  /** Alternatives, of which the selector picks one. */
  record Choice(Selector selector, List<List<Node>> branches) implements Node {}

  /** {@code <name>content</name>}, which a param of that name replaces. */
  record Element(String name, Html open, List<Node> content, Html close) implements Node {}

  /**
   * What stands in an attribute of Markdown's, such as a link's URL: only its words print, as a
   * value.
   */
  record Plain(Node content) implements Node {}

  /** The format in which a variable is first printed; null if it has none, or is not printed. */
  static @Nullable Format formatOf(String name, List<Node> nodes) {
    for (Node node : nodes) {
      Format format = null;
      if (node instanceof Variable variable && variable.name().equals(name)) {
        return variable.format();
      } else if (node instanceof Count count && count.name().equals(name)) {
        format = Format.NUMBER;
      } else if (node instanceof Element element) {
        format = formatOf(name, element.content());
      }
      if (format != null) {
        return format;
      }
    }
    return null;
  }

  /** How a variable was written, where that changes what it prints. */
  enum Spelling {
    /** {@code ${name}}. */
    DOLLAR,
    /** {@code {name}} and {@code [$0]}. */
    BRACES,
    /** {@code {{name}}}, which may also be a reference. */
    DOUBLE_BRACES,
    /** {@code {0}} in a bundle, which prints null as MessageFormat does. */
    BUNDLE_ARGUMENT
  }
}
