package org.jspi18n.internal.html;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.jspi18n.internal.html.HtmlScanner.State;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Strings;

/** The characters that a charset holds, and the escapes that stand in for all others. */
public final class Repertoire {
  /** For UTF-8 and its like. */
  public static final Repertoire UNICODE = new Repertoire(UTF_8, 0);

  private static final BoundedCache<String, Repertoire> BY_NAME = new BoundedCache<>(32);
  private static final byte UNKNOWN = 0;
  private static final byte HELD = 1;
  private static final byte LACKING = 2;

  private final Charset charset;

  /** By character, filled at first use. Racing threads would write the same. */
  private final byte[] answers;

  private Repertoire(Charset charset, int size) {
    this.charset = charset;
    this.answers = new byte[size];
  }

  /**
   * That of a charset's name. An unknown one is taken for ASCII, since an escape is never wrong.
   */
  public static Repertoire of(String name) {
    return BY_NAME.get(name, Repertoire::lookUp);
  }

  private static Repertoire lookUp(String name) {
    Charset charset;
    try {
      charset = Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      charset = US_ASCII;
    }
    return charset.contains(UTF_8)
        ? UNICODE
        : new Repertoire(charset.canEncode() ? charset : US_ASCII, Character.MAX_VALUE + 1);
  }

  public boolean isUnicode() {
    return answers.length == 0;
  }

  public boolean holds(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80 && !holds(text.codePointAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Few charsets have anything beyond U+FFFF, and an escape is never wrong. */
  private boolean holds(int c) {
    if (c < 0x80 || isUnicode()) {
      return true;
    }
    if (c >= answers.length) {
      return false;
    }
    if (answers[c] == UNKNOWN) {
      // Not canEncode: Shift_JIS takes the yen sign, and sends a backslash for it.
      String one = Strings.ofCodePoint(c);
      answers[c] = new String(one.getBytes(charset), charset).equals(one) ? HELD : LACKING;
    }
    return answers[c] == HELD;
  }

  /**
   * HTML or XML that starts between tags, with references. A script or a style in it reads no
   * references, and gets its own escapes.
   */
  public String inMarkup(String html) {
    HtmlScanner scanner = new HtmlScanner();
    StringBuilder fitted = new StringBuilder(2 * html.length());
    html.codePoints()
        .forEach(
            c -> {
              String rawElement = scanner.state() == State.RAW_TEXT ? scanner.tag() : "";
              scanner.accept((char) Math.min(c, Character.MAX_VALUE));
              if (holds(c)) {
                fitted.appendCodePoint(c);
              } else if (rawElement.equals("script")) {
                appendForScript(c, fitted);
              } else if (rawElement.equals("style")) {
                appendForStyle(c, fitted);
              } else {
                boolean halfOfPair = Character.getType(c) == Character.SURROGATE;
                fitted.append("&#").append(halfOfPair ? 0xfffd : c).append(';');
              }
            });
    return fitted.toString();
  }

  /** JavaScript or JSON, with their escapes. */
  public String inScript(String script) {
    StringBuilder fitted = new StringBuilder(2 * script.length());
    script
        .codePoints()
        .forEach(
            c -> {
              if (holds(c)) {
                fitted.appendCodePoint(c);
              } else {
                appendForScript(c, fitted);
              }
            });
    return fitted.toString();
  }

  private static void appendForScript(int c, StringBuilder script) {
    dropLoneBackslash(script);
    for (char unit : Character.toChars(c)) {
      script.append(Escape.unicode(unit));
    }
  }

  private static void appendForStyle(int c, StringBuilder style) {
    dropLoneBackslash(style);
    style.append('\\').append(Integer.toHexString(c)).append(' ');
  }

  /** Before such a character it meant nothing, but it would undo the escape. */
  private static void dropLoneBackslash(StringBuilder code) {
    int start = code.length();
    while (start > 0 && code.charAt(start - 1) == '\\') {
      start--;
    }
    code.setLength(code.length() - (code.length() - start) % 2);
  }
}
