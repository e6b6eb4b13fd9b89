package org.jspi18n.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.language.Language;
import org.jspi18n.support.Warnings;

/**
 * A scope's {@code fallbackLang}.
 *
 * @param none whether the default language is left out, and missing terms print nothing
 */
public record Fallback(List<Language> languages, boolean none) {
  static final Fallback UNSET = new Fallback(List.of(), false);

  /** Null if the attribute names no language, so that the enclosing scope's holds. */
  public static @Nullable Fallback parse(String attribute, Warnings warnings) {
    if (attribute.strip().equalsIgnoreCase("none")) {
      return new Fallback(List.of(), true);
    }
    List<Language> languages = Language.parseList("fallbackLang", attribute, warnings);
    return languages.isEmpty() ? null : new Fallback(languages, false);
  }

  // Written out: on Java 17 a record's own equals and hashCode pin its class loader.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fallback that && none == that.none && languages.equals(that.languages);
  }

  @Override
  public int hashCode() {
    return languages.hashCode();
  }
}
