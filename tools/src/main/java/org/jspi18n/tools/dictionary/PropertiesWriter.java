package org.jspi18n.tools.dictionary;

import org.jspecify.annotations.Nullable;

/** {@code .properties}. */
record PropertiesWriter(Style style) implements SyntaxWriter {
  @Override
  public String member(Member member, @Nullable String indent, boolean inBrackets) {
    return style.escapes().apply(member.key(), " =:#!", false)
        + style.separator()
        + text(member.texts().get(0));
  }

  /** At the start of a text, a reader takes these signs for more of the separator. */
  private String text(String text) {
    return style.escapes().apply(text, "", false).replaceFirst("^[ =:]", "\\\\$0");
  }

  @Override
  public String replacement(String text, String old, boolean inBrackets) {
    return text(text);
  }

  @Override
  public String document(Member root) {
    return lines(root, "", style.lineEnd());
  }
}
