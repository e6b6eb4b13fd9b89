package org.jspi18n.internal.template;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Maps;

/**
 * One text as typed. It is compiled at first use, since most of a large dictionary is never shown
 * in most of its languages.
 */
public final class Template {
  private final String source;
  private final Origin origin;
  private final int line;

  // Racing threads may each compile; a Message is immutable, so any of their results will do.
  private @Nullable CompiledTemplate usual;
  private @Nullable BoundedCache<Map.Entry<Markup, Integer>, CompiledTemplate> otherForms;

  public Template(String source, Origin origin, int line) {
    this.source = source;
    this.origin = origin;
    this.line = line;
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

  /** The whole text under its dictionary's markup. */
  public CompiledTemplate message() {
    CompiledTemplate message = usual;
    if (message == null) {
      message =
          CompiledTemplate.compile(
              source, origin.syntax(), origin.markup(), CompiledTemplate.WHOLE);
      usual = message;
    }
    return message;
  }

  /**
   * A part of the text, or {@link CompiledTemplate#WHOLE}, under a label's markup if it has one.
   */
  public CompiledTemplate message(@Nullable Markup override, int part) {
    if (part == CompiledTemplate.WHOLE && (override == null || override == origin.markup())) {
      return message();
    }
    BoundedCache<Map.Entry<Markup, Integer>, CompiledTemplate> forms = otherForms;
    if (forms == null) {
      forms = new BoundedCache<>(64);
      otherForms = forms;
    }
    return forms.get(
        Maps.entry(override == null ? origin.markup() : override, part),
        form -> CompiledTemplate.compile(source, origin.syntax(), form.getKey(), form.getValue()));
  }
}
