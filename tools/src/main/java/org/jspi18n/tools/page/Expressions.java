package org.jspi18n.tools.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Span;

/** Finds EL expressions, and the commas and strings in them. */
public final class Expressions {
  private static final Pattern STRING =
      Pattern.compile("'((?:[^'\\\\]++|\\\\.)*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"");

  private static final Pattern ESCAPE_XML = Pattern.compile("\\w+:escapeXml\\s*\\(");
  private static final Pattern NOT_JAVA =
      Pattern.compile(
          "(?s)\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'|/\\*.*?\\*/|//[^\n]*+");

  private Expressions() {}

  /** Each {@code ${…}} of a text. */
  public static List<Span> in(String text) {
    List<Span> spans = new ArrayList<>();
    for (int i = text.indexOf("${"); i >= 0; i = text.indexOf("${", i + 1)) {
      int end = endOf(text, i);
      if (end > 0) {
        spans.add(new Span(i, end));
        i = end - 1;
      }
    }
    return spans;
  }

  /** The index after the expression that starts here; -1 if it is escaped or never closed. */
  static int endOf(String text, int start) {
    int close = start > 0 && text.charAt(start - 1) == '\\' ? -1 : find(text, start + 2, "}");
    return close < 0 ? -1 : close + 1;
  }

  /** The next of these characters outside strings and brackets, or -1. */
  public static int find(String code, int from, String wanted) {
    int depth = 0;
    char quote = 0;
    for (int i = from; i < code.length(); i++) {
      char c = code.charAt(i);
      if (c == '\\') {
        i++;
      } else if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (depth == 0 && wanted.indexOf(c) >= 0) {
        return i;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else {
        depth += ("([{".indexOf(c) >= 0 ? 1 : 0) - (")]}".indexOf(c) >= 0 ? 1 : 0);
      }
    }
    return -1;
  }

  /** The trimmed items of a list separated by commas, up to the bracket that closes it. */
  public static List<String> items(String code, int from) {
    List<String> items = new ArrayList<>();
    int start = from;
    for (int end = find(code, start, ",)]}"); end >= 0; end = find(code, start, ",)]}")) {
      if (!code.substring(start, end).isBlank()) {
        items.add(code.substring(start, end).strip());
      }
      if (code.charAt(end) != ',') {
        break;
      }
      start = end + 1;
    }
    return items;
  }

  /** A text cut at each separator that stands outside its expressions. */
  public static List<String> split(String text, String separator) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    int i = 0;
    while (i < text.length()) {
      if (text.startsWith(separator, i)) {
        pieces.add(text.substring(start, i));
        i += separator.length();
        start = i;
      } else {
        i = Math.max(i + 1, text.startsWith("${", i) ? endOf(text, i) : -1);
      }
    }
    pieces.add(text.substring(start));
    return pieces;
  }

  /** Whether EL can have this after a dot. */
  public static boolean isIdentifier(String name) {
    return name.matches("[a-zA-Z_]\\w*")
        && !SourceVersion.isKeyword(name)
        && !name.matches("and|or|not|eq|ne|lt|gt|le|ge|div|mod|empty");
  }

  /** Whether EL takes this for the name of an attribute, and not for one of its own objects. */
  public static boolean isVariable(String name) {
    return isIdentifier(name)
        && !name.matches(
            "pageContext|(page|request|session|application)Scope|(param|header)(Values)?|cookie|initParam");
  }

  /** The inside of a text that is one expression and nothing else; or null. */
  public static @Nullable String only(String text) {
    return text.startsWith("${") && endOf(text, 0) == text.length()
        ? text.substring(2, text.length() - 1).strip()
        : null;
  }

  /** The code that a text escapes, if the text is one call of {@code fn:escapeXml}; or null. */
  public static @Nullable String insideEscapeXml(String text) {
    String code = Objects.requireNonNullElse(only(text), "");
    Matcher call = ESCAPE_XML.matcher(code);
    return call.lookingAt() && find(code, call.end(), ")") == code.length() - 1
        ? code.substring(call.end(), code.length() - 1).strip()
        : null;
  }

  /**
   * Java with each comment blanked but for its line ends, and if asked with its literals emptied.
   */
  public static String withoutComments(String java, boolean emptyLiterals) {
    return NOT_JAVA
        .matcher(java)
        .replaceAll(
            found ->
                found.group().startsWith("/")
                    ? " " + found.group().replaceAll("[^\n]", "")
                    : emptyLiterals ? "\"\"" : "$0");
  }

  /** The value of code that is one string literal; or null. */
  public static @Nullable String string(String code) {
    Matcher string = STRING.matcher(code);
    return string.matches() ? valueOf(string) : null;
  }

  /** The values of the string literals in some EL or Java. */
  public static List<String> strings(String code) {
    return STRING.matcher(code).results().map(Expressions::valueOf).toList();
  }

  /** Code with its string literals emptied. */
  public static String withoutStrings(String code) {
    return STRING.matcher(code).replaceAll("''");
  }

  private static String valueOf(MatchResult string) {
    return (string.group(1) != null ? string.group(1) : string.group(2))
        .replaceAll("\\\\(.)", "$1");
  }
}
