package org.jspi18n.tools.extract;

/**
 * What becomes of a string that is handed to a variable or a tag. Of two uses the later decides.
 */
enum Use {
  /** Nothing prints it. */
  NONE,
  /** It is printed as HTML, where people read. */
  RAW,
  /** It is escaped first, or may be. */
  ESCAPED,
  /** A program may read it. */
  READ;

  Use and(Use other) {
    return compareTo(other) < 0 ? other : this;
  }

  boolean isShown() {
    return this == RAW || this == ESCAPED;
  }
}
