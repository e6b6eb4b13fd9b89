package org.jspi18n.internal.http;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/** What the container notes in a request when it forwards, includes or dispatches it. */
public final class Dispatches {
  /** jakarta.servlet or javax.servlet, whichever this jar was made for. */
  public static final String NAMESPACE = ServletContext.class.getPackage().getName();

  private Dispatches() {}

  public static boolean isForwarded(HttpServletRequest request) {
    return request.getAttribute(NAMESPACE + ".forward.request_uri") != null;
  }

  /** The path of the page or servlet that is running, be it an included one. */
  public static String runningPage(HttpServletRequest request) {
    Object included = request.getAttribute(NAMESPACE + ".include.servlet_path");
    return included != null ? included.toString() : request.getServletPath();
  }

  /** The path of the page or servlet that the visitor asked for, if that has forwarded. */
  public static @Nullable String forwardedFrom(HttpServletRequest request) {
    return (String) request.getAttribute(NAMESPACE + ".forward.servlet_path");
  }

  /** The method that the visitor used. From Servlet 6.1 on, an error page is told GET. */
  public static String visitorsMethod(HttpServletRequest request) {
    Object failed = request.getAttribute(NAMESPACE + ".error.method");
    return failed != null ? failed.toString() : request.getMethod();
  }

  /** The path that the visitor asked for, as it was sent. */
  public static String visitorsPath(HttpServletRequest request) {
    for (String dispatch : new String[] {".async", ".forward", ".error"}) {
      if (request.getAttribute(NAMESPACE + dispatch + ".request_uri") instanceof String path) {
        return path;
      }
    }
    return request.getRequestURI();
  }

  /** The query that the visitor sent, whatever has taken its place since. */
  public static @Nullable String visitorsQuery(HttpServletRequest request) {
    if (request.getAttribute(NAMESPACE + ".async.request_uri") != null) {
      return (String) request.getAttribute(NAMESPACE + ".async.query_string");
    }
    return isForwarded(request)
        ? (String) request.getAttribute(NAMESPACE + ".forward.query_string")
        : request.getQueryString();
  }
}
