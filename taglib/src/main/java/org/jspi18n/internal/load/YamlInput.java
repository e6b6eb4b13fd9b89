package org.jspi18n.internal.load;

import java.io.Reader;
import java.util.regex.Pattern;
import org.jspi18n.internal.support.Strings;

/** Hands a text to SnakeYAML in a way that keeps clear of its weak spots. */
final class YamlInput extends Reader {
  private static final Pattern ESCAPE = Pattern.compile("\\\\[\\\\/\t]");

  /** A noncharacter. It stands for the backslash of the two escapes that SnakeYAML lacks. */
  private static final String HIDDEN_BACKSLASH = "\ufdd0";

  private final String text;
  private final boolean hidesEscapes;

  private int position;
  private int line = 1;

  /** What has been read of this line since the last event. */
  private int pending;

  YamlInput(String text) {
    this.hidesEscapes = !text.contains(HIDDEN_BACKSLASH);
    this.text = hidesEscapes ? Strings.replace(text, ESCAPE, escape -> hide(escape.group())) : text;
  }

  private static String hide(String escape) {
    return escape.equals("\\\\") ? escape : HIDDEN_BACKSLASH + escape.charAt(1);
  }

  /** A scalar's text, given that only double quotes have escapes. */
  String restore(String scalar, boolean doubleQuoted) {
    return hidesEscapes && scalar.contains(HIDDEN_BACKSLASH)
        ? scalar.replace(HIDDEN_BACKSLASH, doubleQuoted ? "" : "\\")
        : scalar;
  }

  void onEvent() {
    pending = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    int end = Math.min(text.length(), position + length);
    // SnakeYAML 2.3 and 2.4 fail if their buffer ends inside a surrogate pair.
    if (end - position > 1 && Character.isHighSurrogate(text.charAt(end - 1))) {
      end--;
    }
    int count = end - position;
    for (int i = 0; i < count; i++) {
      char c = text.charAt(position++);
      buffer[offset + i] = c;
      line += c == '\n' ? 1 : 0;
      pending = c == '\n' || c == '\r' ? 0 : pending + 1;
    }
    // It copies all of an unfinished word or comment at every read, which takes quadratic time.
    Limits.checkYamlLine(pending, line);
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() {}
}
