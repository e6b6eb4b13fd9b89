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
