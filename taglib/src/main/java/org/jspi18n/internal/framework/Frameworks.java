package org.jspi18n.internal.framework;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/** Which frameworks are on the class path. The class for one is touched only if it is. */
public final class Frameworks {
  public static final boolean SPRING =
      find("org.springframework.web.context.ContextLoader") != null;

  /** Whether it is there, and made for the same servlet API as this jar. */
  public static final boolean SPRING_MVC = hasSpringMvc();

  static final boolean STRUTS_1 = find("org.apache.struts.Globals") != null;
  static final boolean STRUTS_2 = find("org.apache.struts2.ServletActionContext") != null;

  private Frameworks() {}

  /** The first of these classes that there is. */
  static @Nullable Class<?> find(String... names) {
    for (String name : names) {
      try {
        return Class.forName(name, false, Frameworks.class.getClassLoader());
      } catch (ClassNotFoundException | LinkageError absent) {
        // The next, then.
      }
    }
    return null;
  }

  private static boolean hasSpringMvc() {
    Class<?> resolver = find("org.springframework.web.servlet.LocaleResolver");
    try {
      return resolver != null
          && resolver.getMethod("resolveLocale", HttpServletRequest.class) != null;
    } catch (NoSuchMethodException | LinkageError otherServletApi) {
      return false;
    }
  }
}
