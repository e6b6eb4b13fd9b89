package org.jspi18n.internal.template;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.Format;
import org.jspi18n.internal.html.Html;
import org.jspi18n.internal.support.Sets;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Node.Spelling;

/** Reads what stands between the braces of a placeholder. */
final class PlaceholderParser {
  private static final Set<String> FORMAT_TYPES =
      Sets.of(
          "number",
          "integer",
          "percent",
          "currency",
          "date",
          "time",
          "datetime",
          "upper",
          "lower",
          "url",
          "spellout",
          "ordinal");

  private PlaceholderParser() {}

  /** The index of the next closing brace, or -1 if an opening one comes first. */
  static int endOf(String text, int from) {
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '{' || c == '}') {
        return c == '}' ? i : -1;
      }
    }
    return -1;
  }

  /** The inside of {@code ${…}}. */
  static Node dollar(String inside, Markup markup) {
    String stripped = Strings.strip(inside);
    if (stripped.length() > 1 && stripped.charAt(0) == '@') {
      return new Node.Reference(Strings.strip(stripped.substring(1)));
    }
    int bar = inside.indexOf('|');
    String[] parts = (bar < 0 ? inside : inside.substring(0, bar)).split(",", 3);
    String name = Strings.strip(parts[0]);
    if (!isName(name, true)) {
      throw new MalformedTextException(Warnings.quote("${" + inside + "}") + " names no variable");
    }
    Html fallback = bar < 0 ? null : markup.literal(Strings.strip(inside.substring(bar + 1)));
    return new Node.Variable(name, format(parts), fallback, Spelling.DOLLAR, "");
  }

  /** A placeholder as other libraries write it, or null if the braces are just text. */
  static @Nullable Node foreign(String inside, Spelling spelling, String typed) {
    String[] parts = inside.split(",", 3);
    String name = Strings.strip(parts[0]);
    if (!isName(name, true)
        || (parts.length > 1 && !FORMAT_TYPES.contains(Strings.strip(parts[1])))) {
      return null;
    }
    return new Node.Variable(name, format(parts), null, spelling, typed);
  }

  /** A plain variable name, or null for anything more. */
  static @Nullable Node plain(String inside, Spelling spelling, String typed) {
    String name = Strings.strip(inside);
    return isName(name, false) ? new Node.Variable(name, null, null, spelling, typed) : null;
  }

  static Format format(String type, String style, boolean jdk) {
    try {
      return Format.checked(type, style, jdk);
    } catch (IllegalArgumentException refusal) {
      throw new MalformedTextException(refusal);
    }
  }

  private static @Nullable Format format(String[] parts) {
    if (parts.length > 1 && Strings.isBlank(parts[1])) {
      throw new MalformedTextException("a comma is followed by no format");
    }
    return parts.length == 1
        ? null
        : format(parts[1], parts.length > 2 ? Strings.strip(parts[2]) : "", false);
  }

  static boolean isName(String name, boolean withPath) {
    if (name.isEmpty() || name.startsWith(".") || name.endsWith(".") || name.contains("..")) {
      return false;
    }
    return name.codePoints().allMatch(c -> isNamePart(c) || (withPath && c == '.'));
  }

  static boolean isNamePart(int c) {
    return c == '-' || (Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
  }
}
