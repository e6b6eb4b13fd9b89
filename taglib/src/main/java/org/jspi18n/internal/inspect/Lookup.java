package org.jspi18n.internal.inspect;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.Plurals;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.html.Html;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.support.Options;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.LocalizedTemplate;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Origin;
import org.jspi18n.internal.template.ParamBody;
import org.jspi18n.internal.template.RenderOptions;
import org.jspi18n.internal.template.Renderer;
import org.jspi18n.internal.template.Syntax;
import org.jspi18n.internal.template.Template;

/** What a label finds and prints in one scope, by the code that serves pages. */
public final class Lookup {
  private final MessageResolver resolver;
  private final Map<Template, Text> texts;

  Lookup(MessageResolver resolver, Map<Template, Text> texts) {
    this.resolver = resolver;
    this.texts = texts;
  }

  /**
   * The value of a param that has a body: its HTML before, between and after each {@code
   * <i18n:content/>}.
   */
  public static Object body(String... pieces) {
    return new ParamBody(Stream.of(pieces).map(Html::of).collect(Collectors.toList()));
  }

  /** The languages that are tried, in order. */
  public List<Language> chain() {
    return resolver.chain();
  }

  /** The text that a label with these variables gets; null if the term is missing. */
  public @Nullable Text find(String term, Map<String, ?> variables) {
    LocalizedTemplate found = resolver.find(term, Arguments.of(variables));
    return found == null ? null : texts.get(found.template());
  }

  /**
   * What a label prints.
   *
   * @param variables {@code "0"} fills <code>{0}</code>; a value may be a {@link #body}
   * @param escape the label's attribute, as is {@code markup}; empty if it is absent
   */
  public String print(String term, Map<String, ?> variables, String escape, String markup) {
    return resolver.print(term, Arguments.of(variables), options(escape, markup));
  }

  /**
   * The same for a text that is in no dictionary yet, as a {@code .properties} file or a JSON file
   * would hold it.
   */
  public String printText(
      String source, boolean inBundle, Map<String, ?> variables, String escape, String markup) {
    Origin origin =
        inBundle
            ? new Origin("", Syntax.BUNDLE, Markup.HTML)
            : new Origin("", Syntax.DICTIONARY, Markup.TEXT);
    Language language = resolver.language();
    LocalizedTemplate text =
        new LocalizedTemplate(new Template(source, origin, 0), language, Plurals.of(language), "");
    RenderOptions options = options(escape, markup);
    return options
        .escape()
        .fromHtml(Renderer.render(text, Arguments.of(variables), options, resolver));
  }

  private static RenderOptions options(String escape, String markup) {
    return RenderOptions.of(
            escape.isEmpty() ? Escape.HTML : Options.choose("escape", escape, Escape.values()))
        .withMarkup(markup.isEmpty() ? null : Options.choose("markup", markup, Markup.values()));
  }
}
