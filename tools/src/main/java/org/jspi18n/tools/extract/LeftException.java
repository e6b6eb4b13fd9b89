package org.jspi18n.tools.extract;

/** Says that a sentence cannot be shown to print the same as a label. */
final class LeftException extends Exception {
  final Reason reason;

  LeftException(Reason reason) {
    super(reason.message, null, false, false);
    this.reason = reason;
  }
}
