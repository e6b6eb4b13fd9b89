package org.jspi18n.internal.http;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** The container's own request and response, beneath the wrappers of filters and dispatches. */
public final class Unwrapped {
  private Unwrapped() {}

  public static HttpServletRequest request(ServletRequest request) {
    return request instanceof ServletRequestWrapper wrapper
        ? request(wrapper.getRequest())
        : (HttpServletRequest) request;
  }

  public static HttpServletResponse response(ServletResponse response) {
    return response instanceof ServletResponseWrapper wrapper
        ? response(wrapper.getResponse())
        : (HttpServletResponse) response;
  }
}
