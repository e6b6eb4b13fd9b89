package org.jspi18n.internal.html;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Decodes character references. */
final class Entities {
  private static final Pattern REFERENCE =
      Pattern.compile(
          "&(?:#0*+([0-9]{1,7});?|#[xX]0*+([0-9a-fA-F]{1,6});?|[a-zA-Z][a-zA-Z0-9]{1,31}+;)");
  private static final Map<String, String> COMMON =
      Map.of("&amp;", "&", "&lt;", "<", "&gt;", ">", "&quot;", "\"", "&nbsp;", "\u00a0");

  /** CommonMark carries HTML's table of names, and parsing is its public way in. */
  private static final Parser NAMES = Parser.builder().build();

  private Entities() {}

  static String decode(String html) {
    if (html.indexOf('&') < 0) {
      return html;
    }
    return REFERENCE.matcher(html).replaceAll(match -> Matcher.quoteReplacement(decode(match)));
  }

  private static String decode(MatchResult reference) {
    String typed = reference.group();
    if (reference.group(1) != null || reference.group(2) != null) {
      int codePoint =
          reference.group(1) != null
              ? Integer.parseInt(reference.group(1))
              : Integer.parseInt(reference.group(2), 16);
      return Character.isValidCodePoint(codePoint) ? Character.toString(codePoint) : "\ufffd";
    }
    String common = COMMON.get(typed);
    if (common != null) {
      return common;
    }
    return NAMES.parse(typed).getFirstChild().getFirstChild() instanceof Text text
        ? text.getLiteral()
        : typed;
  }
}
