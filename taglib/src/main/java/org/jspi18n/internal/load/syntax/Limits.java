package org.jspi18n.internal.load.syntax;

/** What one file may cost. */
public final class Limits {
  public static final int MAX_BYTES = 32 << 20;
  private static final int MAX_DEPTH = 64;
  private static final int MAX_TERMS = 1_000_000;
  private static final int MAX_TERM_CHARACTERS = 50_000_000;

  private Limits() {}

  /**
   * Whether a text has the commas and line ends for too many terms. Such a one is counted before it
   * is kept, so that a small heap survives the refusal.
   */
  static boolean mayHaveTooManyTerms(String text) {
    if (text.length() < MAX_TERMS) {
      return false;
    }
    int separators = 0;
    for (char separator : new char[] {',', '\n', '\r'}) {
      for (int i = text.indexOf(separator); i >= 0; i = text.indexOf(separator, i + 1)) {
        separators++;
      }
    }
    return separators >= MAX_TERMS;
  }

  static void checkSize(long bytes) {
    if (bytes > MAX_BYTES) {
      throw new UnreadableFileException(0, 0, "it is over the limit of 32 MB a file");
    }
  }

  static void checkDepth(int depth, int line, int column) {
    if (depth > MAX_DEPTH) {
      throw new UnreadableFileException(
          line, column, "it is over the limit of 64 levels of nesting");
    }
  }

  static void checkTerms(long terms, int line, int column) {
    if (terms > MAX_TERMS) {
      throw new UnreadableFileException(
          line, column, "it is over the limit of 1,000,000 terms a file");
    }
  }

  static void checkTermCharacters(long characters, int line, int column) {
    if (characters > MAX_TERM_CHARACTERS) {
      throw new UnreadableFileException(
          line,
          column,
          "its terms, each with its sections, are over the limit of 50,000,000 characters a file");
    }
  }
}
