package org.jspi18n.internal.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.jsp.PageContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Warnings;

/** The locale that the application has set for a request, through JSTL or its framework. */
final class ApplicationLocale {
  private final HttpServletRequest request;
  private final JstlLocale jstl;
  private final Warnings warnings;
  private final BrowserLocale browser;
  private final @Nullable Object applicationWide;

  // A framework's resolver may be slow, so it is asked once a page, as its own tags do.
  // A page is known by its servlet, because containers reuse a PageContext for the next.
  private @Nullable Object askedIn;
  private boolean asking;
  private boolean underSpring;
  private @Nullable Locale frameworksChoice;

  ApplicationLocale(HttpServletRequest request, JstlLocale jstl, Warnings warnings) {
    this.request = request;
    this.jstl = jstl;
    this.warnings = warnings;
    this.browser = new BrowserLocale(request);
    this.applicationWide = JstlSetting.LOCALE.forApplication(request.getServletContext());
  }

  /**
   * A Locale or a tag; null if the application leaves it to the browser. It may change between any
   * two labels, so each label asks: this is all the work that noticing a change costs.
   */
  @Nullable Object find(@Nullable PageContext page) {
    if ((Frameworks.SPRING_MVC || Frameworks.STRUTS_2)
        && (page == null || page.getPage() != askedIn)) {
      askFrameworks(page);
    }
    Object locale = jstl.ofApplication(page);
    // Spring hands its locale to JSTL even if that is just the browser's.
    if (locale != null && !(underSpring && locale == browser.get())) {
      return locale;
    }
    HttpSession session = request.getSession(false);
    locale = Sessions.attribute(session, JstlSetting.LOCALE.inSession);
    if (locale == null) {
      locale = frameworksChoice;
    }
    if (locale == null && Frameworks.STRUTS_1) {
      locale = Struts1.choice(session, browser);
    }
    // In Spring's views JSTL itself never gets as far as the application's scope.
    return locale != null || underSpring ? locale : applicationWide;
  }

  private void askFrameworks(@Nullable PageContext page) {
    // A resolver that reads request.getLocale() behind the filter comes back here.
    if (asking) {
      return;
    }
    asking = true;
    askedIn = page == null ? null : page.getPage();
    frameworksChoice = null;
    try {
      underSpring = Frameworks.SPRING_MVC && SpringMvc.handles(request);
      if (underSpring) {
        frameworksChoice = SpringMvc.choice(request, browser);
      }
      if (frameworksChoice == null && Frameworks.STRUTS_2) {
        frameworksChoice = Struts2.choice(request, browser);
      }
    } catch (ReflectiveOperationException | RuntimeException failure) {
      warnings.warn(
          "Labels ignore the framework's locale, because asking for it threw "
              + failure.getClass().getName(),
          () -> ": " + Warnings.quote(failure.getMessage()));
    } finally {
      asking = false;
    }
  }
}
