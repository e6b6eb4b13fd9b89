package org.jspi18n.internal.framework;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.jsp.PageContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.BrowserLocale;
import org.jspi18n.internal.support.Warnings;

/**
 * The locale that a request's framework has chosen. Spring's resolver may be slow, so it and Struts
 * 2 are asked once a page, and at each call from Java.
 */
public final class FrameworkLocale {
  private final HttpServletRequest request;
  private final Warnings warnings;
  private final BrowserLocale browser;

  /** The page's servlet. Its PageContext would not do, since containers reuse that for the next. */
  private @Nullable Object askedIn;

  private boolean asking;
  private boolean underSpring;
  private @Nullable Locale chosen;

  public FrameworkLocale(HttpServletRequest request, Warnings warnings) {
    this.request = request;
    this.warnings = warnings;
    this.browser = new BrowserLocale(request);
  }

  /** Comes before the other methods. Without a framework it does nothing. */
  public void update(@Nullable PageContext page) {
    // A resolver that reads request.getLocale() behind the filter comes back here.
    if ((Frameworks.SPRING_MVC || Frameworks.STRUTS_2)
        && (page == null || page.getPage() != askedIn)
        && !asking) {
      askedIn = page == null ? null : page.getPage();
      ask();
    }
  }

  /** Null if no framework has done more than pass on the browser's locale. */
  public @Nullable Locale choice(@Nullable HttpSession session) {
    return chosen == null && Frameworks.STRUTS_1 ? Struts1.choice(session, browser) : chosen;
  }

  /** What a framework keeps in the session, where it may change at any time. */
  public static @Nullable Object inSession(@Nullable HttpSession session) {
    return Frameworks.STRUTS_1 ? Struts1.locale(session) : null;
  }

  public boolean isSpring() {
    return underSpring;
  }

  /** Whether a JSTL locale is just the browser's, which Spring hands to JSTL for each view. */
  public boolean hasPassedOn(Object jstlLocale) {
    return underSpring && jstlLocale == browser.get();
  }

  private void ask() {
    asking = true;
    chosen = null;
    try {
      underSpring = Frameworks.SPRING_MVC && SpringMvc.handles(request);
      if (underSpring) {
        chosen = SpringMvc.choice(request, browser);
      }
      if (chosen == null && Frameworks.STRUTS_2) {
        chosen = Struts2.choice(request, browser);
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
