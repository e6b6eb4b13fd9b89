package org.jspi18n.internal.template;

/** Ends the parsing of a text, which then prints as typed. */
final class MalformedTextException extends RuntimeException {
  static final int MAX_DEPTH = 64;

  MalformedTextException(String cause) {
    super(cause, null, false, false);
  }

  /** For what ICU or the JDK refused. */
  MalformedTextException(RuntimeException refusal) {
    this(String.valueOf(refusal.getMessage()).replaceAll("\\s+", " "));
  }

  static MalformedTextException tooDeep() {
    return new MalformedTextException("braces are nested more than " + MAX_DEPTH + " levels deep");
  }
}
