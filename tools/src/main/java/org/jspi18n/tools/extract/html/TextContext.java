package org.jspi18n.tools.extract.html;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Where a text stands, which decides how it is read and how its label is escaped. */
public enum TextContext {
  /** Between tags. */
  TEXT,
  ATTRIBUTE,
  /** A string literal in a script element. */
  SCRIPT,
  /** A string literal in an event attribute. */
  HANDLER,
  /** A string that a JSP tag is given. */
  STRING;

  /** Browsers read these bytes of ISO-8859-1 as Windows does: as quotation marks and dashes. */
  private static final Pattern WINDOWS_ONLY = Pattern.compile("[\\x80-\\x9f]");

  private static final Pattern SCRIPT_ESCAPE =
      Pattern.compile(
          "(?s)\\\\(?:x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|\\r?\\n|([0-3][0-7]{0,2}|[4-7][0-7]?|.))");

  public boolean isScript() {
    return this == SCRIPT || this == HANDLER;
  }

  /** The characters that a visitor reads for those of the page. */
  String decode(String printed) {
    String text =
        WINDOWS_ONLY
            .matcher(printed.replace("\r\n", "\n"))
            .replaceAll(
                sign -> Parser.unescapeEntities("&#" + (int) sign.group().charAt(0), false));
    if (this != SCRIPT && this != STRING && text.contains("&")) {
      text = Parser.unescapeEntities(text, this != TEXT);
    }
    return isScript()
        ? SCRIPT_ESCAPE.matcher(text).replaceAll(each -> Matcher.quoteReplacement(meaning(each)))
        : text;
  }

  private static String meaning(MatchResult escape) {
    String digits = escape.group(1) != null ? escape.group(1) : escape.group(2);
    if (digits != null) {
      return Character.toString(Integer.parseInt(digits, 16));
    }
    String sign = Objects.requireNonNullElse(escape.group(3), "");
    if (sign.matches("[0-7]+")) {
      return Character.toString(Integer.parseInt(sign, 8));
    }
    return switch (sign) {
      case "n" -> "\n";
      case "r" -> "\r";
      case "t" -> "\t";
      default -> sign;
    };
  }
}
