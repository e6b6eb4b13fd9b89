package org.jspi18n.internal.load;

/**
 * Something wrong with a file.
 *
 * @param line from 1, or 0 if it is the whole file
 * @param column from 1, or 0 if it is not known
 */
public record Problem(String file, int line, int column, String message) {
  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "") + ": " + message;
  }
}
