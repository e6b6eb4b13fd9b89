package org.jspi18n.internal.servlet;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.jsp.PageContext;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Strings;

/** One of JSTL's configuration settings, reached by name, since JSTL itself may be absent. */
enum JstlSetting {
  LOCALE("locale"),
  TIME_ZONE("timeZone");

  final String inPage;
  final String inRequest;
  private final String inSession;
  private final String inApplication;
  private final String parameter;

  JstlSetting(String name) {
    // jakarta.servlet or javax.servlet, whichever this jar was made for.
    parameter = ServletContext.class.getPackage().getName() + ".jsp.jstl.fmt." + name;
    inPage = parameter + ".page";
    inRequest = parameter + ".request";
    inSession = parameter + ".session";
    inApplication = parameter + ".application";
  }

  /** The value of the page, the request or the session, leaving out one that this library set. */
  @Nullable Object forVisitor(
      @Nullable PageContext page, HttpServletRequest request, @Nullable Object ours) {
    Object value = page == null ? null : page.getAttribute(inPage);
    if (value == null) {
      value = request.getAttribute(inRequest);
    }
    return value == null || value == ours ? inSession(request) : value;
  }

  @Nullable Object forApplication(ServletContext context) {
    Object value = context.getAttribute(inApplication);
    return value != null ? value : context.getInitParameter(parameter);
  }

  private @Nullable Object inSession(HttpServletRequest request) {
    HttpSession session = request.getSession(false);
    try {
      return session == null ? null : session.getAttribute(inSession);
    } catch (IllegalStateException justInvalidated) {
      return null;
    }
  }

  /** The zone that the application has set for JSTL, if any. */
  static @Nullable ZoneId timeZone(@Nullable PageContext page, HttpServletRequest request) {
    Object own = TIME_ZONE.forVisitor(page, request, null);
    Object zone = own != null ? own : TIME_ZONE.forApplication(request.getServletContext());
    if (zone instanceof String id && !Strings.isBlank(id)) {
      zone = TimeZone.getTimeZone(id);
    }
    try {
      return zone instanceof TimeZone legacy ? legacy.toZoneId() : null;
    } catch (DateTimeException madeUpId) {
      return null;
    }
  }
}
