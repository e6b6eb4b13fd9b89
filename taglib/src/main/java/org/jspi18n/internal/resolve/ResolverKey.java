package org.jspi18n.internal.resolve;

import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Strings;

/**
 * Everything about a scope that decides which texts it gives.
 *
 * @param formats the language with the visitor's own region, for numbers and dates
 * @param bundleFormats the locale for the numbers and dates in a bundle's text
 * @param section empty at the top level
 */
public record ResolverKey(
    DictionaryList dictionaries,
    Language language,
    Language formats,
    Language bundleFormats,
    FallbackLanguages fallback,
    String section) {
  private static final int LONGEST_SECTION = 1024;

  /** A key whose bundles are formatted in the locale that JSTL is given. */
  public ResolverKey(
      DictionaryList dictionaries,
      Language language,
      Language formats,
      FallbackLanguages fallback,
      String section) {
    this(dictionaries, language, formats, jstlLanguage(language, formats), fallback, section);
  }

  /**
   * The locale to give JSTL. For en it is the visitor's en-GB, for its formats. For en-US it stays
   * en-US, or JSTL would not find the bundle for en_US.
   */
  static Language jstlLanguage(Language language, Language formats) {
    return language.tag().equals(language.code()) ? formats : language.withVariantOf(formats);
  }

  public ResolverKey using(DictionaryList inner) {
    return new ResolverKey(
        inner.before(dictionaries), language, formats, bundleFormats, fallback, section);
  }

  public ResolverKey in(Language newLanguage, Language newFormats) {
    return new ResolverKey(dictionaries, newLanguage, newFormats, fallback, section);
  }

  public ResolverKey inLanguageOf(ResolverKey other) {
    return new ResolverKey(
        dictionaries, other.language, other.formats, other.bundleFormats, fallback, section);
  }

  public ResolverKey withBundleFormats(Language locale) {
    return new ResolverKey(dictionaries, language, formats, locale, fallback, section);
  }

  /** The same texts, formatted in the calendar, digits and so on that a locale asks for. */
  ResolverKey formattedAs(Language locale) {
    return new ResolverKey(
        dictionaries,
        language,
        formats.withVariantOf(locale),
        bundleFormats.withVariantOf(locale),
        fallback,
        section);
  }

  /** The same key if there is no new fallback. */
  public ResolverKey fallingBackTo(@Nullable FallbackLanguages newFallback) {
    return newFallback == null
        ? this
        : new ResolverKey(dictionaries, language, formats, bundleFormats, newFallback, section);
  }

  /** An empty name keeps the section, and {@code @} returns to the top level. */
  public ResolverKey inSection(String name) {
    String stripped = Strings.strip(name);
    // Resolvers are cached, and the name may be a visitor's.
    boolean topLevel = stripped.equals("@") || stripped.length() > LONGEST_SECTION;
    return stripped.isEmpty()
        ? this
        : new ResolverKey(
            dictionaries, language, formats, bundleFormats, fallback, topLevel ? "" : stripped);
  }

  // Written out: on Java 17 a record's own equals and hashCode pin its class loader.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResolverKey that
        && dictionaries.equals(that.dictionaries)
        && language.equals(that.language)
        && formats.equals(that.formats)
        && bundleFormats.equals(that.bundleFormats)
        && fallback.equals(that.fallback)
        && section.equals(that.section);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * (31 * dictionaries.hashCode() + language.hashCode()) + fallback.hashCode())
        + section.hashCode()
        + 31 * bundleFormats.hashCode()
        + formats.hashCode();
  }
}
