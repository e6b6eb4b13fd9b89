package org.jspi18n.internal.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.jsp.PageContext;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.BrowserLocale;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.SupportedLanguages;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.resolve.Negotiator;
import org.jspi18n.internal.resolve.Snapshot;
import org.jspi18n.internal.support.Lists;

/**
 * Decides a request's language: the visitor's choice, then the application's locale, then {@code
 * Accept-Language}, then the default.
 */
final class RequestLanguage {
  private final Snapshot snapshot;
  private final HttpServletRequest request;
  private final ApplicationLocale application;

  private Negotiator.@Nullable Result negotiation;
  private @Nullable MessageResolver chosen;
  private boolean filtered;

  // An application may set its locale at any time, so this holds only while that stays the same.
  private @Nullable MessageResolver derived;
  private @Nullable Object derivedFrom;

  RequestLanguage(Snapshot snapshot, HttpServletRequest request, ApplicationLocale application) {
    this.snapshot = snapshot;
    this.request = request;
    this.application = application;
  }

  /** Takes the first supported tag as the visitor's choice, and returns its match; or null. */
  @Nullable Language choose(List<String> tags) {
    for (String tag : tags) {
      MessageResolver resolver = serve(Language.parse(tag));
      if (resolver != null) {
        chosen = resolver;
        return resolver.language();
      }
    }
    return null;
  }

  boolean isChosen() {
    return chosen != null;
  }

  /** Whether the last {@link #resolver} was that of a header that the browser has sent. */
  boolean isTheBrowsers() {
    return chosen == null && derivedFrom == null && !negotiation().accepted().isEmpty();
  }

  /** From now on the filter gives JSTL the labels' locale. */
  void startFiltering() {
    filtered = true;
    derived = null;
  }

  boolean isFiltered() {
    return filtered;
  }

  /** All dictionaries in the request's language. */
  MessageResolver resolver(@Nullable PageContext page) {
    if (chosen != null) {
      return chosen;
    }
    Object locale = application.find(page, picked -> serve(Language.from(picked)) != null);
    if (derived == null || !Objects.equals(locale, derivedFrom)) {
      Language wish = Language.from(locale);
      derived = snapshot.negotiator().formattedAs(derive(wish, page), wish);
      derivedFrom = locale;
    }
    return derived;
  }

  private MessageResolver derive(@Nullable Language wish, @Nullable PageContext page) {
    MessageResolver followed = snapshot.negotiator().follow(wish != null ? wish : passedOn());
    MessageResolver served = followed != null ? followed : serve(wish);
    MessageResolver resolver = served != null ? served : negotiation().resolver();
    // Without the filter, JSTL chooses a locale by itself.
    return filtered
        ? resolver
        : snapshot
            .negotiator()
            .withBundleFormats(
                resolver,
                wish != null ? Lists.of(wish) : negotiation().accepted(),
                () ->
                    Language.from(
                        JstlSetting.FALLBACK_LOCALE.find(
                            page, request, application.sessions(), application.context())));
  }

  /** What a framework goes by until a locale is chosen, if labels are to do the same. */
  private @Nullable Language passedOn() {
    return snapshot.engine().settings().followFramework()
        ? Language.from(request.getLocale())
        : null;
  }

  /** The language whose formats serve one that a page names: en-GB for en, if the visitor is. */
  Language formatsFor(Language language) {
    return language.region().isEmpty()
        ? SupportedLanguages.inVisitorsRegion(language, negotiation().accepted())
        : language;
  }

  private @Nullable MessageResolver serve(@Nullable Language wish) {
    return wish == null ? null : snapshot.negotiator().serve(wish, this::formatsFor);
  }

  private Negotiator.Result negotiation() {
    if (negotiation == null) {
      negotiation = snapshot.negotiator().negotiate(BrowserLocale.header(request));
    }
    return negotiation;
  }
}
