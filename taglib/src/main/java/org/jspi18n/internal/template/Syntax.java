package org.jspi18n.internal.template;

/** Which placeholders a text may hold. It follows from where the text comes from. */
public enum Syntax {
  /** JSON, YAML and dictionaries built in code: everything. */
  DICTIONARY,
  /** {@code .properties}: numbered arguments and quoting are MessageFormat's. */
  BUNDLE,
  /** Text that may be a visitor's: plain variable names only. */
  UNTRUSTED
}
