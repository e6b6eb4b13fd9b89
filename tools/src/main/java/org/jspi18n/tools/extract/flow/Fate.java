package org.jspi18n.tools.extract.flow;

/**
 * What becomes of a string that is handed to a variable or a tag. Of two uses the later decides.
 */
public enum Fate {
  /** Nothing prints it. */
  NONE,
  /** It is printed as HTML, where people read. */
  RAW,
  /** It is escaped first, or may be. */
  ESCAPED,
  /** A program may read it. */
  READ;

  Fate and(Fate other) {
    return compareTo(other) < 0 ? other : this;
  }

  public boolean isShown() {
    return this == RAW || this == ESCAPED;
  }
}
