package org.jspi18n.internal.load.syntax;

/** Ends the reading of one file. Whoever knows the file's name makes a {@link Problem} of it. */
public final class UnreadableFileException extends RuntimeException {
  private final int line;
  private final int column;

  public UnreadableFileException(int line, int column, String cause) {
    super(cause, null, false, false);
    this.line = line;
    this.column = column;
  }

  public UnreadableFileException(Tree.Field field, String cause) {
    this(field.line(), field.column(), cause);
  }

  public Problem in(String file) {
    return new Problem(Problem.Kind.UNREADABLE, file, line, column, String.valueOf(getMessage()));
  }
}
