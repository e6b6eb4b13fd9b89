package org.jspi18n.internal.html;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.jspi18n.internal.support.Strings;

/** Character references. */
final class Entities {
  private static final Pattern REFERENCE =
      Pattern.compile(
          "&(?:#0*+([0-9]{1,7});?|#[xX]0*+([0-9a-fA-F]{1,6});?|[a-zA-Z][a-zA-Z0-9]{1,31}+;"
              + "|(?:amp|AMP|lt|LT|gt|GT|quot|QUOT|nbsp)(?![a-zA-Z0-9=]))");
  private static final int LONGEST_REFERENCE = 40;

  /**
   * CommonMark carries HTML's table of names, and parsing is its public way in. It is slow to
   * start, and most applications never need it.
   */
  private static final class Names {
    static final Parser PARSER = Parser.builder().build();
  }

  private Entities() {}

  static String decode(String html) {
    if (html.indexOf('&') < 0) {
      return html;
    }
    return Strings.replace(html, REFERENCE, Entities::decode);
  }

  /**
   * Ends a reference that the HTML leaves open, so that what comes next cannot finish it: {@code
   * &nbsp} gets its semicolon, and the ampersand of {@code &#} or {@code ?a=1&b} is escaped.
   */
  static void settleLast(StringBuilder html, boolean inAttribute) {
    int start = startOfUnfinished(html);
    if (start < 0) {
      return;
    }
    // In an attribute, a browser leaves most names alone if they lack the semicolon.
    String reference = html.substring(start) + (inAttribute ? "" : ";");
    Matcher whole = REFERENCE.matcher(reference);
    if (whole.matches() && !decode(whole).equals(reference)) {
      html.append(';');
    } else {
      html.insert(start + 1, "amp;");
    }
  }

  /** The index of the ampersand of a reference that the HTML leaves open; else -1. */
  static int startOfUnfinished(CharSequence html) {
    int start = html.length() - 1;
    int earliest = Math.max(0, start - LONGEST_REFERENCE);
    while (start > earliest && isInReference(html.charAt(start))) {
      start--;
    }
    return start >= 0 && html.charAt(start) == '&' ? start : -1;
  }

  private static boolean isInReference(char c) {
    return c == '#' || (c < 0x80 && Character.isLetterOrDigit(c));
  }

  /** Each character as a numeric reference. */
  static String encodeAll(String text) {
    return text.codePoints().mapToObj(c -> "&#" + c + ";").collect(Collectors.joining());
  }

  private static String decode(MatchResult reference) {
    String typed = reference.group().endsWith(";") ? reference.group() : reference.group() + ";";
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
    return Names.PARSER.parse(typed).getFirstChild().getFirstChild() instanceof Text text
        ? text.getLiteral()
        : typed;
  }
}
