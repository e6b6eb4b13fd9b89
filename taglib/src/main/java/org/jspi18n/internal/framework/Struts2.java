package org.jspi18n.internal.framework;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.BrowserLocale;
import org.jspi18n.internal.http.Unwrapped;

/**
 * Struts 2 keeps its locale in the context of its value stack. It is reached by reflection, because
 * its classes have moved from one package to another between versions.
 */
final class Struts2 {
  private static final String NEW = "org.apache.struts2.";
  private static final String OLD = "com.opensymphony.xwork2.";

  private static final @Nullable Class<?> ACTION_CONTEXT =
      Frameworks.find(NEW + "ActionContext", OLD + "ActionContext");

  private Struts2() {}

  static @Nullable Locale choice(HttpServletRequest request, BrowserLocale browser)
      throws ReflectiveOperationException {
    // Struts' own wrapper would evaluate the name of a missing attribute as an expression.
    Object stack = Unwrapped.request(request).getAttribute("struts.valueStack");
    if (stack == null && ACTION_CONTEXT != null) {
      // No action has run, but the filter has prepared for a page that was asked for directly.
      Object prepared = ACTION_CONTEXT.getMethod("getContext").invoke(null);
      stack = prepared == null ? null : call(prepared, "getValueStack");
    }
    if (stack == null) {
      return null;
    }
    Map<?, ?> context = (Map<?, ?>) call(stack, "getContext");
    Object locale = context.get(NEW + "ActionContext.locale");
    return browser.unlessPassedOn(
        locale != null ? locale : context.get(OLD + "ActionContext.locale"));
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }
}
