package org.jspi18n.internal.servlet;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Takes one dispatch of a request through the filter. */
public final class Filtering {
  private Filtering() {}

  /** A later dispatch of the same request keeps the language of the first. */
  public static void dispatch(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    RequestContext context = RequestContext.of(request);
    HttpServletResponse filtered =
        new FilteredResponse(response, context, context.startFiltering(response));
    boolean pageMayFollow = true;
    try {
      chain.doFilter(new FilteredRequest(request, filtered, context), filtered);
      pageMayFollow =
          request.isAsyncStarted() || response.getStatus() >= HttpServletResponse.SC_BAD_REQUEST;
    } finally {
      context.leaveLocaleForJstl(pageMayFollow);
    }
  }
}
