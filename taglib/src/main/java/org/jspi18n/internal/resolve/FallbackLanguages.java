package org.jspi18n.internal.resolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.support.Warnings;

/**
 * A scope's {@code fallbackLang}.
 *
 * @param none whether the default language is left out, and missing terms print nothing
 */
public record FallbackLanguages(List<Language> languages, boolean none) {
  static final FallbackLanguages UNSET = new FallbackLanguages(Lists.of(), false);

  /** Null if the attribute names no language, so that the enclosing scope's holds. */
  public static @Nullable FallbackLanguages parse(String attribute, Warnings warnings) {
    if (Strings.strip(attribute).equalsIgnoreCase("none")) {
      return new FallbackLanguages(Lists.of(), true);
    }
    List<Language> languages = Language.parseList("fallbackLang", attribute, warnings);
    return languages.isEmpty() ? null : new FallbackLanguages(languages, false);
  }

  // Written out: on Java 17 a record's own equals and hashCode pin its class loader.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FallbackLanguages that
        && none == that.none
        && languages.equals(that.languages);
  }

  @Override
  public int hashCode() {
    return languages.hashCode();
  }
}
