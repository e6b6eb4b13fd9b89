package org.jspi18n.internal.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.jsp.PageContext;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.Sessions;

/** Finds an application's own variable named {@code i18n}, and tells its members from ours. */
final class NameClash {
  private static final Set<String> OUR_METHODS =
      Stream.of(ElScope.class.getDeclaredMethods())
          .filter(method -> Modifier.isPublic(method.getModifiers()))
          .map(Method::getName)
          .collect(Collectors.toSet());

  private NameClash() {}

  /** The application's variable in any of a page's scopes, or null. */
  static @Nullable Object variable(PageContext page) {
    Object found = page.findAttribute(ElScope.NAME);
    boolean ours = found instanceof ElScope && found != page.getAttribute(ElScope.NAME);
    return ours ? beyond((HttpServletRequest) page.getRequest()) : found;
  }

  /** The application's variable in the scopes that a request attribute would hide, or null. */
  static @Nullable Object beyond(HttpServletRequest request) {
    HttpSession session = request.getSession(false);
    Object inSession = Sessions.attribute(session, ElScope.NAME);
    return inSession != null ? inSession : request.getServletContext().getAttribute(ElScope.NAME);
  }

  static boolean isOurProperty(String name) {
    return "lang".equals(name) || "dir".equals(name) || "languages".equals(name);
  }

  static boolean isOurMethod(Object name) {
    return OUR_METHODS.contains(name);
  }

  /** Whether EL would find the property in the variable. */
  static boolean has(Object variable, String property) {
    if (variable instanceof Map<?, ?> map) {
      return map.containsKey(property);
    }
    if (variable instanceof ResourceBundle bundle) {
      return bundle.containsKey(property);
    }
    return hasMethod(
        variable, "get" + Character.toUpperCase(property.charAt(0)) + property.substring(1));
  }

  static boolean hasMethod(Object variable, Object name) {
    return Stream.of(variable.getClass().getMethods())
        .anyMatch(method -> method.getName().equals(name));
  }
}
