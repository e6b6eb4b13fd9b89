package org.jspi18n.internal.html;

import java.net.URL;
import org.jspecify.annotations.Nullable;
import org.owasp.encoder.Encode;

/** Where a label's output goes. Every label is first rendered as HTML, and converted from that. */
public enum Escape {
  /** Between tags. */
  HTML,
  /** A quoted attribute. */
  ATTR,
  /** A string literal, in a script or in an event attribute. */
  JS,
  /** A query value. */
  URL,
  /** Not a page at all. */
  NONE;

  static final int LONGEST_ENTITY = "&quot;".length();

  /** Converts rendered HTML for this destination. */
  public String fromHtml(String html) {
    return switch (this) {
      case HTML -> html;
      case ATTR -> html(PlainText.of(html));
      case JS -> javaScript(PlainText.of(html));
      case URL -> Encode.forUriComponent(PlainText.of(html));
      case NONE -> PlainText.of(html);
    };
  }

  /** Escapes {@code & < > " '}, and returns the same string if it has none of them. */
  public static String html(String text) {
    int length = lengthAsHtml(text);
    if (length == text.length()) {
      return text;
    }
    char[] html = new char[length];
    html(text, html, 0);
    return new String(html);
  }

  /** Escapes into a buffer that has room, and returns the index after the last character. */
  static int html(String text, char[] buffer, int start) {
    int end = start;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      String entity = entity(c);
      if (entity == null) {
        buffer[end++] = c;
      } else {
        entity.getChars(0, entity.length(), buffer, end);
        end += entity.length();
      }
    }
    return end;
  }

  private static int lengthAsHtml(String text) {
    int length = text.length();
    for (int i = 0; i < text.length(); i++) {
      String entity = entity(text.charAt(i));
      length += entity == null ? 0 : entity.length() - 1;
    }
    return length;
  }

  private static @Nullable String entity(char c) {
    if (c > '>') {
      return null;
    }
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\'' -> "&#39;";
      default -> null;
    };
  }

  /** As {@link #html}, and the given characters as numeric references too. */
  static String html(String text, String alsoEscaped) {
    String html = html(text);
    for (int i = 0; i < alsoEscaped.length(); i++) {
      char c = alsoEscaped.charAt(i);
      html = html.replace(String.valueOf(c), "&#" + (int) c + ";");
    }
    return html;
  }

  /**
   * Safe in quoted and template literals, and leaves nothing for an HTML or URL parser to act on.
   * It has only the escapes that JSON shares with JavaScript.
   */
  static String javaScript(String text) {
    String encoded = Encode.forJavaScript(text);
    StringBuilder script = new StringBuilder(encoded.length() + 16);
    for (int i = 0; i < encoded.length(); i++) {
      char c = encoded.charAt(i);
      if (c == '\\') {
        script.append(asInJson(encoded.charAt(++i)));
      } else if ("%< `$".indexOf(c) >= 0) {
        // The encoder lets % through, and an older one that an application brings the others too.
        script.append(unicode(c));
      } else {
        script.append(c);
      }
    }
    return script.toString();
  }

  /** The start of JSON's escape for one of JavaScript's, given what follows the backslash. */
  private static String asInJson(char kind) {
    return switch (kind) {
      case 'x' -> "\\u00";
      case '\\', '/', 'b', 'f', 'n', 'r', 't', 'u' -> "\\" + kind;
      default -> unicode(kind);
    };
  }

  /** The escape that a script and JSON have for any character. */
  public static String unicode(char c) {
    return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
  }
}
