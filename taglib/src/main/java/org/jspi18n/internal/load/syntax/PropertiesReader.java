package org.jspi18n.internal.load.syntax;

import java.util.function.UnaryOperator;

/**
 * Reads what {@link java.util.Properties} reads, and also tells each entry's line, their order, and
 * keys given twice, all of which that class drops.
 */
final class PropertiesReader {

  private final char[] text;
  private final StringBuilder buffer = new StringBuilder();
  private int position;
  private int line = 1;
  private int lineStart;

  private PropertiesReader(String text) {
    this.text = text.toCharArray();
  }

  static void read(String text, TreeBuilder tree) {
    new PropertiesReader(text).entries(tree);
  }

  private void entries(TreeBuilder tree) {
    tree.span(0, text.length);
    tree.start(true);
    while (position < text.length) {
      skipBlanks();
      if (at('#') || at('!')) {
        while (!atEndOfLine()) {
          position++;
        }
      } else if (!atEndOfLine()) {
        tree.at(line, 1);
        tree.span(position, position);
        tree.key(word(true));
        skipBlanks();
        if (at('=') || at(':')) {
          position++;
          skipBlanks();
        }
        int start = position;
        String value = word(false);
        tree.span(start, position);
        tree.scalar(value);
      }
      nextLine();
    }
    tree.span(0, 0);
    tree.end(UnaryOperator.identity());
  }

  /** A key, or a value to the end of its logical line. */
  private String word(boolean key) {
    int start = position;
    position = endOfStretch(key);
    if (!at('\\')) {
      return new String(text, start, position - start);
    }
    buffer.setLength(0);
    while (at('\\')) {
      buffer.append(text, start, position++ - start);
      escape();
      start = position;
      position = endOfStretch(key);
    }
    return buffer.append(text, start, position - start).toString();
  }

  /** The index of the next backslash, or else of the word's end. */
  private int endOfStretch(boolean key) {
    for (int i = position; i < text.length; i++) {
      char c = text[i];
      if (c == '\\' || c == '\n' || c == '\r' || (key && (c == '=' || c == ':' || isBlank(c)))) {
        return i;
      }
    }
    return text.length;
  }

  private void escape() {
    if (atEndOfLine()) {
      nextLine();
      skipBlanks();
      return;
    }
    char c = text[position++];
    buffer.append(
        switch (c) {
          case 't' -> '\t';
          case 'n' -> '\n';
          case 'r' -> '\r';
          case 'f' -> '\f';
          case 'u' -> unicodeEscape();
          default -> c;
        });
  }

  private char unicodeEscape() {
    int column = position - lineStart - 1;
    int code = 0;
    for (int i = 0; i < 4; i++) {
      // Tools that wrap long lines may break one inside an escape.
      if (atContinuation()) {
        skipBlanks();
      }
      char c = atEndOfLine() ? ' ' : text[position++];
      int digit = c < 0x80 ? Character.digit(c, 16) : -1;
      if (digit < 0) {
        throw new UnreadableFileException(
            line, column, "\\u needs four hex digits; write a backslash as \\\\");
      }
      code = code * 16 + digit;
    }
    return (char) code;
  }

  /** Skips blanks, and the line ends that a backslash continues. */
  private void skipBlanks() {
    while (position < text.length) {
      if (isBlank(text[position])) {
        position++;
      } else if (atContinuation()) {
        position++;
        nextLine();
      } else {
        return;
      }
    }
  }

  private void nextLine() {
    boolean crLf = at('\r') && position + 1 < text.length && text[position + 1] == '\n';
    position = Math.min(text.length, position + (crLf ? 2 : 1));
    lineStart = position;
    line++;
  }

  private boolean atContinuation() {
    return at('\\') && isEndOfLine(position + 1);
  }

  private boolean at(char c) {
    return position < text.length && text[position] == c;
  }

  private boolean atEndOfLine() {
    return isEndOfLine(position);
  }

  private boolean isEndOfLine(int index) {
    return index >= text.length || text[index] == '\n' || text[index] == '\r';
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\f';
  }
}
