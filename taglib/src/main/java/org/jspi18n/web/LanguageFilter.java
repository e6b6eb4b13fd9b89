package org.jspi18n.web;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspi18n.internal.servlet.ElVariable;
import org.jspi18n.internal.servlet.Filtering;
import org.jspi18n.internal.servlet.WebappState;

/**
 * Lets a visitor choose a language with {@code ?lang=}, remembers it in a cookie, and makes {@code
 * request.getLocale()} and JSTL agree with the labels. It creates no session and reads no body.
 *
 * <pre>{@code
 * <filter>
 *   <filter-name>language</filter-name>
 *   <filter-class>org.jspi18n.web.LanguageFilter</filter-class>
 *   <async-supported>true</async-supported>
 * </filter>
 * <filter-mapping>
 *   <filter-name>language</filter-name>
 *   <url-pattern>/*</url-pattern>
 * </filter-mapping>
 * }</pre>
 */
public final class LanguageFilter implements Filter {
  /** For the container. */
  public LanguageFilter() {}

  @Override
  public void init(FilterConfig config) {
    WebappState.of(config.getServletContext());
    ElVariable.install(config.getServletContext());
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (request instanceof HttpServletRequest http
        && response instanceof HttpServletResponse reply) {
      Filtering.dispatch(http, reply, chain);
    } else {
      chain.doFilter(request, response);
    }
  }

  /** Does nothing. Before Servlet 4 every filter must have it. */
  @Override
  public void destroy() {}
}
