package org.jspi18n.internal.resolve;

import java.text.NumberFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;

/** Chooses the locale for the numbers and dates in a bundle's text, as {@code fmt:message} does. */
final class BundleFormats {
  /** The languages that have a file of their own. To JSTL, a root file has no language. */
  private final Language[] translations;

  /** Loaded only when a visitor needs it, since that takes a moment. */
  private static final class Jdk {
    static final Set<Language> LOCALES =
        Stream.of(NumberFormat.getAvailableLocales())
            .map(Language::from)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
  }

  BundleFormats(List<DictionarySource> dictionaries) {
    boolean anyBundle = dictionaries.stream().anyMatch(DictionarySource::hasRootBundle);
    translations =
        dictionaries.stream()
            .filter(dictionary -> !anyBundle || dictionary.hasRootBundle())
            .flatMap(dictionary -> dictionary.languages().stream())
            .distinct()
            .toArray(Language[]::new);
  }

  /**
   * The first wish that has a translation, else JSTL's fallback locale if that has one, else the
   * first wish that the JDK has formats for. Null where the labels' own locale serves.
   *
   * @param wishes the application's locale, or else the browser's languages
   * @param printed the labels' language
   */
  @Nullable Language choose(List<Language> wishes, Language printed, @Nullable Language fallback) {
    for (Language wish : wishes) {
      if (isTranslated(wish)) {
        return inLanguage(wish, printed);
      }
    }
    if (fallback != null && isTranslated(fallback)) {
      return inLanguage(fallback, printed);
    }
    for (Language wish : wishes) {
      Language known = wish.code().equals(printed.code()) ? Cldr.nearest(wish) : inJdk(wish);
      if (known != null) {
        return known;
      }
    }
    return fallback == null ? null : inJdk(fallback);
  }

  boolean isTranslated(Language wish) {
    for (Language translation : translations) {
      if (translation.code().equals(wish.code())
          && (translation.region().isEmpty() || translation.region().equals(wish.region()))) {
        return true;
      }
    }
    return false;
  }

  /** Where JSTL would print another translation than the labels do, its formats would not fit. */
  private static @Nullable Language inLanguage(Language wish, Language printed) {
    return wish.code().equals(printed.code()) ? Cldr.nearest(wish) : null;
  }

  private static @Nullable Language inJdk(Language wish) {
    Language known = Cldr.nearest(wish);
    if (known == null || Jdk.LOCALES.contains(known)) {
      return known;
    }
    Language bare = Language.parse(known.code());
    return Jdk.LOCALES.contains(bare) ? bare : null;
  }
}
