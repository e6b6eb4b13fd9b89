package org.jspi18n.internal.servlet;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.jsp.PageContext;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.MessageResolver;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.internal.resolve.Snapshot;
import org.jspi18n.internal.servlet.LanguageHeaders.Evidence;
import org.jspi18n.internal.support.Warnings;

/**
 * One request's state: its snapshot of the dictionaries, its language and its innermost scope. It
 * is a request attribute, which includes and tag files see.
 */
public final class RequestContext {
  /** Distinct per copy of the library, since one webapp can include another's page. */
  private static final String ATTRIBUTE =
      (RequestContext.class.getName() + System.identityHashCode(RequestContext.class)).intern();

  private final HttpServletRequest request;
  private final Snapshot snapshot;
  private final LocaleWatch watch = new LocaleWatch();
  private final JstlLocale jstl;
  private final RequestLanguage language;

  private @Nullable LanguageHeaders headers;
  private @Nullable Scope root;
  private @Nullable OpenScope innermost;

  /** The last page's charset if that is Unicode, with the page's servlet. Any other may change. */
  private @Nullable PageCharset unicode;

  private @Nullable Object unicodeIn;

  private RequestContext(HttpServletRequest request, Snapshot snapshot) {
    this.request = request;
    this.snapshot = snapshot;
    this.jstl = new JstlLocale(request);
    this.language = new RequestLanguage(snapshot, request, jstl);
  }

  /** The request's context, made now if need be. */
  public static RequestContext of(ServletRequest request) {
    RequestContext context = existing(request);
    if (context == null) {
      context =
          new RequestContext(
              (HttpServletRequest) request,
              WebappEngine.of(request.getServletContext()).snapshot());
      request.setAttribute(ATTRIBUTE, context);
    }
    return context;
  }

  /** The same. The page remembers it, since a page's attributes are much quicker to read. */
  public static RequestContext of(PageContext page) {
    if (page.getAttribute(ATTRIBUTE) instanceof RequestContext context) {
      return context;
    }
    RequestContext context = of(page.getRequest());
    page.setAttribute(ATTRIBUTE, context);
    return context;
  }

  static @Nullable RequestContext existing(ServletRequest request) {
    return (RequestContext) request.getAttribute(ATTRIBUTE);
  }

  /** The scope that a label is in. */
  public Scope current(@Nullable PageContext page) {
    return innermost != null ? innermost.scope(page) : announcedRoot(page);
  }

  /** The scope that a new one extends, if that names its own language. */
  public Scope enclosing(PageContext page, Language own) {
    if (innermost != null) {
      return innermost.scope(page);
    }
    headers(page.getResponse()).announce(own, Evidence.SCOPE_LANGUAGE, page);
    return root(page);
  }

  /** Makes a language the visitor's choice, and has the response remember it. */
  public boolean choose(List<String> tags, HttpServletResponse response) {
    watch.forget();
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

  /** What the page's output must be fitted to. */
  public PageCharset charset(PageContext page) {
    return unicode != null && page.getPage() == unicodeIn ? unicode : lookAtCharset(page);
  }

  private PageCharset lookAtCharset(PageContext page) {
    PageCharset charset =
        new PageCharset((HttpServletRequest) page.getRequest(), page.getResponse(), warnings());
    unicode = charset.isUnicode() ? charset : null;
    unicodeIn = page.getPage();
    return charset;
  }

  /** Fits what EL gives. Behind the filter, {@code requestScope.i18n} does not know its page. */
  String fit(String output, Escape escape, @Nullable PageContext page) {
    if (page != null) {
      return charset(page).fit(output, escape);
    }
    return headers == null
        ? output
        : new PageCharset(request, headers.response(), warnings()).fit(output, escape);
  }

  private Warnings warnings() {
    return snapshot.engine().pageWarnings();
  }

  /** Reads the parameter and the cookie, once, for the filter. */
  LanguageHeaders startFiltering(HttpServletResponse response) {
    if (!language.isFiltered()) {
      Settings settings = snapshot.engine().settings();
      watch.forget();
      language.startFiltering();
      headers(response).startFiltering(response, !settings.cookie().isEmpty());
      if (!language.isChosen()
          && !choose(Query.of(request).values(settings.parameter()), response)) {
        language.choose(LanguageCookie.values(request, settings.cookie()));
      }
    }
    return headers(response);
  }

  /** An error page gets the request without the filter's wrapper, and JSTL must still agree. */
  void leaveLocaleForJstl() {
    if (innermost == null) {
      jstl.overlay(root(null).resolver().locale(), null);
    }
  }

  /** The request's own scope. It cannot change while a scope has put its language in JSTL's way. */
  Scope root(@Nullable PageContext page) {
    if (root == null || innermost == null || innermost.followsRequest()) {
      MessageResolver resolver = language.resolver(page);
      if (root == null || root.resolver() != resolver) {
        root = new Scope(this, resolver, null);
        watch.forget();
      }
    }
    return root;
  }

  /** The same for a caller that prints in its language, as the headers must then say. */
  Scope announcedRoot(@Nullable PageContext page) {
    return root != null && page != null && watch.isUnchanged(page) ? root : decideAndAnnounce(page);
  }

  private Scope decideAndAnnounce(@Nullable PageContext page) {
    Scope scope = root(page);
    LanguageHeaders known = headers != null || page == null ? headers : headers(page.getResponse());
    if (known != null) {
      known.announce(scope.resolver().language(), Evidence.REQUEST_LANGUAGE_USED, page);
    }
    if (page != null) {
      watch.remember(page, request);
    }
    return scope;
  }

  @Nullable Scope lastRoot() {
    return root;
  }

  /** What {@code i18n} is at this point of a page. */
  ElScope elScope(@Nullable PageContext page) {
    return new ElScope(this, innermost, page);
  }

  boolean isLanguageChosen() {
    return language.isChosen();
  }

  boolean isFiltered() {
    return language.isFiltered();
  }

  @Nullable OpenScope innermost() {
    return innermost;
  }

  void innermost(@Nullable OpenScope scope) {
    innermost = scope;
  }

  LocaleWatch watch() {
    return watch;
  }

  JstlLocale jstl() {
    return jstl;
  }

  /** The request as it was before the filter wrapped it. */
  HttpServletRequest request() {
    return request;
  }

  private LanguageHeaders headers(ServletResponse response) {
    if (headers == null) {
      headers = new LanguageHeaders(request, response, snapshot);
    }
    return headers;
  }
}
