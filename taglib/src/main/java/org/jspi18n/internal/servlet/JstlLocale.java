package org.jspi18n.internal.servlet;

import static org.jspi18n.internal.servlet.JstlSetting.LOCALE;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.jsp.PageContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * JSTL's locale in the page and the request. The application sets it, and so does this library, for
 * the {@code fmt:} tags to agree with the labels. To tell the two apart, the library always sets a
 * clone and compares by identity.
 */
final class JstlLocale {
  private final HttpServletRequest request;
  private @Nullable Overlay top;

  JstlLocale(HttpServletRequest request) {
    this.request = request;
  }

  /** What the application has set, if anything. */
  @Nullable Object ofApplication(@Nullable PageContext page) {
    Object locale = LOCALE.inPageOrRequest(page, request);
    return top != null && locale == top.ours ? top.hidden : locale;
  }

  /** Gives JSTL a locale until the result is removed; null if it has that one already. */
  @Nullable Overlay overlay(Locale locale, @Nullable PageContext page) {
    Object inRequest = request.getAttribute(LOCALE.inRequest);
    Object inPage = page == null ? null : page.getAttribute(LOCALE.inPage);
    if (inPage == null && locale.equals(inRequest)) {
      return null;
    }
    top = new Overlay(locale, page, inPage, inRequest);
    return top;
  }

  /**
   * Updates the locale that we have put in the request. JSTL looks there first, and would otherwise
   * miss a change in the session or the framework.
   */
  void refresh(Locale locale, @Nullable PageContext page) {
    if (top != null && ofApplication(page) == null) {
      top.ours = (Locale) locale.clone();
      request.setAttribute(LOCALE.inRequest, top.ours);
    }
  }

  /** A locale of ours, with what it has replaced. */
  final class Overlay {
    private final @Nullable Overlay beneath = top;
    private final @Nullable PageContext page;
    private final @Nullable Object inPage;
    private final @Nullable Object inRequest;
    private final @Nullable Object hidden;
    private Locale ours;

    private Overlay(
        Locale locale,
        @Nullable PageContext page,
        @Nullable Object inPage,
        @Nullable Object inRequest) {
      this.page = page;
      this.inPage = inPage;
      this.inRequest = inRequest;
      hidden = ofApplication(page);
      ours = (Locale) locale.clone();
      request.setAttribute(LOCALE.inRequest, ours);
      if (page != null && inPage != null) {
        page.setAttribute(LOCALE.inPage, ours);
      }
    }

    /** Puts back what was there, unless the application has set another locale since. */
    void remove() {
      top = beneath;
      if (request.getAttribute(LOCALE.inRequest) == ours) {
        request.setAttribute(LOCALE.inRequest, inRequest);
      }
      if (page != null && inPage != null && page.getAttribute(LOCALE.inPage) == ours) {
        page.setAttribute(LOCALE.inPage, inPage);
      }
    }
  }
}
