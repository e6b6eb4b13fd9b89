package org.jspi18n.internal.load;

/** Ends the reading of one file. Whoever knows the file's name makes a {@link Problem} of it. */
final class UnreadableFileException extends RuntimeException {
  private final int line;
  private final int column;

  UnreadableFileException(int line, int column, String cause) {
    super(cause, null, false, false);
    this.line = line;
    this.column = column;
  }

  UnreadableFileException(Tree.Field field, String cause) {
    this(field.line(), field.column(), cause);
  }

  Problem in(String file) {
    return new Problem(Problem.Kind.UNREADABLE, file, line, column, String.valueOf(getMessage()));
  }
}
