package org.jspi18n.internal.template;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;

/**
 * One text as typed. It is compiled at first use, since most of a large dictionary is never shown
 * in most of its languages.
 */
public final class Template {
  /** A part's number may be a visitor's. */
  private static final int MAX_FORMS = 64;

  /** The text under one markup, whole or in part, at the head of a list of the others. */
  private record Form(Markup markup, int part, CompiledTemplate compiled, @Nullable Form next) {}

  private final String source;
  private final Origin origin;
  private final int line;

  // Racing threads may each compile; both values are immutable, so any of their results will do.
  private @Nullable FlatTemplate flat;
  private boolean examined;
  private @Nullable Form forms;

  public Template(String source, Origin origin, int line) {
    this.source = source;
    this.origin = origin;
    this.line = line;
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

  /** Its flat form, if it has one, as most texts do. Their nodes are then not kept. */
  public @Nullable FlatTemplate flat() {
    if (!examined && origin.syntax() != Syntax.UNTRUSTED) {
      flat =
          FlatTemplate.of(
              CompiledTemplate.compile(
                  source, origin.syntax(), origin.markup(), CompiledTemplate.WHOLE),
              source);
      examined = true;
    }
    return flat;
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
