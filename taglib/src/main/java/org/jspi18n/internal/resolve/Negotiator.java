package org.jspi18n.internal.resolve;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.AcceptLanguage;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.FallbackChain;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.SupportedLanguages;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Lists;

/**
 * Finds the language for a wish or a header. A few headers make up most requests, so it remembers.
 */
public final class Negotiator {
  private static final int LONGEST_REMEMBERED_HEADER = 128;

  /**
   * What a header comes to.
   *
   * @param accepted its languages, the most wanted first
   * @param resolver all dictionaries in the language that serves it best
   */
  public record Result(List<Language> accepted, MessageResolver resolver) {}

  private final BoundedCache<String, Result> results = new BoundedCache<>(256);
  private final Function<String, Result> negotiation = this::answer;

  private final Snapshot snapshot;
  private final BundleFormats bundleFormats;

  /** Whether any real language may be asked for, because a dictionary cannot list its own. */
  private final boolean open;

  Negotiator(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.bundleFormats = new BundleFormats(snapshot.index().all());
    this.open = snapshot.engine().settings().hasUnlistedLanguages();
  }

  /** Answers an {@code Accept-Language} header. */
  public Result negotiate(String header) {
    return header.length() <= LONGEST_REMEMBERED_HEADER
        ? results.get(header, negotiation)
        : answer(header);
  }

  /**
   * All dictionaries in the language that serves a wish; null if it is unsupported.
   *
   * @param regional gives the formats for a language, if the wish names no region
   */
  public @Nullable MessageResolver serve(Language wish, UnaryOperator<Language> regional) {
    if (DebugLanguages.includes(wish, snapshot.engine().settings())) {
      return snapshot.resolver(wish, wish);
    }
    Language match = match(wish);
    if (match == null) {
      return null;
    }
    return snapshot.resolver(
        match,
        wish.region().isEmpty()
            ? regional.apply(match)
            : SupportedLanguages.inVisitorsRegion(match, Lists.of(wish)));
  }

  /**
   * With {@code i18n.followFramework}, the language that a framework finds for a locale; else null.
   */
  public @Nullable MessageResolver follow(@Nullable Language locale) {
    Settings settings = snapshot.engine().settings();
    if (locale == null
        || !settings.followFramework()
        || DebugLanguages.includes(locale, settings)) {
      return null;
    }
    Language real = open ? Cldr.nearest(locale) : null;
    Language match = real != null ? real : snapshot.supported().matchAsBundle(locale);
    return snapshot.resolver(match, SupportedLanguages.inVisitorsRegion(match, Lists.of(locale)));
  }

  /** The same texts, with a bundle's numbers and dates as JSTL would print them for the wishes. */
  public MessageResolver withBundleFormats(
      MessageResolver resolver,
      List<Language> wishes,
      Supplier<@Nullable Language> fallbackLocale) {
    Language formats = bundleFormats.choose(wishes, resolver.language(), fallbackLocale);
    return formats == null || formats.equals(resolver.key().bundleFormats())
        ? resolver
        : snapshot.resolver(resolver.key().withBundleFormats(formats));
  }

  /**
   * The same texts, with the variant and extensions of the application's locale. Those of a
   * visitor's header or parameter only count if they name a supported language.
   */
  public MessageResolver formattedAs(MessageResolver resolver, @Nullable Language locale) {
    return locale == null || !locale.hasVariant()
        ? resolver
        : snapshot.resolver(resolver.key().formattedAs(locale));
  }

  private Result answer(String header) {
    List<Language> accepted = Lists.copyOf(AcceptLanguage.parse(header));
    Language match =
        open
            ? accepted.stream().map(this::match).filter(Objects::nonNull).findFirst().orElse(null)
            : snapshot.supported().match(accepted);
    Language language = match != null ? match : snapshot.supported().defaultLanguage();
    return new Result(
        accepted,
        snapshot.resolver(language, SupportedLanguages.inVisitorsRegion(language, accepted)));
  }

  private @Nullable Language match(Language wish) {
    Language listed = snapshot.supported().match(wish);
    Language real = open ? Cldr.nearest(wish) : null;
    // de-AT finds the texts of a listed de as well, but pt would miss those of pt-BR.
    return real != null && (listed == null || FallbackChain.of(real).contains(listed))
        ? real
        : listed;
  }
}
