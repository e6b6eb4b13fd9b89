package org.jspi18n.tools.extract.label;

/** Says that a sentence cannot be shown to print the same as a label. */
public final class LeftException extends Exception {
  public final Reason reason;

  LeftException(Reason reason) {
    super(reason.message, null, false, false);
    this.reason = reason;
  }
}
