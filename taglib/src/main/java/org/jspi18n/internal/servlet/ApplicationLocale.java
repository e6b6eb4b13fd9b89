package org.jspi18n.internal.servlet;

import jakarta.servlet.jsp.PageContext;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.framework.FrameworkLocale;

/** The locale that the application has set for a request, through JSTL or its framework. */
final class ApplicationLocale {
  private final RequestSettings settings;
  private final JstlLocale jstl;
  private final FrameworkLocale framework;

  ApplicationLocale(RequestSettings settings, JstlLocale jstl, FrameworkLocale framework) {
    this.settings = settings;
    this.jstl = jstl;
    this.framework = framework;
  }

  /**
   * A Locale or a tag; null if the application leaves it to the browser. It may change between any
   * two labels, so each label asks.
   */
  @Nullable Object find(@Nullable PageContext page) {
    framework.update(page);
    Object locale = jstl.ofApplication(page);
    if (locale != null && !framework.hasPassedOn(locale)) {
      return locale;
    }
    locale = settings.locale.inSession();
    if (locale == null) {
      locale = framework.choice(settings.session());
    }
    // In Spring's views JSTL itself never gets as far as the application's scope.
    return locale != null || framework.isSpring() ? locale : settings.locale.inApplication();
  }
}
