package org.jspi18n.tools.text;

/**
 * Where something is written.
 *
 * @param line from 1; 0 where there are no lines, as on the command line
 */
public record Place(String file, int line) {
  /** The place of a position in a file's text. */
  public static Place of(String file, String text, int position) {
    return new Place(file, 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count());
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
