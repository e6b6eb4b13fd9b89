package org.jspi18n.internal.servlet;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.jsp.PageContext;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.framework.FrameworkLocale;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.http.RequestSession;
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

  private final WebappState webapp;

  /** That of a webapp which the request has been through before, if they share the library. */
  private final @Nullable RequestContext earlier;

  private final HttpServletRequest request;
  private final RequestSession session;
  private final Snapshot snapshot;
  private final LocaleWatch watch;
  private final JstlLocale jstl;
  private final RequestLanguage language;

  private @Nullable LanguageHeaders headers;
  private @Nullable Scope root;
  private @Nullable OpenScope innermost;

  /**
   * The servlet of the last page, if that is sent in Unicode. Another charset is not remembered,
   * since the page may still change it.
   */
  private @Nullable Object unicodePage;

  private RequestContext(
      HttpServletRequest request, WebappState webapp, @Nullable RequestContext earlier) {
    this.webapp = webapp;
    this.earlier = earlier;
    this.request = request;
    this.session = new RequestSession(request);
    this.snapshot = webapp.engine().snapshot();
    this.jstl = new JstlLocale(request);
    FrameworkLocale framework = new FrameworkLocale(webapp.frameworks(), request, warnings());
    this.watch = new LocaleWatch(session, framework);
    this.language =
        new RequestLanguage(
            snapshot, request, new ApplicationLocale(jstl, framework, session, webapp.context()));
  }

  /** The request's context in the webapp that it is in, made now if need be. */
  public static RequestContext of(ServletRequest request) {
    ServletContext application = request.getServletContext();
    if (application != null) {
      return of(request, WebappState.of(application));
    }
    // On an async thread, Jetty's request has left its webapp.
    RequestContext context = latest(request);
    while (context != null && context.earlier != null) {
      context = context.earlier;
    }
    return of(
        request,
        context != null
            ? context.webapp
            : WebappState.at(((HttpServletRequest) request).getRequestURI()));
  }

  /** The same. The page remembers it, since a page's attributes are much quicker to read. */
  public static RequestContext of(PageContext page) {
    if (page.getAttribute(ATTRIBUTE) instanceof RequestContext context) {
      return context;
    }
    RequestContext context = of(page.getRequest(), WebappState.of(page.getServletContext()));
    page.setAttribute(ATTRIBUTE, context);
    return context;
  }

  private static RequestContext of(ServletRequest request, WebappState webapp) {
    RequestContext latest = latest(request);
    for (RequestContext context = latest; context != null; context = context.earlier) {
      if (context.webapp == webapp) {
        if (context.session.askThrough((HttpServletRequest) request)) {
          context.watch.forget();
        }
        return context;
      }
    }
    RequestContext context = new RequestContext((HttpServletRequest) request, webapp, latest);
    request.setAttribute(ATTRIBUTE, context);
    return context;
  }

  private static @Nullable RequestContext latest(ServletRequest request) {
    return (RequestContext) request.getAttribute(ATTRIBUTE);
  }

  /** Passes on the container's news that one of the request's attributes has changed. */
  static void attributeChanged(ServletRequest request) {
    for (RequestContext each = latest(request); each != null; each = each.earlier) {
      each.watch.requestAttributeChanged();
    }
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
      headers(response)
          .setCookie(LanguageCookie.header(cookie, match, webapp.path(), request.isSecure()));
    }
    return match != null;
  }

  /** The language whose formats serve one that a page names. */
  public Language formatsFor(Language named) {
    return language.formatsFor(named);
  }

  public @Nullable ZoneId timeZone(@Nullable PageContext page) {
    return JstlSetting.asZone(JstlSetting.TIME_ZONE.find(page, request, session, webapp.context()));
  }

  /** Whether the page is known to need no {@link #charset}. Every label asks. */
  public boolean sendsUnicode(PageContext page) {
    return page.getPage() == unicodePage;
  }

  /** What the page's output must be fitted to. */
  public PageCharset charset(PageContext page) {
    PageCharset charset =
        new PageCharset((HttpServletRequest) page.getRequest(), page.getResponse(), warnings());
    unicodePage = charset.isUnicode() ? page.getPage() : null;
    return charset;
  }

  /** As {@link PageCharset#fit}. Behind the filter, {@code requestScope.i18n} has no page. */
  public String fit(String output, Escape escape, @Nullable PageContext page) {
    if (page != null) {
      return sendsUnicode(page) ? output : charset(page).fit(output, escape);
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

  /**
   * Stores the labels' locale for JSTL as the request leaves the filter. An error page, or a filter
   * before ours, gets the request without our wrapper, which has supplied it until now. After a
   * static file nothing is stored, since deciding the language would read the session.
   */
  void leaveLocaleForJstl(boolean pageMayFollow) {
    if (innermost == null && (pageMayFollow || root != null || language.isChosen())) {
      jstl.overlay(root(null).resolver().locale(), null);
    }
  }

  /**
   * What JSTL finds as its locale in the request, behind the filter. It is null if a later filter
   * may have a session that we cannot see yet. JSTL then looks in that session itself, and after
   * that calls {@code request.getLocale()}.
   */
  @Nullable Locale localeForJstl() {
    Locale locale = root(null).resolver().locale();
    return language.isTheBrowsers() && session.mayBeHidden() ? null : locale;
  }

  /** The application's own variable {@code i18n} in the session or the webapp, or null. */
  @Nullable Object variableBeyondRequest() {
    Object inSession = session.attribute(ElScope.NAME);
    return inSession != null ? inSession : webapp.context().getAttribute(ElScope.NAME);
  }

  /**
   * The scope outside all tags, in the request's language. Inside a scope that has a {@code lang}
   * it is not decided again, since JSTL's locale is then that scope's and not the application's.
   */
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

  /** The same for a caller that is about to print in that language, so it also sets the headers. */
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
      watch.remember(page);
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

  WebappState webapp() {
    return webapp;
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
