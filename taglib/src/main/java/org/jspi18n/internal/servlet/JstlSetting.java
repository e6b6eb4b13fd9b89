package org.jspi18n.internal.servlet;

import jakarta.servlet.ServletContext;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.Dispatches;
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

  @Nullable Object forApplication(ServletContext context) {
    Object value = context.getAttribute(inApplication);
    return value != null ? value : context.getInitParameter(parameter);
  }

  /** A value of {@link #TIME_ZONE} as a zone; null if it is none. */
  static @Nullable ZoneId toZone(@Nullable Object value) {
    Object zone = value;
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
