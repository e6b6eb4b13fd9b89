package org.jspi18n.tools.extract.html;

/** What a piece of a page means to the sentence that it stands in. */
public enum Role {
  /** Characters up to the next space or tag. */
  WORD,
  SPACE,
  /** Prints something that the translator places but does not translate. */
  VALUE,
  /** Prints nothing. */
  SILENT,
  /** Prints nothing to read, as an icon does. */
  MARKUP,
  /** The start tag of a link, an emphasis or the like. */
  OPEN,
  CLOSE,
  /** Such an element with words in it. Its first and last children are its tags. */
  ELEMENT,
  /** A condition that only chooses words. Each child is one case. */
  CHOICE,
  /** A line break, an image or a field, which ends a sentence unless that plainly goes on. */
  GAP,
  /** Starts a stretch that may be skipped or repeated. */
  ENTER,
  /** Ends one such stretch and starts the next, as {@code else} does. */
  SWITCH,
  LEAVE,
  /** Ends a sentence. */
  BREAK;

  public boolean isBranch() {
    return this == ENTER || this == SWITCH || this == LEAVE;
  }
}
