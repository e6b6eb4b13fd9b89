package org.jspi18n.tools.check.rule;

import java.util.Locale;

/** The kinds of fault, errors first. */
public enum Kind {
  UNREADABLE_FILE(true),
  UNDECLARED_PREFIX(true),
  MISSING_TERM(true),
  UNKNOWN_VARIABLE(true),
  BROKEN_REFERENCE(true),
  CYCLIC_REFERENCE(true),
  HARD_CODED_TEXT(true),
  FILE(false),
  SETTING(false),
  UNCHECKED(false),
  DUPLICATE_TERM(false),
  MALFORMED_TEXT(false),
  MISSING_PLURAL_FORM(false),
  DROPPED_VARIABLE(false),
  UNBALANCED_HTML(false),
  DOUBLED_APOSTROPHE(false),
  UNESCAPED_IN_SCRIPT(false),
  UNPASSED_VARIABLE(false),
  MISTAKEN_ATTRIBUTE(false),

  NO_FALLBACK(false),
  DEFAULT_TEXT_ONLY(false),
  UNKNOWN_DICTIONARY(false),
  OUTDATED_TRANSLATION(false),
  UNTRANSLATED_TERM(false),
  UNUSED_TERM(false);

  private final boolean error;

  Kind(boolean error) {
    this.error = error;
  }

  public boolean isError() {
    return error;
  }

  /** Its name in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
