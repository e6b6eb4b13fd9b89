package org.jspi18n.message;

/** Ends the parsing of a text, which then prints as typed. */
final class MalformedText extends RuntimeException {
  static final int MAX_DEPTH = 64;

  MalformedText(String cause) {
    super(cause, null, false, false);
  }

  /** For what ICU or the JDK refused. */
  MalformedText(RuntimeException refusal) {
    this(String.valueOf(refusal.getMessage()).replaceAll("\\s+", " "));
  }

  static MalformedText tooDeep() {
    return new MalformedText("braces are nested more than " + MAX_DEPTH + " levels deep");
  }
}
