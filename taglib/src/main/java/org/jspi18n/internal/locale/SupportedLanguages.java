package org.jspi18n.internal.locale;

import com.ibm.icu.util.LocaleMatcher;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;

/** The languages that a visitor can get, and which of them serves a wish best. */
public final class SupportedLanguages {
  private final List<Language> languages;
  private final Language defaultLanguage;

  /** For a visitor who did not ask for it, {@code de-informal} comes after {@code de}. */
  private final List<Language> variantsLast;

  /** Keyed by {@link Cldr#nearest}, of which there are finitely many. */
  private final Map<Language, Optional<Language>> closest = new ConcurrentHashMap<>();

  /** Without a configured default it is English if supported, else the first supported. */
  public SupportedLanguages(Collection<Language> languages, @Nullable Language configuredDefault) {
    this.languages = Lists.copyOf(languages);
    this.variantsLast =
        languages.stream()
            .sorted(Comparator.comparing(Language::hasVariant))
            .collect(Collectors.toList());
    Language preferred = configuredDefault != null ? configuredDefault : match(Language.ENGLISH);
    if (preferred != null) {
      defaultLanguage = preferred;
    } else {
      defaultLanguage = this.languages.isEmpty() ? Language.ENGLISH : this.languages.get(0);
    }
  }

  public List<Language> all() {
    return languages;
  }

  public Language defaultLanguage() {
    return defaultLanguage;
  }

  /** Loads ICU's distances between languages, which the first {@code de-AT} would wait for. */
  public void prepare() {
    closestByDistance(defaultLanguage);
  }

  /** The supported form of the wished language, in another script if need be; or null. */
  public @Nullable Language match(Language wish) {
    Language match = closeMatch(wish);
    return match != null ? match : anyForm(wish);
  }

  /** The best language for wishes in order of preference, or null if none can be served. */
  public @Nullable Language match(List<Language> wishes) {
    for (Language wish : wishes) {
      Language match = closeMatch(wish);
      if (match != null) {
        return match;
      }
    }
    // Only now another script, or CLDR's guess at the visitor's second language.
    for (Language wish : wishes) {
      Language otherScript = anyForm(wish);
      Language guess = otherScript != null ? otherScript : closestByDistance(wish);
      if (guess != null) {
        return guess;
      }
    }
    return null;
  }

  /** As ResourceBundle matches: the locale itself, else less and less of it, else the default. */
  public Language matchAsBundle(Language locale) {
    return languages.stream()
        .filter(each -> each.code().equals(locale.code()))
        .filter(each -> each.script().isEmpty() || each.script().equals(Cldr.script(locale)))
        .filter(each -> each.region().isEmpty() || each.region().equals(locale.region()))
        .filter(each -> locale.variant().startsWith(each.variant()))
        .max(Comparator.comparing(each -> each.tag().length()))
        .orElse(defaultLanguage);
  }

  private @Nullable Language closeMatch(Language wish) {
    int listed = languages.indexOf(wish);
    if (listed >= 0) {
      return languages.get(listed);
    }
    Language ofVariant = wish.hasVariant() ? withVariantOf(wish) : null;
    if (ofVariant != null) {
      return ofVariant;
    }
    Language match = closestByDistance(wish);
    if (match != null && match.code().equals(wish.code())) {
      return match;
    }
    return Cldr.nearest(wish) == null ? anyForm(wish) : null;
  }

  /** The one with the wish's variant, or with most of its start, in any region. */
  private @Nullable Language withVariantOf(Language wish) {
    for (Language shortened : FallbackChain.of(wish)) {
      for (Language language : shortened.hasVariant() ? languages : Lists.<Language>of()) {
        if (language.code().equals(wish.code()) && language.variant().equals(shortened.variant())) {
          return language;
        }
      }
    }
    return null;
  }

  private @Nullable Language anyForm(Language wish) {
    for (Language language : variantsLast) {
      if (language.code().equals(wish.code())) {
        return language;
      }
    }
    return null;
  }

  private @Nullable Language closestByDistance(Language wish) {
    Language known = Cldr.nearest(wish);
    if (known == null) {
      return null;
    }
    Optional<Language> match = closest.get(known);
    return (match != null ? match : closest.computeIfAbsent(known, this::measure)).orElse(null);
  }

  private Optional<Language> measure(Language wish) {
    List<Language> sameCode =
        variantsLast.stream()
            .filter(l -> l.code().equals(wish.code()))
            .collect(Collectors.toList());
    List<Language> plain = new ArrayList<>(sameCode);
    plain.removeIf(language -> language.withoutKeywords().hasVariant());
    return Stream.of(plain, sameCode, variantsLast)
        .map(candidates -> measure(wish, candidates))
        .filter(Optional::isPresent)
        .findFirst()
        .orElse(Optional.empty());
  }

  private static Optional<Language> measure(Language wish, List<Language> candidates) {
    LocaleMatcher.Builder matcher = LocaleMatcher.builder().setNoDefaultLocale();
    candidates.forEach(each -> matcher.addSupportedULocale(ULocale.forLanguageTag(each.tag())));
    int index =
        matcher.build().getBestMatchResult(ULocale.forLanguageTag(wish.tag())).getSupportedIndex();
    return index < 0 ? Optional.empty() : Optional.of(candidates.get(index));
  }

  /**
   * The first of the visitor's own tags that is a regional form of the language, such as en-GB for
   * en, with the language's own variant and extensions; else the language itself.
   */
  public static Language inVisitorsRegion(Language language, List<Language> wishes) {
    for (Language wish : wishes) {
      Language known = wish.code().equals(language.code()) ? Cldr.nearest(wish) : null;
      if (known != null
          && !known.region().isEmpty()
          && Cldr.script(known).equals(Cldr.script(language))) {
        return known.withVariantOf(language);
      }
    }
    return language;
  }
}
