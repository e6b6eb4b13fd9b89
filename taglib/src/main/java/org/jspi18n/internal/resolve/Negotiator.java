package org.jspi18n.internal.resolve;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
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
  private static final int LONGEST_REMEMBERED = 128;

  /**
   * What a header comes to.
   *
   * @param accepted its languages, the most wanted first
   * @param resolver all dictionaries in the language that serves it best
   * @param byLocale what it comes to together with each locale that the application has set
   */
  public record Result(
      List<Language> accepted, MessageResolver resolver, BoundedCache<Object, Decision> byLocale) {
    /** The language whose formats serve another: en-GB for en, if the visitor is British. */
    public Language formatsFor(Language language) {
      return language.region().isEmpty()
          ? SupportedLanguages.inVisitorsRegion(language, accepted)
          : language;
    }
  }

  /**
   * The language of a request.
   *
   * @param wish the application's locale, if it has set one
   * @param withBundleFormats the resolver as {@link #withBundleFormats} changes it; null if that
   *     depends on JSTL's fallback locale, which may differ for each page
   */
  public record Decision(
      @Nullable Language wish,
      List<Language> wishes,
      MessageResolver resolver,
      @Nullable MessageResolver withBundleFormats) {}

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
    return header.length() <= LONGEST_REMEMBERED
        ? results.get(header, negotiation)
        : answer(header);
  }

  /** Takes the application's Locale or tag if that is supported, and else the header's language. */
  public Decision decide(Result header, @Nullable Object locale) {
    Object key = locale == null ? "" : locale;
    Decision known = header.byLocale().get(key);
    if (known != null) {
      return known;
    }
    Language wish = Language.from(locale);
    List<Language> wishes = wish != null ? Lists.of(wish) : header.accepted();
    MessageResolver followed = follow(wish);
    MessageResolver served =
        followed != null || wish == null ? followed : serve(wish, header::formatsFor);
    MessageResolver resolver = served != null ? served : header.resolver();
    boolean settled = wishes.stream().anyMatch(bundleFormats::isTranslated);
    Decision decision =
        new Decision(
            wish, wishes, resolver, settled ? withBundleFormats(resolver, wishes, null) : null);
    // A page may make its locale of what a visitor has sent.
    boolean remember =
        (key instanceof Locale || key instanceof String)
            && key.toString().length() <= LONGEST_REMEMBERED;
    return remember ? header.byLocale().put(key, decision) : decision;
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
      MessageResolver resolver, List<Language> wishes, @Nullable Language fallbackLocale) {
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
        snapshot.resolver(language, SupportedLanguages.inVisitorsRegion(language, accepted)),
        new BoundedCache<>(16));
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
