package org.jspi18n.internal.template;

import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.html.HtmlBuffer;
import org.jspi18n.internal.html.HtmlWriter;
import org.jspi18n.internal.support.Lists;

/**
 * One text as typed. A plain text, which has no placeholder, is printed from its string. Any other
 * is compiled at first use, since most of a large dictionary is never shown in most languages.
 */
public class Template {
  /** A part's number may be a visitor's. */
  private static final int MAX_FORMS = 64;

  /** The text under one markup, whole or in part, at the head of a list of the others. */
  private record Form(Markup markup, int part, CompiledTemplate compiled, @Nullable Form next) {}

  private final String source;
  private final Origin origin;
  private final int line;

  // Racing threads may each compile; both values are immutable, so any of their results will do.
  private @Nullable FlatTemplate flat;
  private @Nullable Form forms;

  public Template(String source, Origin origin, int line) {
    this.source = source;
    this.origin = origin;
    this.line = line;
    boolean asTyped = source.isEmpty() || (isPlain() && plainAs(origin.markup()).equals(source));
    this.flat = asTyped ? FlatTemplate.AS_TYPED : null;
  }

  /** A text that may be a visitor's. */
  public static Template untrusted(String source, Markup markup) {
    return new Template(source, Origin.untrusted(markup), 0);
  }

  public String source() {
    return source;
  }

  public Origin origin() {
    return origin;
  }

  public int line() {
    return line;
  }

  public String place() {
    return origin.place(line);
  }

  /** Whether its string is its HTML, unless a label has params or a markup of its own. */
  public boolean isAsTyped() {
    return flat == FlatTemplate.AS_TYPED;
  }

  /** A label asks each time, so this reads the string only if the label is about to. */
  public boolean isEmpty() {
    return isAsTyped() && source.isEmpty();
  }

  /** Whether it is sure to have no placeholder, since each has a brace or a dollar sign. */
  public boolean isPlain() {
    return origin.syntax() != Syntax.UNTRUSTED
        && origin.markup() != Markup.MARKDOWN
        && source.indexOf('{') < 0
        && source.indexOf('$') < 0;
  }

  private String plainAs(Markup markup) {
    return markup == Markup.TEXT ? Escape.html(source) : source;
  }

  /**
   * The HTML of a plain text, if that takes no {@link Renderer}; else null.
   *
   * @param override a label's markup, if it has one
   */
  @Nullable String constant(@Nullable Markup override, boolean mayReplaceTag) {
    // A text that has been compiled is seldom plain, and is not searched again for each label.
    boolean plain = isAsTyped() || (forms == null && isPlain());
    if (!plain || override == Markup.MARKDOWN || (mayReplaceTag && source.indexOf('<') >= 0)) {
      return null;
    }
    if (override != null) {
      return plainAs(override);
    }
    return isAsTyped() ? source : flat().constant();
  }

  /**
   * Writes it, unless that takes the {@link Renderer}. Then it writes nothing, and returns false.
   */
  public boolean writeFlat(@Nullable NamedValue variables, HtmlBuffer buffer, Writer out) {
    if (variables != null) {
      return flat().write(variables, buffer, out);
    }
    String html = isAsTyped() ? source : flat().constant();
    if (html != null) {
      HtmlWriter.write(html, out);
    }
    return html != null;
  }

  /** Compiles it now, and not at its first use. */
  public void prepare() {
    if (flat() == FlatTemplate.NONE) {
      compiled();
    }
  }

  /** Most texts have a flat form. Their nodes are then not kept. */
  private FlatTemplate flat() {
    FlatTemplate known = flat;
    if (known == null) {
      known =
          isPlain()
              ? FlatTemplate.of(plainAs(origin.markup()))
              : FlatTemplate.of(
                  CompiledTemplate.compile(
                      source, origin.syntax(), origin.markup(), CompiledTemplate.WHOLE));
      flat = known;
    }
    return known;
  }

  /** How many pieces {@code part} can pick from. A visitor's text has only so many. */
  public int partCount() {
    try {
      int count = Parts.count(TemplateParser.parse(source, origin.syntax(), origin.markup()));
      return origin.syntax() == Syntax.UNTRUSTED ? Math.min(count, MAX_FORMS) : count;
    } catch (MalformedTextException printedAsTyped) {
      return 1;
    }
  }

  /** Its words, placeholders and branches; none if it is malformed. */
  public List<Lexeme> lexemes() {
    try {
      return TemplateParser.parse(source, origin.syntax(), origin.markup());
    } catch (MalformedTextException printedAsTyped) {
      return Lists.of();
    }
  }

  /** The whole text under its dictionary's markup. */
  public CompiledTemplate compiled() {
    return compiled(null, CompiledTemplate.WHOLE);
  }

  /** A part of the text, or the whole, under a label's markup if it has one. */
  public CompiledTemplate compiled(@Nullable Markup override, int part) {
    Markup markup = override != null ? override : origin.markup();
    int count = 0;
    for (Form form = forms; form != null; form = form.next(), count++) {
      if (form.markup() == markup && form.part() == part) {
        return form.compiled();
      }
    }
    CompiledTemplate compiled = CompiledTemplate.compile(source, origin.syntax(), markup, part);
    boolean usual = markup == origin.markup() && part == CompiledTemplate.WHOLE;
    if (usual || count < MAX_FORMS) {
      forms = new Form(markup, part, compiled, forms);
    }
    return compiled;
  }
}
