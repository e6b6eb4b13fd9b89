package org.jspi18n.internal.load.syntax;

import java.io.Reader;
import java.util.regex.Pattern;
import org.jspi18n.internal.support.Strings;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Hands a text to SnakeYAML in a way that keeps clear of its weak spots.
 *
 * <p>Its own reader copies all of an unfinished word or comment each time that it looks further
 * ahead, which takes quadratic time on a long line. This one looks ahead in the text itself.
 */
final class YamlInput extends StreamReader {
  private static final Pattern ESCAPE = Pattern.compile("\\\\[\\\\/\t]");

  /** A noncharacter. It stands for the backslash of the two escapes that SnakeYAML lacks. */
  private static final String HIDDEN_BACKSLASH = "\ufdd0";

  private final String text;
  private final boolean hidesEscapes;
  private final int codePoints;

  /** The place that was last looked at, in code points, as SnakeYAML counts, and in chars. */
  private int lastIndex;

  private int lastOffset;

  private YamlInput(String text, boolean hidesEscapes) {
    super(new WholeCharacters(text));
    this.text = text;
    this.hidesEscapes = hidesEscapes;
    this.codePoints = text.codePointCount(0, text.length());
  }

  static YamlInput of(String text) {
    return text.contains(HIDDEN_BACKSLASH)
        ? new YamlInput(text, false)
        : new YamlInput(Strings.replace(text, ESCAPE, escape -> hide(escape.group())), true);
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

  @Override
  public int peek(int ahead) {
    int offset = offsetOf(ahead);
    return offset < text.length() ? text.codePointAt(offset) : 0;
  }

  @Override
  public String prefix(int length) {
    return text.substring(offsetOf(0), offsetOf(length));
  }

  @Override
  public String prefixForward(int length) {
    String prefix = prefix(length);
    forward(length);
    return prefix;
  }

  private int offsetOf(int ahead) {
    return offsetAt(Math.min(getIndex() + ahead, codePoints));
  }

  /** The position in the text of one of SnakeYAML's, which counts code points. */
  int offsetAt(int index) {
    if (codePoints == text.length()) {
      return index;
    }
    lastOffset = text.offsetByCodePoints(lastOffset, index - lastIndex);
    lastIndex = index;
    return lastOffset;
  }

  /** SnakeYAML 2.3 and 2.4 fail if their buffer ends inside a surrogate pair. */
  private static final class WholeCharacters extends Reader {
    private final String text;
    private int position;

    WholeCharacters(String text) {
      this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
      int end = Math.min(text.length(), position + length);
      if (end - position > 1 && Character.isHighSurrogate(text.charAt(end - 1))) {
        end--;
      }
      int count = end - position;
      text.getChars(position, end, buffer, offset);
      position = end;
      return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() {}
  }
}
