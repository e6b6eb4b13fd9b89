package org.jspi18n.internal.template;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.Format;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.html.Html;
import org.jspi18n.internal.html.HtmlWriter;
import org.jspi18n.internal.html.PseudoLocalizer;
import org.jspi18n.internal.template.Node.Spelling;

/** Renders one label as HTML. The only reader of nodes at request time. */
public final class Renderer {
  private static final int MAX_REFERENCE_DEPTH = 16;
  private static final int MAX_OUTPUT = 1 << 20;

  /** References to empty texts can multiply without ever adding to the output. */
  private static final int MAX_EXPANSIONS = 1 << 20;

  private final RenderContext context;
  private final Arguments arguments;
  private final Values values;
  private final @Nullable PseudoLocalizer pseudo;

  private HtmlWriter out = new HtmlWriter();
  private int outerLength;
  private int expansions;
  private boolean stopped;

  /** A text being rendered, and the one that refers to it. */
  private record Frame(LocalizedTemplate localized, @Nullable Frame caller, int depth) {
    boolean holds(Template text) {
      return localized.text() == text || (caller != null && caller.holds(text));
    }
  }

  public Renderer(RenderContext context, Arguments arguments, boolean pseudo) {
    this.context = context;
    this.arguments = arguments;
    this.values = new Values(context, arguments);
    this.pseudo = pseudo ? new PseudoLocalizer() : null;
  }

  /** The HTML of a compiled form of the phrase. */
  public String render(LocalizedTemplate localized, CompiledTemplate message) {
    message(message, new Frame(localized, null, 0));
    String html = out.finish();
    return pseudo == null ? html : pseudo.frame(html);
  }

  private void message(CompiledTemplate message, Frame frame) {
    if (message.problem() != null) {
      warn(frame, "a malformed text is printed as typed: " + message.problem());
    }
    nodes(message.nodes(), frame);
  }

  private void nodes(List<Node> nodes, Frame frame) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node instanceof Node.Literal literal) {
        words(literal.html());
      } else if (node instanceof Node.Variable variable) {
        variable(variable, frame);
      } else if (node instanceof Node.Choice choice) {
        Object value = values.find(choice.selector().name(), frame.localized());
        nodes(
            choice.branches().get(choice.selector().pick(value, frame.localized().plurals())),
            frame);
      } else if (node instanceof Node.Count count) {
        count(count, frame);
      } else if (node instanceof Node.Element element) {
        element(element, frame);
      } else if (node instanceof Node.Reference reference && mayExpand(frame)) {
        LocalizedTemplate found = context.find(reference.term(), arguments);
        reference(found != null ? found : context.missing(reference.term()), frame);
      }
    }
  }

  private void words(Html html) {
    out.markup(pseudo == null ? html : pseudo.accent(html));
  }

  private void value(String text, Frame frame) {
    if (!out.value(text)) {
      warn(frame, "a value is left out, because it would name a tag or an attribute");
    }
  }

  private void variable(Node.Variable variable, Frame frame) {
    Object value = values.find(variable.name(), frame.localized());
    String text;
    if (value == Arguments.ABSENT) {
      if (variable.spelling() == Spelling.DOUBLE_BRACES && referTo(variable.name(), frame)) {
        return;
      }
      text = variable.typed();
    } else if (value == null) {
      text = variable.spelling() == Spelling.BUNDLE_ARGUMENT ? "null" : "";
    } else if (value instanceof ParamBody body) {
      text = variable.format() == null ? null : values.displayNumeric(body, variable.format());
      if (text == null && !body.toString().isEmpty()) {
        body.pieces().forEach(out::markup);
        return;
      }
    } else {
      text = values.display(value, variable.format(), frame.localized());
    }
    if (variable.fallback() != null && (text == null || text.isEmpty())) {
      words(variable.fallback());
    } else {
      value(text == null ? "" : text, frame);
    }
  }

  private void count(Node.Count count, Frame frame) {
    Number number = Arguments.countOf(values.find(count.name(), frame.localized()));
    if (number == null) {
      value("", frame);
    } else if (count.offset() == 0) {
      value(values.display(number, Format.NUMBER, frame.localized()), frame);
    } else {
      value(
          values.display(number.doubleValue() - count.offset(), Format.NUMBER, frame.localized()),
          frame);
    }
  }

  private void element(Node.Element element, Frame frame) {
    if (!(arguments.variable(element.name()) instanceof ParamBody body)) {
      words(element.open());
      nodes(element.content(), frame);
      words(element.close());
      return;
    }
    List<Html> pieces = body.pieces();
    out.markup(pieces.get(0));
    // With no place for it in the body, the content follows: a translator's words are not lost.
    nodes(element.content(), frame);
    for (int i = 1; i < pieces.size(); i++) {
      if (i > 1 && mayExpand(frame)) {
        nodes(element.content(), frame);
      }
      out.markup(pieces.get(i));
    }
  }

  private boolean referTo(String term, Frame frame) {
    LocalizedTemplate found = context.find(term, arguments);
    if (found != null && mayExpand(frame)) {
      reference(found, frame);
    }
    return found != null;
  }

  private void reference(LocalizedTemplate localized, Frame frame) {
    if (frame.holds(localized.text())) {
      warn(frame, "a reference to " + localized.text().place() + " is a cycle, and prints nothing");
      return;
    }
    if (frame.depth() >= MAX_REFERENCE_DEPTH) {
      warn(frame, "references stop at a depth of " + MAX_REFERENCE_DEPTH);
      return;
    }
    boolean trusted = localized.text().origin().syntax() != Syntax.UNTRUSTED;
    CompiledTemplate message =
        localized.text().message(trusted ? arguments.markup() : null, CompiledTemplate.WHOLE);
    Frame inner = new Frame(localized, frame, frame.depth() + 1);
    if (out.isBetweenTags()) {
      message(message, inner);
      return;
    }
    // Inside a tag, the other term is a value: it stays in its attribute.
    HtmlWriter outer = out;
    out = new HtmlWriter();
    outerLength += outer.length();
    message(message, inner);
    String plain = Escape.NONE.fromHtml(out.finish());
    outerLength -= outer.length();
    out = outer;
    value(plain, frame);
  }

  private boolean mayExpand(Frame frame) {
    if (!stopped && (outerLength + out.length() >= MAX_OUTPUT || ++expansions > MAX_EXPANSIONS)) {
      stopped = true;
      warn(frame, "references stop at 1 MB of output, or a million references");
    }
    return !stopped;
  }

  private void warn(Frame frame, String message) {
    context.warn(frame.localized().text().place() + ": " + message);
  }
}
