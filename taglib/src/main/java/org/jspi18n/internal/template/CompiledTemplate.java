package org.jspi18n.internal.template;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;

/**
 * A text, ready to be rendered.
 *
 * @param problem why the text is malformed, if it is; the nodes then print it as typed
 */
public record CompiledTemplate(List<Node> nodes, @Nullable String problem) {
  /** For {@code part}: the text is not split. */
  public static final int WHOLE = -1;

  /** Compiles a text or one part of it. Never throws. */
  static CompiledTemplate compile(String text, Syntax syntax, Markup markup, int part) {
    try {
      List<Lexeme> tokens = TemplateParser.parse(text, syntax, markup);
      return new CompiledTemplate(
          new TemplateCompiler(markup)
              .compile(part == WHOLE ? tokens : Parts.select(tokens, part), true),
          null);
    } catch (MalformedTextException malformed) {
      return new CompiledTemplate(
          Lists.of(new Node.Literal(markup.literal(text))), malformed.getMessage());
    }
  }
}
