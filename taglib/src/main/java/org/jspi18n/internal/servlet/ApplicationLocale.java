package org.jspi18n.internal.servlet;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.jsp.PageContext;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.framework.FrameworkLocale;
import org.jspi18n.internal.http.RequestSession;
import org.jspi18n.internal.http.Sessions;

/** The locale that the application has set for a request, through JSTL or its framework. */
record ApplicationLocale(
    JstlLocale jstl, FrameworkLocale framework, RequestSession sessions, ServletContext context) {
  /** A Locale or a tag; null if the application leaves it to the browser. */
  @Nullable Object find(@Nullable PageContext page, Predicate<Locale> supported) {
    framework.update(page);
    Object locale = jstl.ofApplication(page);
    if (locale != null && !framework.hasPassedOn(locale)) {
      return locale;
    }
    HttpSession session = sessions.get();
    locale = Sessions.attribute(session, JstlSetting.LOCALE.inSession);
    if (locale == null) {
      locale = framework.choice(session);
    }
    // In Spring's views JSTL itself never gets as far as the application's scope.
    if (locale != null || framework.isSpring()) {
      return locale;
    }
    Object forEveryone = JstlSetting.LOCALE.forApplication(context);
    Locale picked = forEveryone == null ? null : framework.pickOfBrowsersOwn(session);
    return picked != null && supported.test(picked) ? picked : forEveryone;
  }
}
