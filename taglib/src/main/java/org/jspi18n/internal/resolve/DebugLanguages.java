package org.jspi18n.internal.resolve;

import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.SupportedLanguages;

/** The two languages of {@code i18n.debug}. */
public final class DebugLanguages {
  /** Accented, a third longer and bracketed: shows text that is hard-coded or will not fit. */
  static final Language PSEUDO = Language.require("debug", "en-XA");

  /** Shows the terms. */
  static final Language TERMS = Language.require("debug", "qqx");

  private DebugLanguages() {}

  /** The language whose texts both are made from. */
  static Language shownInstead(SupportedLanguages supported) {
    Language english = supported.match(Language.ENGLISH);
    return english != null ? english : supported.defaultLanguage();
  }

  /** Whether the settings make this one of them. */
  public static boolean includes(Language language, Settings settings) {
    return settings.debug() && (language.equals(PSEUDO) || language.equals(TERMS));
  }
}
