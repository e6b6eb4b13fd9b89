package org.jspi18n.tools.text;

/**
 * Where something is written.
 *
 * @param line from 1; 0 where there are no lines, as on the command line
 */
public record Place(String file, int line) {

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
