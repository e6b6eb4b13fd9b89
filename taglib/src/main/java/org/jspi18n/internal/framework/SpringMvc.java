package org.jspi18n.internal.framework;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.BrowserLocale;
import org.jspi18n.internal.http.Unwrapped;
import org.jspi18n.internal.support.Lists;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.LocaleResolver;

/** Spring MVC leaves its {@link LocaleResolver} in each request that it handles. */
public final class SpringMvc {
  private static final String RESOLVER =
      "org.springframework.web.servlet.DispatcherServlet.LOCALE_RESOLVER";

  private SpringMvc() {}

  static boolean handles(HttpServletRequest request) {
    return resolver(request) != null;
  }

  static @Nullable Locale choice(HttpServletRequest request, BrowserLocale browser) {
    LocaleResolver resolver = resolver(request);
    if (resolver == null) {
      return null;
    }
    // Spring's request may have wrappers that ours lacks, with the user or another session.
    HttpServletRequest current = currentRequest();
    HttpServletRequest asked = current != null ? current : request;
    Locale locale = resolver.resolveLocale(asked);
    Locale chosen = browser.unlessPassedOn(locale);
    if (chosen != null || !browser.isTheJvms()) {
      return chosen;
    }
    // The visitor's choice, or the application's default, may be the very object that is the JVM's.
    boolean insists =
        resolver.resolveLocale(new WithoutLocale(asked)).equals(locale)
            || isBeingRemembered(locale);
    return insists ? locale : null;
  }

  /** Whether a CookieLocaleResolver has been given the locale in this very request. */
  private static boolean isBeingRemembered(Locale locale) {
    HttpServletResponse response =
        RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
            ? current.getResponse()
            : null;
    String value = "=" + locale.toLanguageTag() + ";";
    return response != null
        && response.getHeaders("Set-Cookie").stream().anyMatch(cookie -> cookie.contains(value));
  }

  /**
   * The current request's {@code Accept-Language}, if this locale is what Spring has passed on for
   * want of a choice; else null.
   */
  public static @Nullable String headerBehind(Locale locale) {
    HttpServletRequest request = currentRequest();
    if (request == null || !handles(request)) {
      return null;
    }
    BrowserLocale browser = new BrowserLocale(Unwrapped.request(request));
    return browser.unlessPassedOn(locale) == null && choice(request, browser) == null
        ? BrowserLocale.header(request)
        : null;
  }

  private static @Nullable LocaleResolver resolver(HttpServletRequest request) {
    Object resolver = Unwrapped.request(request).getAttribute(RESOLVER);
    return resolver instanceof LocaleResolver known ? known : null;
  }

  static @Nullable HttpServletRequest currentRequest() {
    return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
        ? current.getRequest()
        : null;
  }

  /**
   * Has no locale to pass on, and keeps what a CookieLocaleResolver notes from the real request.
   */
  private static final class WithoutLocale extends HttpServletRequestWrapper {
    private static final String NOTED =
        "org.springframework.web.servlet.i18n.CookieLocaleResolver.LOCALE";

    private @Nullable Object noted;

    WithoutLocale(HttpServletRequest request) {
      super(request);
    }

    @Override
    public Locale getLocale() {
      return Locale.ROOT;
    }

    @Override
    public Enumeration<Locale> getLocales() {
      return Collections.enumeration(Lists.of(Locale.ROOT));
    }

    @Override
    public @Nullable Object getAttribute(String name) {
      return name.equals(NOTED) ? noted : super.getAttribute(name);
    }

    @Override
    public void setAttribute(String name, Object value) {
      if (name.equals(NOTED)) {
        noted = value;
      }
    }
  }
}
