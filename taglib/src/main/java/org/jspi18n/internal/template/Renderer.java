package org.jspi18n.internal.template;

import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.Message;
import org.jspi18n.internal.format.Format;
import org.jspi18n.internal.format.Plurals;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.html.Html;
import org.jspi18n.internal.html.HtmlWriter;
import org.jspi18n.internal.html.PseudoLocalizer;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.StringBuilderWriter;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Node.Spelling;

/** Renders one label as HTML. */
public final class Renderer {
  private static final int MAX_REFERENCE_DEPTH = 16;
  private static final int MAX_OUTPUT = 1 << 20;

  /** References to empty texts can multiply without ever adding to the output. */
  private static final int MAX_EXPANSIONS = 1 << 20;

  private final RenderContext context;
  private final @Nullable Markup markup;
  private final @Nullable PseudoLocalizer pseudo;
  private HtmlWriter out;
  private Values values;
  private int outerLength;
  private int expansions;
  private boolean stopped;

  /** A text being rendered, and the one that refers to it. */
  private record Frame(LocalizedTemplate text, @Nullable Frame caller, int depth) {
    boolean holds(Template template) {
      return text.template() == template || (caller != null && caller.holds(template));
    }
  }

  private Renderer(
      RenderContext context,
      Arguments arguments,
      RenderOptions options,
      boolean accented,
      Writer html) {
    this.context = context;
    this.values = new Values(context, arguments, options.jointType());
    this.markup = options.markup();
    this.out = new HtmlWriter(html, options.escape() != Escape.HTML);
    this.pseudo = accented ? new PseudoLocalizer() : null;
  }

  /** The HTML of a dictionary's text. */
  public static String render(
      LocalizedTemplate text, Arguments arguments, RenderOptions options, RenderContext context) {
    Writer html = new StringBuilderWriter();
    write(text, arguments, options, context, context.isPseudo(), html);
    return html.toString();
  }

  /**
   * Writes the HTML of a text.
   *
   * @param accented whether to write it in the debug language en-XA
   * @throws java.io.UncheckedIOException if the destination fails
   */
  public static void write(
      LocalizedTemplate text,
      Arguments arguments,
      RenderOptions options,
      RenderContext context,
      boolean accented,
      Writer html) {
    String constant =
        accented || options.part() != CompiledTemplate.WHOLE
            ? null
            : text.template().constant(options.markup(), arguments.mayReplaceTag());
    if (constant != null) {
      HtmlWriter.write(constant, html);
    } else {
      new Renderer(context, arguments, options, accented, html).write(text, options.part());
    }
  }

  private void write(LocalizedTemplate text, int part) {
    if (pseudo != null) {
      out.markup(Html.of("["));
    }
    template(text.template().compiled(markup, part), new Frame(text, null, 0));
    out.finish();
    if (pseudo != null) {
      out.markup(Html.of(pseudo.ending()));
    }
  }

  private void template(CompiledTemplate compiled, Frame frame) {
    if (compiled.problem() != null) {
      warn(frame, "a malformed text is printed as typed: " + compiled.problem());
    }
    nodes(compiled.nodes(), frame);
  }

  private void nodes(List<Node> nodes, Frame frame) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node instanceof Node.Literal literal) {
        words(literal.html());
      } else if (node instanceof Node.Variable variable) {
        variable(variable, frame);
      } else if (node instanceof Node.Choice choice) {
        choice(choice, frame);
      } else if (node instanceof Node.Count count) {
        count(count, frame);
      } else if (node instanceof Node.Plain plain) {
        asValue(() -> nodes(Lists.of(plain.content()), frame), frame);
      } else if (node instanceof Node.Element element) {
        element(element, frame);
      } else if (node instanceof Node.Nesting nesting && mayExpand(frame)) {
        nesting(nesting, frame);
      } else if (node instanceof Node.Reference reference && mayExpand(frame)) {
        LocalizedTemplate found =
            context.reference(reference.term(), frame.text(), values.arguments());
        reference(found != null ? found : context.missing(reference.term()), frame);
      }
    }
  }

  private void words(Html html) {
    out.markup(pseudo == null ? html : pseudo.accent(html));
  }

  private void value(String text, Frame frame) {
    String place = out.value(text);
    if (place != null) {
      warn(frame, "a value is left out, because it stands " + place);
    }
  }

  private void variable(Node.Variable variable, Frame frame) {
    Object value = values.find(variable.name(), frame.text());
    if (value == Arguments.ABSENT
        && variable.spelling() == Spelling.DOUBLE_BRACES
        && referTo(variable.name(), frame)) {
      return;
    }
    if (value == Arguments.ABSENT
        && variable.name().equals("count")
        && variable.typed().startsWith("{{")) {
      // i18next's word for val.
      value = values.find("val", frame.text());
    }
    if (value instanceof Message message && variable.isBare() && out.isBetweenTags()) {
      message(message, variable, frame);
      return;
    }
    String text = values.text(variable, value, frame.text());
    if (text == null && value instanceof ParamBody body) {
      body.pieces().forEach(out::markup);
    } else if (text != null && !text.isEmpty()) {
      value(text, frame);
    } else if (variable.fallback() != null) {
      words(variable.fallback());
    } else {
      value("", frame);
    }
  }

  /** Between tags a message keeps its own markup. Anywhere else it is a value like any other. */
  private void message(Message message, Node.Variable variable, Frame frame) {
    String html = values.print(message, Escape.HTML);
    // An empty value first, so that the message cannot finish a reference that the text left open.
    value("", frame);
    if (html.isEmpty() && variable.fallback() != null) {
      words(variable.fallback());
    } else {
      out.markup(Html.of(html));
    }
  }

  private void choice(Node.Choice choice, Frame frame) {
    Selector selector = choice.selector();
    Object value = values.find(selector.name(), frame.text());
    if (value == Arguments.ABSENT
        && !(selector instanceof Selector.HasArguments || selector instanceof Selector.Select)) {
      values.notPassed(selector.name(), frame.text());
    }
    Plurals plurals = frame.text().plurals();
    Integer picked =
        values.read(
            selector.name(), frame.text(), () -> selector.pick(value, plurals, context.formats()));
    nodes(
        choice
            .branches()
            .get(picked != null ? picked : selector.pick(null, plurals, context.formats())),
        frame);
  }

  private void count(Node.Count count, Frame frame) {
    Object value = values.find(count.name(), frame.text());
    Number number = values.read(count.name(), frame.text(), () -> Arguments.countOf(value));
    if (number != null && count.offset() != 0) {
      number = number.doubleValue() - count.offset();
    }
    Object shown = number != null ? number : value;
    String text =
        shown == null || shown == Arguments.ABSENT
            ? null
            : values.read(
                count.name(),
                frame.text(),
                () -> values.display(shown, Format.NUMBER, frame.text()));
    value(text == null ? "" : text, frame);
  }

  private void element(Node.Element element, Frame frame) {
    if (!(values.find(element.name(), frame.text()) instanceof ParamBody body)) {
      words(element.open());
      nodes(element.content(), frame);
      words(element.close());
      return;
    }
    List<Html> pieces = body.pieces();
    out.markup(pieces.get(0));
    // If the param's body has no <i18n:content/>, the words between the tags are printed after it,
    // so that they are not lost.
    content(element, frame);
    for (int i = 1; i < pieces.size(); i++) {
      if (i > 1 && mayExpand(frame)) {
        content(element, frame);
      }
      out.markup(pieces.get(i));
    }
  }

  /**
   * Writes the words between a pair of tags. If the param puts them inside an attribute, they are
   * escaped as a value, unless the text is trusted HTML.
   */
  private void content(Node.Element element, Frame frame) {
    boolean html =
        (markup != null ? markup : frame.text().template().origin().markup()) == Markup.HTML;
    if (html || out.isBetweenTags() || element.content().isEmpty()) {
      nodes(element.content(), frame);
    } else {
      asValue(() -> nodes(element.content(), frame), frame);
    }
  }

  private void nesting(Node.Nesting nesting, Frame frame) {
    Values outer = values;
    String term =
        outer.keyOf(outer.interpolate(nesting.term(), frame.text()), nesting.term(), frame.text());
    values = outer.with(nesting.options(), frame.text());
    LocalizedTemplate found = context.reference(term, frame.text(), values.arguments());
    String defaultText = nesting.options().get("defaultValue");
    if (found != null) {
      reference(found, frame);
    } else if (defaultText != null) {
      value(
          outer.keyOf(outer.interpolate(defaultText, frame.text()), "defaultValue", frame.text()),
          frame);
    } else if (nesting.hasFixedTerm()) {
      warn(frame, Warnings.quote(nesting.typed()) + " names no term, and is printed as typed");
      value(nesting.typed(), frame);
    } else {
      reference(context.missing(term), frame);
    }
    values = outer;
  }

  private boolean referTo(String term, Frame frame) {
    LocalizedTemplate found = context.reference(term, frame.text(), values.arguments());
    if (found != null && mayExpand(frame)) {
      reference(found, frame);
    }
    return found != null;
  }

  private void reference(LocalizedTemplate text, Frame frame) {
    Template template = text.template();
    if (frame.holds(template)) {
      warn(frame, "a reference to " + template.place() + " is a cycle, and prints nothing");
      return;
    }
    if (frame.depth() >= MAX_REFERENCE_DEPTH) {
      warn(frame, "references stop at a depth of " + MAX_REFERENCE_DEPTH);
      return;
    }
    boolean trusted = template.origin().syntax() != Syntax.UNTRUSTED;
    CompiledTemplate compiled = template.compiled(trusted ? markup : null, CompiledTemplate.WHOLE);
    Frame inner = new Frame(text, frame, frame.depth() + 1);
    if (out.isBetweenTags()) {
      template(compiled, inner);
    } else {
      asValue(() -> template(compiled, inner), frame);
    }
  }

  /** Writes the words of a rendering as one value, which stays in its attribute. */
  private void asValue(Runnable rendering, Frame frame) {
    HtmlWriter outer = out;
    Writer html = new StringBuilderWriter();
    out = new HtmlWriter(html, true);
    outerLength += outer.length();
    rendering.run();
    out.finish();
    outerLength -= outer.length();
    out = outer;
    value(Escape.NONE.fromHtml(html.toString()), frame);
  }

  private boolean mayExpand(Frame frame) {
    if (!stopped && (outerLength + out.length() >= MAX_OUTPUT || ++expansions > MAX_EXPANSIONS)) {
      stopped = true;
      warn(frame, "references stop at 1 MB of output, or a million references");
    }
    return !stopped;
  }

  private void warn(Frame frame, String message) {
    context.warn(frame.text().template().place() + ": " + message);
  }
}
