package org.jspi18n.internal.framework;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.jsp.PageContext;
import java.lang.reflect.InvocationTargetException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.BrowserLocale;
import org.jspi18n.internal.http.Sessions;
import org.jspi18n.internal.support.Warnings;

/**
 * The locale that a request's framework has chosen. Spring's resolver may be slow, so it and Struts
 * 2 are asked once a page, and at each call from Java.
 */
public final class FrameworkLocale {
  /** Struts 1 keeps its locale in the session, and starts it as the browser's. */
  private static final String STRUTS_1 = "org.apache.struts.action.LOCALE";

  private final Frameworks frameworks;
  private final HttpServletRequest request;
  private final Warnings warnings;
  private final BrowserLocale browser;

  /** The page's servlet. Its PageContext would not do, since containers reuse that for the next. */
  private @Nullable Object askedIn;

  private boolean asking;
  private boolean underSpring;
  private @Nullable Locale springsChoice;
  private @Nullable Locale ofStruts2;

  public FrameworkLocale(Frameworks frameworks, HttpServletRequest request, Warnings warnings) {
    this.frameworks = frameworks;
    this.request = request;
    this.warnings = warnings;
    this.browser = new BrowserLocale(request);
  }

  /**
   * Asks the framework, and must be called before the other methods. Without a framework it does
   * nothing.
   */
  public void update(@Nullable PageContext page) {
    // A resolver that reads request.getLocale() behind the filter comes back here.
    if ((frameworks.springMvc() != null || frameworks.struts2() != null)
        && (page == null || page.getPage() != askedIn)
        && !asking) {
      askedIn = page == null ? null : page.getPage();
      ask();
    }
  }

  /** Null if no framework has done more than pass on the browser's locale. */
  public @Nullable Locale choice(@Nullable HttpSession session) {
    Locale chosen = springsChoice != null ? springsChoice : browser.unlessPassedOn(ofStruts2);
    return chosen != null ? chosen : browser.unlessPassedOn(inSession(session));
  }

  /**
   * Where there is no {@link #choice}: the browser's own locale, if the visitor has also picked it
   * in Struts. Struts 1 does not record whether a locale was picked, so there it always counts as
   * picked.
   */
  public @Nullable Locale pickOfBrowsersOwn(@Nullable HttpSession session) {
    boolean picked =
        inSession(session) != null
            || (ofStruts2 != null && Struts2.wasPicked(ofStruts2, session, browser));
    return picked && !browser.isTheJvms() ? browser.get() : null;
  }

  /** What a framework keeps in the session, where it may change at any time. */
  public @Nullable Object inSession(@Nullable HttpSession session) {
    return frameworks.hasStruts1() ? Sessions.attribute(session, STRUTS_1) : null;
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
    springsChoice = null;
    ofStruts2 = null;
    SpringMvc spring = frameworks.springMvc();
    Struts2 struts = frameworks.struts2();
    try {
      underSpring = spring != null && spring.handles(request);
      springsChoice = spring == null ? null : spring.choice(request, browser);
      ofStruts2 = springsChoice == null && struts != null ? struts.locale(request) : null;
    } catch (InvocationTargetException failure) {
      warn(failure.getTargetException());
    } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
      warn(failure);
    } finally {
      asking = false;
    }
  }

  private void warn(Throwable failure) {
    warnings.warn(
        "Labels ignore the framework's locale, because asking for it threw "
            + failure.getClass().getName(),
        () -> ": " + Warnings.quote(failure.getMessage()));
  }
}
