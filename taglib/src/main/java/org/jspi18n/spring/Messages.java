package org.jspi18n.spring;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.LocalizedTemplate;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Node;
import org.jspi18n.internal.template.RenderOptions;
import org.jspi18n.internal.template.Renderer;
import org.jspi18n.internal.template.Template;

/** Prints a text as a MessageSource must: with numbered arguments, and nothing escaped. */
final class Messages {
  private static final RenderOptions PLAIN = RenderOptions.of(Escape.NONE);

  /** Read as plain text, a text's HTML comes through as it was written. */
  private static final RenderOptions VERBATIM = PLAIN.withMarkup(Markup.TEXT);

  private Messages() {}

  /** Null if the term is missing. */
  static @Nullable String find(MessageResolver resolver, String term, Object[] args) {
    Arguments arguments = argumentsOf(args);
    // Spring tries Size after Size.order.name, and must not get Size.user.name for it.
    LocalizedTemplate text = resolver.findExactly(term, arguments);
    if (text == null) {
      return null;
    }
    Template template = text.template();
    if (args.length == 0 && !template.isPlain() && needsArguments(template.compiled().nodes())) {
      return template.source();
    }
    RenderOptions options = template.origin().markup() == Markup.MARKDOWN ? PLAIN : VERBATIM;
    return Escape.NONE.fromHtml(Renderer.render(text, arguments, options, resolver));
  }

  private static Arguments argumentsOf(Object[] args) {
    Map<?, ?> named = args.length == 1 && args[0] instanceof Map<?, ?> map ? map : null;
    Object val = named != null ? null : count(args);
    return new Arguments(null, val, null, Arrays.asList(args), Lists.of(), named, null, () -> null);
  }

  /** The first number; else the first that reads as one, since spring:message passes strings. */
  private static @Nullable Object count(Object[] args) {
    Object numeric = null;
    for (Object arg : args) {
      if (arg instanceof Number) {
        return arg;
      }
      numeric = numeric == null && Arguments.countOf(arg) != null ? arg : numeric;
    }
    return numeric;
  }

  private static boolean needsArguments(List<Node> nodes) {
    return nodes.stream()
        .anyMatch(
            node ->
                node instanceof Node.Choice
                    || (node instanceof Node.Variable variable && variable.fallback() == null)
                    || (node instanceof Node.Element element && needsArguments(element.content())));
  }
}
