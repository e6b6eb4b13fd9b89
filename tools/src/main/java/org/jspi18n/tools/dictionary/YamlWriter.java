package org.jspi18n.tools.dictionary;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** YAML. A text goes without quotes only where no reader could take it for anything else. */
final class YamlWriter extends JsonWriter {
  private static final Pattern NEEDS_QUOTES =
      Pattern.compile(
          "(?i)^(?![\\p{L}$(<])|[\\s:]$|:[\\s\u202f\u3000]|\\s#|^(?:y|n|yes|no|on|off|true|false|null|<<)$");
  private static final Pattern ENDS_IN_BRACKETS = Pattern.compile("[,:?\\[\\]{}]");

  YamlWriter(Style style) {
    super(style);
  }

  @Override
  String key(String key, boolean inBrackets) {
    return text(key, ' ', inBrackets);
  }

  @Override
  String text(String text, char quote, boolean inBrackets) {
    if (quote == '"' || text.codePoints().anyMatch(style.escapes()::isNeededFor)) {
      return doubleQuoted(text);
    }
    if (quote == '\'') {
      return "'" + text.replace("'", "''") + "'";
    }
    return NEEDS_QUOTES.matcher(text).find()
            || (inBrackets && ENDS_IN_BRACKETS.matcher(text).find())
        ? doubleQuoted(text)
        : text;
  }

  private String doubleQuoted(String text) {
    return '"' + style.escapes().apply(text, "\"", true) + '"';
  }

  @Override
  public String member(Member member, @Nullable String indent, boolean inBrackets) {
    if (inBrackets || indent == null || !member.isObject() || isOnOneLine(member)) {
      return super.member(member, inBrackets ? indent : null, inBrackets);
    }
    return key(member.key(), false)
        + ":"
        + style.lineEnd()
        + lines(member, indent + style.indent(), style.lineEnd());
  }

  @Override
  public String document(Member root) {
    return lines(root, "", style.lineEnd());
  }
}
