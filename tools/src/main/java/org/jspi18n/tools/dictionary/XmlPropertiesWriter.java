package org.jspi18n.tools.dictionary;

import org.jspecify.annotations.Nullable;

/** The XML form of properties. */
record XmlPropertiesWriter(Style style) implements SyntaxWriter {
  @Override
  public String member(Member member, @Nullable String indent, boolean inBrackets) {
    return "<entry key=\""
        + escaped(member.key()).replace("\"", "&quot;")
        + "\">"
        + escaped(member.texts().get(0))
        + "</entry>";
  }

  private String escaped(String text) {
    StringBuilder typed = new StringBuilder();
    text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .codePoints()
        .forEach(
            c ->
                typed.append(
                    style.escapes().isNeededFor(c) ? "&#" + c + ";" : Character.toString(c)));
    return typed.toString();
  }

  @Override
  public @Nullable String replacement(String text, String old, boolean inBrackets) {
    return null;
  }

  @Override
  public String document(Member root) {
    return String.join(
        style.lineEnd(),
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
        "<!DOCTYPE properties SYSTEM \"http://java.sun.com/dtd/properties.dtd\">",
        "<properties>",
        lines(root, style.indent(), style.lineEnd()),
        "</properties>");
  }
}
