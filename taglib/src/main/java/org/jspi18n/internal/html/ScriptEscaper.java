package org.jspi18n.internal.html;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Escapes values for a script that a text holds. It follows the script's quotes, and gives up at
 * whatever could hide one: a comment, a regular expression, a template literal or a percent escape.
 * From there on it uses only {@code \x} escapes, which are right in a string and an error
 * elsewhere.
 */
final class ScriptEscaper {
  static final String OUTSIDE_STRINGS = "in a script, and is neither a number nor in a string";

  private static final Pattern LITERAL =
      Pattern.compile("-?[0-9]++(?:\\.[0-9]++)?|true|false|null");

  /** What a value could finish: a tag, the start of a comment, or a percent escape. */
  private static final Pattern UNFINISHED =
      Pattern.compile("(?:<[/!]?-?[a-zA-Z]*+|%[0-9a-fA-F]?)\\z");

  private static final char NO_QUOTE = ' ';

  /** Whether the script may be JSON, which has no {@code \x}. */
  private final boolean inElement;

  private final StringBuilder recent = new StringBuilder();
  private boolean sure;
  private char quote = NO_QUOTE;
  private boolean afterBackslash;

  private ScriptEscaper(boolean inElement, boolean sure) {
    this.inElement = inElement;
    this.sure = sure;
  }

  /** For a script element, which is sure to be read as written unless it may be SVG's. */
  static ScriptEscaper inElement(boolean sure) {
    return new ScriptEscaper(true, sure);
  }

  /** For an event attribute or a {@code javascript:} URL that starts so. */
  static ScriptEscaper inAttribute(String script) {
    ScriptEscaper escaper = new ScriptEscaper(false, true);
    script.chars().forEach(c -> escaper.accept((char) c));
    return escaper;
  }

  static boolean isLiteral(String value) {
    return LITERAL.matcher(value).matches();
  }

  /** Takes the script's next character. */
  void accept(char c) {
    if (recent.length() > "</script".length()) {
      recent.deleteCharAt(0);
    }
    recent.append(c);
    // A browser decodes a URL's percent escapes, and drops its line ends.
    sure &= inElement || !(c == '%' || (afterBackslash && c < ' '));
    if (quote == NO_QUOTE) {
      sure &= "/`#".indexOf(c) < 0 && recent.indexOf("--") < 0;
      quote = c == '"' || c == '\'' ? c : NO_QUOTE;
    } else if (c == quote && !afterBackslash) {
      quote = NO_QUOTE;
    }
    afterBackslash = c == '\\' && !afterBackslash;
  }

  /** Null if the value would be code. */
  @Nullable String escape(String value) {
    boolean inString = sure && quote != NO_QUOTE;
    Matcher unfinished = UNFINISHED.matcher(recent);
    boolean joins = unfinished.find();
    if (!inString && isLiteral(value) && !(joins && couldFinish(unfinished.group(), value))) {
      return value;
    }
    return sure && !inString ? null : encode(value, inString, joins);
  }

  private String encode(String value, boolean inString, boolean joins) {
    StringBuilder script = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (inString && !(i == 0 && joins) && isInert(value, i)) {
        script.append(c);
      } else {
        boolean unicode = c > 0xff || (inString && inElement);
        String hex = Integer.toHexString(0x10000 | c);
        script.append(unicode ? "\\u" : "\\x").append(hex, unicode ? 1 : 3, hex.length());
      }
    }
    return script.toString();
  }

  /** A number after {@code <} is safe: {@code i<5} cannot become a tag or a comment. */
  private boolean couldFinish(String unfinished, String literal) {
    return unfinished.startsWith("%")
        ? !inElement
        : unfinished.length() > 1
            && (unfinished.startsWith("<!") || Character.isLetter(literal.charAt(0)));
  }

  private static boolean isInert(String value, int index) {
    char c = value.charAt(index);
    boolean sign =
        c == '-' && index + 1 < value.length() && Character.isDigit(value.charAt(index + 1));
    return Character.isLetterOrDigit(c) || c == '.' || c == '_' || sign;
  }
}
