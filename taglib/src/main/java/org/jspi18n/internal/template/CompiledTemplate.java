package org.jspi18n.internal.template;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;

/**
 * A compiled text.
 *
 * @param constant its HTML, if that depends on nothing but params that replace its tags
 * @param problem why the text is malformed, if it is; the nodes then print it as typed
 */
public record CompiledTemplate(
    List<Node> nodes, @Nullable String constant, @Nullable String problem) {
  /** For {@code part}: the text is not split. */
  public static final int WHOLE = -1;

  /** Compiles a text or one part of it. Never throws. */
  public static CompiledTemplate compile(String text, Syntax syntax, Markup markup, int part) {
    try {
      List<Token> tokens = TemplateParser.parse(text, syntax, markup);
      List<Node> nodes =
          new TemplateCompiler(markup)
              .compile(part == WHOLE ? tokens : Parts.select(tokens, part), true);
      return new CompiledTemplate(nodes, constantOf(nodes), null);
    } catch (MalformedTextException malformed) {
      List<Node> asTyped = Lists.of(new Node.Literal(markup.literal(text)));
      return new CompiledTemplate(asTyped, null, malformed.getMessage());
    }
  }

  private static @Nullable String constantOf(List<Node> nodes) {
    if (nodes.size() == 1 && nodes.get(0) instanceof Node.Literal literal) {
      return literal.html().source();
    }
    StringBuilder html = new StringBuilder();
    return appendConstant(nodes, html) ? html.toString() : null;
  }

  private static boolean appendConstant(List<Node> nodes, StringBuilder html) {
    for (Node node : nodes) {
      if (node instanceof Node.Literal literal) {
        html.append(literal.html().source());
      } else if (node instanceof Node.Element element) {
        html.append(element.open().source());
        if (!appendConstant(element.content(), html)) {
          return false;
        }
        html.append(element.close().source());
      } else {
        return false;
      }
    }
    return true;
  }
}
