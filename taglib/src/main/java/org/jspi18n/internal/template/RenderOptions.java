package org.jspi18n.internal.template;

import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.JointType;
import org.jspi18n.internal.html.Escape;

/**
 * How a label wants its text printed.
 *
 * @param markup in place of the dictionary's
 * @param part a piece of the text, or {@link CompiledTemplate#WHOLE}
 * @param defaultText printed if the term is missing
 */
public record RenderOptions(
    Escape escape,
    JointType jointType,
    @Nullable Markup markup,
    int part,
    @Nullable Template defaultText) {
  public static final RenderOptions HTML = of(Escape.HTML);

  public static RenderOptions of(Escape escape) {
    return new RenderOptions(escape, JointType.AND, null, CompiledTemplate.WHOLE, null);
  }

  public RenderOptions withDefaultText(String text, Markup itsMarkup) {
    return new RenderOptions(escape, jointType, markup, part, Template.untrusted(text, itsMarkup));
  }

  public RenderOptions withPart(int piece) {
    return new RenderOptions(escape, jointType, markup, piece, defaultText);
  }

  public RenderOptions withMarkup(@Nullable Markup override) {
    return new RenderOptions(escape, jointType, override, part, defaultText);
  }
}
