package org.jspi18n.tools.exchange.unit;

/** A translation is not taken. The message goes on from its term: "lacks ${name}". */
public final class RefusedException extends Exception {
  private static final long serialVersionUID = 1;

  public RefusedException(String reason) {
    super(reason, null, false, false);
  }
}
