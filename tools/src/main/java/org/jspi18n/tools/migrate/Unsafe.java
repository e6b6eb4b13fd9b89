package org.jspi18n.tools.migrate;

/** Why a tag is left as it is. */
final class Unsafe extends Exception {
  Unsafe(String reason) {
    super(reason, null, false, false);
  }
}
