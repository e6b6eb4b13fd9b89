package org.jspi18n.internal.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.jsp.PageContext;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.SupportedLanguages;
import org.jspi18n.internal.resolve.DebugLanguages;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.resolve.Negotiator;
import org.jspi18n.internal.resolve.Snapshot;
import org.jspi18n.internal.support.Lists;

/**
 * Decides a request's language: the visitor's choice, then the application's JSTL locale, then
 * {@code Accept-Language}, then the default.
 */
final class RequestLanguage {
  private final Snapshot snapshot;
  private final HttpServletRequest request;

  private final @Nullable Object applicationLocale;

  private Negotiator.@Nullable Result negotiation;
  private @Nullable MessageResolver chosen;

  // An application may set its locale at any time, so this holds only while that stays the same.
  private @Nullable MessageResolver derived;
  private @Nullable Object derivedFrom;

  RequestLanguage(Snapshot snapshot, HttpServletRequest request) {
    this.snapshot = snapshot;
    this.request = request;
    this.applicationLocale = JstlSetting.LOCALE.forApplication(request.getServletContext());
  }

  /** Takes the first supported tag as the visitor's choice, and returns its match; or null. */
  @Nullable Language choose(List<String> tags) {
    for (String tag : tags) {
      Language wish = Language.parse(tag);
      MessageResolver resolver = wish == null ? null : serve(wish);
      if (resolver != null) {
        chosen = resolver;
        return resolver.language();
      }
    }
    return null;
  }

  /** All dictionaries in the request's language, leaving out a JSTL locale that is our own. */
  MessageResolver resolver(@Nullable PageContext page, @Nullable Locale ours) {
    if (chosen != null) {
      return chosen;
    }
    Object set = JstlSetting.LOCALE.forVisitor(page, request, ours);
    Object locale = set != null ? set : applicationLocale;
    if (derived == null || !Objects.equals(locale, derivedFrom)) {
      Language wish = Language.from(locale);
      MessageResolver served = wish == null ? null : serve(wish);
      derived = served != null ? served : negotiation().resolver();
      derivedFrom = locale;
    }
    return derived;
  }

  /** The language whose formats serve one that a page names: en-GB for en, if the visitor is. */
  Language formatsFor(Language language) {
    return language.region().isEmpty()
        ? SupportedLanguages.inVisitorsRegion(language, negotiation().accepted())
        : language;
  }

  private @Nullable MessageResolver serve(Language wish) {
    if (DebugLanguages.includes(wish, snapshot.engine().settings())) {
      return snapshot.resolver(wish, wish);
    }
    Language match = snapshot.supported().match(wish);
    if (match == null) {
      return null;
    }
    Language formats =
        wish.region().isEmpty()
            ? formatsFor(match)
            : SupportedLanguages.inVisitorsRegion(match, Lists.of(wish));
    return snapshot.resolver(match, formats);
  }

  private Negotiator.Result negotiation() {
    if (negotiation == null) {
      Enumeration<String> headers = request.getHeaders("Accept-Language");
      String header = "";
      while (headers != null && headers.hasMoreElements()) {
        header = header.isEmpty() ? headers.nextElement() : header + "," + headers.nextElement();
      }
      negotiation = snapshot.negotiator().negotiate(header);
    }
    return negotiation;
  }
}
