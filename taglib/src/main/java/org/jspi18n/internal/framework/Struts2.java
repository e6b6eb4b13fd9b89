package org.jspi18n.internal.framework;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.BrowserLocale;
import org.jspi18n.internal.http.Sessions;
import org.jspi18n.internal.http.Unwrapped;

/** Struts 2 keeps its locale in the context of its value stack. */
final class Struts2 {
  private static final String NEW = "org.apache.struts2.";
  private static final String OLD = "com.opensymphony.xwork2.";
  private static final String REMEMBERED = "WW_TRANS_I18N_LOCALE";

  private final Class<?> actionContext;

  private Struts2(Class<?> actionContext) {
    this.actionContext = actionContext;
  }

  static @Nullable Struts2 in(Frameworks frameworks) {
    Class<?> context = frameworks.find(NEW + "ActionContext", OLD + "ActionContext");
    return context == null ? null : new Struts2(context);
  }

  /** Null if Struts has no part in the request. */
  @Nullable Locale locale(HttpServletRequest request) throws ReflectiveOperationException {
    // Struts' own wrapper would evaluate the name of a missing attribute as an expression.
    Object stack = Unwrapped.request(request).getAttribute("struts.valueStack");
    if (stack == null) {
      // No action has run, but the filter has prepared for a page that was asked for directly.
      Object prepared = actionContext.getMethod("getContext").invoke(null);
      stack = prepared == null ? null : call(prepared, "getValueStack");
    }
    if (stack == null) {
      return null;
    }
    Map<?, ?> context = (Map<?, ?>) call(stack, "getContext");
    Object locale = context.get(NEW + "ActionContext.locale");
    return (Locale) (locale != null ? locale : context.get(OLD + "ActionContext.locale"));
  }

  /**
   * Whether the visitor picked the locale. Struts then makes a new Locale, and otherwise passes on
   * the same object that {@code request.getLocale()} gives.
   */
  @SuppressWarnings("ReferenceEquality")
  static boolean wasPicked(Locale locale, @Nullable HttpSession session, BrowserLocale browser) {
    return locale != browser.get() || locale.equals(Sessions.attribute(session, REMEMBERED));
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }
}
