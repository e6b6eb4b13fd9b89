package org.jspi18n.tools.dictionary;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** JSON. What YAML writes in brackets differs from it only in its keys and texts. */
class JsonWriter implements SyntaxWriter {
  final Style style;

  JsonWriter(Style style) {
    this.style = style;
  }

  String key(String key, boolean inBrackets) {
    return text(key, '"', inBrackets);
  }

  /** The quote is the one to prefer where there is a choice, or a space for none. */
  String text(String text, char quote, boolean inBrackets) {
    return '"' + style.escapes().apply(text, "\"", false) + '"';
  }

  @Override
  public String member(Member member, @Nullable String indent, boolean inBrackets) {
    return key(member.key(), inBrackets) + style.separator() + value(member, indent, inBrackets);
  }

  private String value(Member member, @Nullable String indent, boolean inBrackets) {
    List<String> texts = member.texts();
    if (texts.isEmpty()) {
      return object(member, isOnOneLine(member) ? null : indent);
    }
    return texts.size() == 1
        ? text(texts.get(0), style.quote(), inBrackets)
        : texts.stream()
            .map(text -> text(text, style.quote(), true))
            .collect(Collectors.joining(style.comma(), "[", "]"));
  }

  boolean isOnOneLine(Member object) {
    return style.keepsObjectsOnOneLine() && object.added().stream().noneMatch(Member::isObject);
  }

  private String object(Member object, @Nullable String indent) {
    if (indent == null) {
      return object.added().stream()
          .map(each -> member(each, null, true))
          .collect(Collectors.joining(style.comma(), "{", "}"));
    }
    String inner = indent + style.indent();
    return object.added().stream()
        .map(each -> style.lineEnd() + inner + member(each, inner, true))
        .collect(Collectors.joining(",", "{", style.lineEnd() + indent + "}"));
  }

  @Override
  public String replacement(String text, String old, boolean inBrackets) {
    return text(text, Style.quoteOf(old), inBrackets);
  }

  @Override
  public String document(Member root) {
    return object(root, "");
  }
}
