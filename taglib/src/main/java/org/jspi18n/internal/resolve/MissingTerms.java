package org.jspi18n.internal.resolve;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Warnings;

/** Decides what a term that no dictionary has prints, and logs it once. */
final class MissingTerms {
  static final String HUMANIZE = "humanize";

  private final String policy;
  private final Warnings log = new Warnings("missing terms");
  private volatile BiFunction<String, String, @Nullable String> handler = (term, lang) -> null;

  MissingTerms(String policy) {
    this.policy = policy;
  }

  void handleWith(BiFunction<String, String, @Nullable String> newHandler) {
    handler = newHandler;
  }

  /** Plain text, which may be a visitor's. It shows the term without the name of its dictionary. */
  String textFor(String term, String unqualified, Language language) {
    String handled = handler.apply(term, language.tag());
    if (handled != null) {
      return handled;
    }
    String message = "Missing term " + Warnings.quote(term) + " in language " + language;
    if (policy.equalsIgnoreCase("throw")) {
      throw new IllegalStateException(message + " (" + Settings.MISSING + " is throw)");
    }
    log.warn(message);
    return policy.equalsIgnoreCase(HUMANIZE)
        ? Humanizer.humanize(unqualified)
        : policy.replace("{term}", unqualified);
  }
}
