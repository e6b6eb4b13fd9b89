package org.jspi18n.internal.html;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.jspi18n.internal.support.Strings;

/** Decodes character references. */
final class Entities {
  private static final Pattern REFERENCE =
      Pattern.compile(
          "&(?:#0*+([0-9]{1,7});?|#[xX]0*+([0-9a-fA-F]{1,6});?|[a-zA-Z][a-zA-Z0-9]{1,31}+;)");

  /** CommonMark carries HTML's table of names, and parsing is its public way in. */
  private static final Parser NAMES = Parser.builder().build();

  private Entities() {}

  static String decode(String html) {
    if (html.indexOf('&') < 0) {
      return html;
    }
    return Strings.replace(html, REFERENCE, Entities::decode);
  }

  private static String decode(MatchResult reference) {
    String typed = reference.group();
    if (reference.group(1) != null || reference.group(2) != null) {
      int codePoint =
          reference.group(1) != null
              ? Integer.parseInt(reference.group(1))
              : Integer.parseInt(reference.group(2), 16);
      return Character.isValidCodePoint(codePoint) ? Strings.ofCodePoint(codePoint) : "\ufffd";
    }
    String common =
        switch (typed) {
          case "&amp;" -> "&";
          case "&lt;" -> "<";
          case "&gt;" -> ">";
          case "&quot;" -> "\"";
          case "&nbsp;" -> "\u00a0";
          default -> null;
        };
    if (common != null) {
      return common;
    }
    return NAMES.parse(typed).getFirstChild().getFirstChild() instanceof Text text
        ? text.getLiteral()
        : typed;
  }
}
