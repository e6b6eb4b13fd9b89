package org.jspi18n.internal.servlet;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.jsp.PageContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A scope on the stack, with what it hides until it is closed: the outer scope, {@code i18n} and
 * JSTL's locale.
 */
public final class OpenScope {
  private final Scope scope;
  private final PageContext page;
  private final @Nullable Scope outer;
  private final @Nullable Object outerElScope;
  private final @Nullable Object requestLocale;
  private final @Nullable Object pageLocale;

  /** Makes the scope the innermost one. */
  public OpenScope(Scope scope, PageContext page) {
    this.scope = scope;
    this.page = page;
    ServletRequest request = scope.context().request();
    outer = scope.context().innermost();
    outerElScope = request.getAttribute(ElScope.ATTRIBUTE);
    requestLocale = request.getAttribute(JstlSetting.LOCALE.inRequest);
    pageLocale = page.getAttribute(JstlSetting.LOCALE.inPage);

    scope.context().innermost(scope);
    request.setAttribute(ElScope.ATTRIBUTE, new ElScope(scope.context(), scope, page));
    Locale locale = scope.resolver().locale();
    if (!locale.equals(requestLocale)) {
      request.setAttribute(JstlSetting.LOCALE.inRequest, locale);
    }
    if (pageLocale != null) {
      page.setAttribute(JstlSetting.LOCALE.inPage, locale);
    }
  }

  public Scope scope() {
    return scope;
  }

  /** Puts back what was there before. */
  public void close() {
    ServletRequest request = scope.context().request();
    scope.context().innermost(outer);
    request.setAttribute(ElScope.ATTRIBUTE, outerElScope);
    // A locale that the body set for itself is meant to last.
    Locale locale = scope.resolver().locale();
    if (!locale.equals(requestLocale)
        && locale.equals(request.getAttribute(JstlSetting.LOCALE.inRequest))) {
      request.setAttribute(JstlSetting.LOCALE.inRequest, requestLocale);
    }
    if (pageLocale != null && locale.equals(page.getAttribute(JstlSetting.LOCALE.inPage))) {
      page.setAttribute(JstlSetting.LOCALE.inPage, pageLocale);
    }
  }
}
