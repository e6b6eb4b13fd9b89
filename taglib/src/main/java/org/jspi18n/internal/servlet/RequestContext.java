package org.jspi18n.internal.servlet;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.jsp.PageContext;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.internal.resolve.Snapshot;
import org.jspi18n.internal.servlet.LanguageHeaders.Evidence;

/**
 * One request's state: its edition of the dictionaries, its language and its innermost scope. It is
 * a request attribute, which includes and tag files see.
 */
public final class RequestContext {
  /** Distinct per copy of the library, since one webapp can include another's page. */
  private static final String ATTRIBUTE =
      (RequestContext.class.getName() + System.identityHashCode(RequestContext.class)).intern();

  private final HttpServletRequest request;
  private final Snapshot snapshot;
  private final RequestLanguage language;

  private @Nullable LanguageHeaders headers;
  private @Nullable Scope root;
  private @Nullable Scope innermost;
  private @Nullable Locale leftForJstl;

  private RequestContext(HttpServletRequest request, Snapshot snapshot) {
    this.request = request;
    this.snapshot = snapshot;
    this.language = new RequestLanguage(snapshot, request);
  }

  /** The request's visit, begun now if need be. */
  public static RequestContext of(ServletRequest request) {
    if (request.getAttribute(ATTRIBUTE) instanceof RequestContext context) {
      return context;
    }
    RequestContext context =
        new RequestContext(
            (HttpServletRequest) request, WebappEngine.of(request.getServletContext()).snapshot());
    request.setAttribute(ATTRIBUTE, context);
    return context;
  }

  /** The scope that a label is in. Outside any, the response is now known to be translated. */
  public Scope current(@Nullable PageContext page) {
    if (innermost != null) {
      return innermost;
    }
    Scope scope = root(page);
    announce(scope.resolver().language(), Evidence.REQUEST_LANGUAGE_USED, page);
    return scope;
  }

  /** The scope that a new one extends, if that names its own language. */
  public Scope enclosing(PageContext page, Language own) {
    if (innermost != null) {
      return innermost;
    }
    announce(own, Evidence.SCOPE_LANGUAGE, page);
    return root(page);
  }

  /** Makes a language the visitor's choice, and has the response remember it. */
  public boolean choose(List<String> tags, HttpServletResponse response) {
    Language match = language.choose(tags);
    String cookie = snapshot.engine().settings().cookie();
    if (match != null && !cookie.isEmpty()) {
      headers(response).setCookie(LanguageCookie.header(request, cookie, match));
    }
    return match != null;
  }

  /** The language whose formats serve one that a page names. */
  public Language formatsFor(Language named) {
    return language.formatsFor(named);
  }

  public @Nullable ZoneId timeZone(@Nullable PageContext page) {
    return JstlSetting.timeZone(page, request);
  }

  /** Reads the parameter and the cookie, once, for the filter. */
  LanguageHeaders startFiltering(HttpServletResponse response) {
    if (headers != null) {
      return headers;
    }
    Settings settings = snapshot.engine().settings();
    LanguageHeaders filtered = new LanguageHeaders(response, !settings.cookie().isEmpty());
    headers = filtered;
    if (!choose(Query.of(request).values(settings.parameter()), response)) {
      language.choose(LanguageCookie.values(request, settings.cookie()));
    }
    if (request.getAttribute(ElScope.ATTRIBUTE) == null) {
      request.setAttribute(ElScope.ATTRIBUTE, new ElScope(this, null, null));
    }
    return filtered;
  }

  /** An error page gets the request without the filter's wrapper, and JSTL must still agree. */
  void leaveLocaleForJstl() {
    if (innermost == null) {
      // A copy, by whose identity it is told from a locale that the application sets.
      Locale locale = (Locale) root(null).resolver().locale().clone();
      request.setAttribute(JstlSetting.LOCALE.inRequest, locale);
      leftForJstl = locale;
    }
  }

  /** The request's own language. It cannot change while a scope has set JSTL's locale. */
  Scope root(@Nullable PageContext page) {
    if (root == null || innermost == null) {
      MessageResolver resolver = language.resolver(page, leftForJstl);
      if (root == null || root.resolver() != resolver) {
        root = new Scope(this, resolver, null);
      }
    }
    return root;
  }

  @Nullable Scope innermost() {
    return innermost;
  }

  void innermost(@Nullable Scope scope) {
    innermost = scope;
  }

  /** The request as it was before the filter wrapped it. */
  HttpServletRequest request() {
    return request;
  }

  private void announce(Language pageLanguage, Evidence reason, @Nullable PageContext page) {
    if (page != null) {
      headers(page.getResponse()).announce(pageLanguage, reason, page.getRequest());
    } else if (headers != null) {
      headers.announce(pageLanguage, reason, request);
    }
  }

  private LanguageHeaders headers(ServletResponse response) {
    if (headers == null) {
      // An included page's own response ignores headers.
      ServletResponse real = response;
      while (real instanceof ServletResponseWrapper wrapper) {
        real = wrapper.getResponse();
      }
      headers = new LanguageHeaders((HttpServletResponse) real, false);
    }
    return headers;
  }
}
