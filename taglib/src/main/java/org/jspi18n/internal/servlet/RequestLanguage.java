package org.jspi18n.internal.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.jsp.PageContext;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.BrowserLocale;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.resolve.Negotiator;
import org.jspi18n.internal.resolve.Snapshot;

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
      derived = derive(locale, page);
      derivedFrom = locale;
    }
    return derived;
  }

  private MessageResolver derive(@Nullable Object locale, @Nullable PageContext page) {
    Negotiator negotiator = snapshot.negotiator();
    // Until a locale is chosen, a framework goes by the request's.
    boolean passedOn = locale == null && snapshot.engine().settings().followFramework();
    Negotiator.Decision decision =
        negotiator.decide(negotiation(), passedOn ? request.getLocale() : locale);
    // Without the filter, JSTL chooses a locale by itself.
    MessageResolver resolver = filtered ? decision.resolver() : decision.withBundleFormats();
    if (resolver == null) {
      Object fallback =
          JstlSetting.FALLBACK_LOCALE.find(
              page, request, application.sessions(), application.context());
      resolver =
          negotiator.withBundleFormats(
              decision.resolver(), decision.wishes(), Language.from(fallback));
    }
    return passedOn ? resolver : negotiator.formattedAs(resolver, decision.wish());
  }

  /** The language whose formats serve one that a page names. */
  Language formatsFor(Language language) {
    return negotiation().formatsFor(language);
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
