package org.jspi18n.internal.servlet;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.jsp.PageContext;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.framework.FrameworkLocale;
import org.jspi18n.internal.http.Sessions;
import org.jspi18n.internal.support.Warnings;

/** The locale that the application has set for a request, through JSTL or its framework. */
final class ApplicationLocale {
  private final HttpServletRequest request;
  private final JstlLocale jstl;
  private final FrameworkLocale framework;
  private final ServletContext application;

  ApplicationLocale(HttpServletRequest request, JstlLocale jstl, Warnings warnings) {
    this.request = request;
    this.jstl = jstl;
    this.framework = new FrameworkLocale(request, warnings);
    this.application = request.getServletContext();
  }

  /** A Locale or a tag; null if the application leaves it to the browser. */
  @Nullable Object find(@Nullable PageContext page) {
    framework.update(page);
    Object locale = jstl.ofApplication(page);
    if (locale != null && !framework.hasPassedOn(locale)) {
      return locale;
    }
    HttpSession session = request.getSession(false);
    locale = Sessions.attribute(session, JstlSetting.LOCALE.inSession);
    if (locale == null) {
      locale = framework.choice(session);
    }
    // In Spring's views JSTL itself never gets as far as the application's scope.
    return locale != null || framework.isSpring()
        ? locale
        : JstlSetting.LOCALE.forApplication(application);
  }
}
