package org.jspi18n.tools.exchange.plural;

import java.util.regex.Pattern;

/** When a dictionary's apostrophes are typed twice. Translators always see and type one. */
public enum Quoting {
  NEVER,
  /** Struts 1 doubles them itself, so they are written once, though labels also read them twice. */
  STRUTS1,
  /** In a text with a numbered argument, as JSTL, Spring and labels read a bundle. */
  WITH_ARGUMENTS,
  /** As Struts 2 reads a bundle, and Spring with {@code alwaysUseMessageFormat}. */
  ALWAYS;

  private static final Pattern NUMBERED = Pattern.compile("\\{\\d");

  /** A quoted brace and a placeholder keep their apostrophes as they are. */
  private static final String KEPT = "('[{}]'|\\{[^{}]*+})";

  private static final Pattern DOUBLED = Pattern.compile("'(')|" + KEPT);
  private static final Pattern SINGLE = Pattern.compile(KEPT + "|(')");

  String readable(String typed) {
    return appliesTo(typed) ? DOUBLED.matcher(typed).replaceAll("$1$2") : typed;
  }

  String typed(String readable) {
    return appliesTo(readable) ? inPattern(readable) : readable;
  }

  /** As typed in a text that is known to have arguments. */
  String inPattern(String readable) {
    return this == STRUTS1 ? readable : SINGLE.matcher(readable).replaceAll("$1$2$2");
  }

  private boolean appliesTo(String text) {
    return text.indexOf('\'') >= 0
        && (this == ALWAYS || (this != NEVER && NUMBERED.matcher(text).find()));
  }
}
