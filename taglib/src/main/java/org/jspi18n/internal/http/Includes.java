package org.jspi18n.internal.http;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import org.jspi18n.internal.support.Logging;

/**
 * Lets headers be set while a page is included. Most containers prevent that with a wrapper, which
 * can be taken off. WildFly's Undertow and Liberty keep a flag, and Jetty before ee10 a count,
 * which only their own API reaches.
 */
public final class Includes {
  private Includes() {}

  public static void asIfOutside(HttpServletResponse containers, Runnable setHeaders) {
    String type = containers.getClass().getName();
    try {
      if (type.startsWith("io.undertow.")) {
        Method flag = containers.getClass().getMethod("setInsideInclude", boolean.class);
        whileSet(containers, flag, false, true, setHeaders);
      } else if (type.startsWith("com.ibm.ws.") || type.startsWith("io.openliberty.")) {
        Object dispatch = call(call(containers, "getRequest"), "getWebAppDispatcherContext");
        Method flag = dispatch.getClass().getMethod("setDispatcherType", DispatcherType.class);
        whileSet(dispatch, flag, DispatcherType.REQUEST, DispatcherType.INCLUDE, setHeaders);
      } else if (type.equals("org.eclipse.jetty.server.Response")
          || type.endsWith(".nested.Response")) {
        outsideJettysIncludes(containers, setHeaders);
      } else {
        setHeaders.run();
      }
    } catch (ReflectiveOperationException otherVersion) {
      Logging.debug("An included page cannot set Vary and Content-Language: " + otherVersion);
    }
  }

  private static void outsideJettysIncludes(Object response, Runnable action)
      throws ReflectiveOperationException {
    if (!Boolean.TRUE.equals(call(response, "isIncluding"))) {
      action.run();
      return;
    }
    call(response, "included");
    try {
      outsideJettysIncludes(response, action);
    } finally {
      call(response, "include");
    }
  }

  private static void whileSet(
      Object target, Method setter, Object outside, Object inside, Runnable action)
      throws ReflectiveOperationException {
    setter.invoke(target, outside);
    try {
      action.run();
    } finally {
      setter.invoke(target, inside);
    }
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }
}
