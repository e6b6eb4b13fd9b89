package org.jspi18n.internal.framework;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.BrowserLocale;
import org.jspi18n.internal.http.Unwrapped;
import org.jspi18n.internal.support.Lists;

/** Spring MVC leaves its {@code LocaleResolver} in each request that it handles. */
public final class SpringMvc {
  private static final String WEB = "org.springframework.web.";
  private static final String RESOLVER = WEB + "servlet.DispatcherServlet.LOCALE_RESOLVER";

  private final Method resolveLocale;
  private final Method getAttributes;
  private final Method getRequest;

  /** Null before Spring 4.1. */
  private final @Nullable Method getResponse;

  private SpringMvc(Class<?> resolver, Class<?> holder, Class<?> attributes)
      throws NoSuchMethodException {
    resolveLocale = resolver.getMethod("resolveLocale", HttpServletRequest.class);
    getAttributes = holder.getMethod("getRequestAttributes");
    getRequest = attributes.getMethod("getRequest");
    getResponse =
        Stream.of(attributes.getMethods())
            .filter(method -> method.getName().equals("getResponse"))
            .findAny()
            .orElse(null);
  }

  static @Nullable SpringMvc in(Frameworks frameworks) {
    Class<?> resolver = frameworks.find(WEB + "servlet.LocaleResolver");
    Class<?> holder = frameworks.find(WEB + "context.request.RequestContextHolder");
    Class<?> attributes = frameworks.find(WEB + "context.request.ServletRequestAttributes");
    try {
      return resolver == null || holder == null || attributes == null
          ? null
          : new SpringMvc(resolver, holder, attributes);
    } catch (NoSuchMethodException | LinkageError otherServletApi) {
      return null;
    }
  }

  boolean handles(HttpServletRequest request) {
    return resolver(request) != null;
  }

  @Nullable Locale choice(HttpServletRequest request, BrowserLocale browser)
      throws ReflectiveOperationException {
    Object resolver = resolver(request);
    if (resolver == null) {
      return null;
    }
    // Spring's request may have wrappers that ours lacks, with the user or another session.
    HttpServletRequest current = currentRequest();
    HttpServletRequest asked = current != null ? current : request;
    Locale locale = (Locale) resolveLocale.invoke(resolver, asked);
    Locale chosen = browser.unlessPassedOn(locale);
    if (chosen != null || locale == null || !browser.isTheJvms()) {
      return chosen;
    }
    // The resolver gave the JVM's locale, which may still be a real choice. It is one if the
    // resolver also gives it for a request that has no locale to pass on.
    boolean insists =
        locale.equals(resolveLocale.invoke(resolver, new WithoutLocale(asked)))
            || isBeingRemembered(locale);
    return insists ? locale : null;
  }

  /** Whether a CookieLocaleResolver has been given the locale in this very request. */
  private boolean isBeingRemembered(Locale locale) {
    String value = "=" + locale.toLanguageTag() + ";";
    return getResponse != null
        && current(getResponse) instanceof HttpServletResponse response
        && response.getHeaders("Set-Cookie").stream().anyMatch(cookie -> cookie.contains(value));
  }

  /**
   * The current request's {@code Accept-Language}, if this locale is what Spring has passed on for
   * want of a choice; else null.
   */
  public @Nullable String headerBehind(Locale locale) {
    HttpServletRequest request = currentRequest();
    if (request == null || !handles(request)) {
      return null;
    }
    BrowserLocale browser = new BrowserLocale(Unwrapped.request(request));
    try {
      return browser.unlessPassedOn(locale) == null && choice(request, browser) == null
          ? BrowserLocale.header(request)
          : null;
    } catch (ReflectiveOperationException resolverThrew) {
      // The locale that Spring gave is all there is to go by.
      return null;
    }
  }

  private @Nullable Object resolver(HttpServletRequest request) {
    Object resolver = Unwrapped.request(request).getAttribute(RESOLVER);
    return resolveLocale.getDeclaringClass().isInstance(resolver) ? resolver : null;
  }

  @Nullable HttpServletRequest currentRequest() {
    return (HttpServletRequest) current(getRequest);
  }

  /** A property of the request that Spring is handling on this thread, if it is handling one. */
  private @Nullable Object current(Method getter) {
    try {
      Object attributes = getAttributes.invoke(null);
      return getter.getDeclaringClass().isInstance(attributes) ? getter.invoke(attributes) : null;
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("Spring does not tell its current request", failure);
    }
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
