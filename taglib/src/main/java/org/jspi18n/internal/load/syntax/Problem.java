package org.jspi18n.internal.load.syntax;

/**
 * Something wrong with a file or a location.
 *
 * @param file the file's name, or for a location the setting that asked for it
 * @param line from 1, or 0 if it is the whole file
 * @param column from 1, or 0 if it is not known
 */
public record Problem(Kind kind, String file, int line, int column, String message) {
  /** What is wrong. */
  public enum Kind {
    /** A location that is not there, or cannot be listed. */
    BAD_LOCATION,
    /** A file that is malformed or past a limit. */
    UNREADABLE,
    DUPLICATE_TERM,
    /** A file, a key or a syntax that is left out. */
    NOT_READ,
    /** A file that is read on a guess, such as of its encoding. */
    GUESS
  }

  public boolean isError() {
    return kind == Kind.BAD_LOCATION || kind == Kind.UNREADABLE;
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "") + ": " + message;
  }
}
