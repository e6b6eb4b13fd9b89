package org.jspi18n.internal.resolve;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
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
    String advice =
        policy.equalsIgnoreCase("throw") || policy.equalsIgnoreCase(HUMANIZE)
            ? null
            : LikelyMistakes.missingSetting(policy);
    if (advice != null) {
      log.warn(
          Settings.MISSING
              + " prints "
              + Warnings.quote(policy)
              + " for each missing term; "
              + advice);
    }
  }

  void handleWith(BiFunction<String, String, @Nullable String> newHandler) {
    handler = newHandler;
  }

  /** Plain text, which may be a visitor's. It shows the term without the name of its dictionary. */
  String textFor(String term, Language language, String section, EntryCache entries) {
    String handled = handler.apply(term, language.tag());
    if (handled != null) {
      return handled;
    }
    String message = "Missing term " + Warnings.quote(term) + " in language " + language;
    Supplier<String> advice =
        () -> {
          ResolvedEntry entry = entries.find(section, term);
          return entry != null && entry.isTranslated()
              ? ". It has only variants: give the label a count, a val or a context"
              : advice(entries.languagesWith(section, term));
        };
    if (policy.equalsIgnoreCase("throw")) {
      throw new IllegalStateException(
          message + " (" + Settings.MISSING + " is throw)" + advice.get());
    }
    log.warn(message, advice);
    String unqualified = entries.withoutQualifier(term);
    return policy.equalsIgnoreCase(HUMANIZE)
        ? Humanizer.humanize(unqualified)
        : policy.replace("{term}", unqualified);
  }

  private static String advice(List<Language> others) {
    if (others.isEmpty()) {
      return "";
    }
    Language suggested = others.contains(Language.ENGLISH) ? Language.ENGLISH : others.get(0);
    return ". It is in "
        + others
        + ": to fall back, set "
        + Settings.DEFAULT_LANG
        + " or a scope's fallbackLang to "
        + suggested;
  }
}
