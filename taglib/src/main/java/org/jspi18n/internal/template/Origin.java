package org.jspi18n.internal.template;

/**
 * Where texts come from, and how they are read.
 *
 * @param name a file's name, or a description where there is no file
 */
public record Origin(String name, Syntax syntax, Markup markup) {
  /** For text that may be a visitor's. */
  public static Origin untrusted(Markup markup) {
    return new Origin("a text from outside the dictionaries", Syntax.UNTRUSTED, markup);
  }

  /** {@code file:line}, or just the name if there are no lines. */
  public String place(int line) {
    return line > 0 ? name + ":" + line : name;
  }
}
