package org.jspi18n.internal.servlet;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.jsp.PageContext;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.Dispatches;
import org.jspi18n.internal.http.RequestSession;
import org.jspi18n.internal.support.Strings;

/** One of JSTL's configuration settings, reached by name, since JSTL itself may be absent. */
enum JstlSetting {
  LOCALE("locale"),
  FALLBACK_LOCALE("fallbackLocale"),
  TIME_ZONE("timeZone");

  final String inPage;
  final String inRequest;
  final String inSession;
  private final String inApplication;
  private final String parameter;

  JstlSetting(String name) {
    parameter = Dispatches.NAMESPACE + ".jsp.jstl.fmt." + name;
    inPage = parameter + ".page";
    inRequest = parameter + ".request";
    inSession = parameter + ".session";
    inApplication = parameter + ".application";
  }

  /** The value in the narrowest scope that has one. */
  @Nullable Object find(
      @Nullable PageContext page,
      HttpServletRequest request,
      RequestSession session,
      ServletContext context) {
    Object value = inPageOrRequest(page, request);
    if (value == null) {
      value = session.attribute(inSession);
    }
    return value != null ? value : forApplication(context);
  }

  @Nullable Object inPageOrRequest(@Nullable PageContext page, HttpServletRequest request) {
    Object value = page == null ? null : page.getAttribute(inPage);
    return value != null ? value : request.getAttribute(inRequest);
  }

  @Nullable Object forApplication(ServletContext context) {
    Object value = context.getAttribute(inApplication);
    return value != null ? value : context.getInitParameter(parameter);
  }

  /** The zone that a value of {@link #TIME_ZONE} names, if any. */
  static @Nullable ZoneId asZone(@Nullable Object setting) {
    Object zone = setting;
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
