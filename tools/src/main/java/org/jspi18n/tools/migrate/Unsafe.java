package org.jspi18n.tools.migrate;

/** Why a tag is left as it is. */
public final class Unsafe extends Exception {
  public Unsafe(String reason) {
    super(reason, null, false, false);
  }
}
