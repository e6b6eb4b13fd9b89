package org.jspi18n.internal.servlet;

import jakarta.servlet.jsp.PageContext;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
    boolean ours = isOurs(found) && found != page.getAttribute(ElScope.NAME);
    return ours ? RequestContext.of(page).variableBeyondRequest() : found;
  }

  /** Also of another copy of the library, in a webapp that has included this one's page. */
  static boolean isOurs(@Nullable Object value) {
    return value != null && value.getClass().getName().equals(ElScope.class.getName());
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
