package org.jspi18n.tools.migrate.message;

/** Why a tag is left as it is. */
public final class UnsafeException extends Exception {
  public UnsafeException(String reason) {
    super(reason, null, false, false);
  }
}
