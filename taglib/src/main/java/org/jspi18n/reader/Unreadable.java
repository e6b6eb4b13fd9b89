package org.jspi18n.reader;

/** Ends the reading of one file. Whoever knows the file's name makes a {@link Problem} of it. */
final class Unreadable extends RuntimeException {
  private final int line;
  private final int column;

  Unreadable(int line, int column, String cause) {
    super(cause, null, false, false);
    this.line = line;
    this.column = column;
  }

  Unreadable(Tree.Field field, String cause) {
    this(field.line(), field.column(), cause);
  }

  Problem in(String file) {
    return new Problem(file, line, column, String.valueOf(getMessage()));
  }
}
