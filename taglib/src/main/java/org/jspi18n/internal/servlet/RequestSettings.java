package org.jspi18n.internal.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.jsp.PageContext;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.Sessions;

/**
 * JSTL's settings as one request sees them. They may change between any two labels, and asking the
 * request for an attribute or its session costs more than the rest of a label. So its answers are
 * kept until {@link ChangeListener} reports a change. Where that does not run, none are kept.
 */
final class RequestSettings {

  /** A session's event does not name its request. */
  private static final AtomicInteger SESSION_EVENTS = new AtomicInteger();

  final Value locale = new Value(JstlSetting.LOCALE);
  final Value fallbackLocale = new Value(JstlSetting.FALLBACK_LOCALE);
  final Value timeZone = new Value(JstlSetting.TIME_ZONE);

  private final HttpServletRequest request;
  private boolean listenerRuns;
  private boolean sessionKnown;
  private int sessionEvents;
  private @Nullable HttpSession session;

  RequestSettings(HttpServletRequest request) {
    this.request = request;
  }

  /**
   * A filter that keeps sessions itself, as Spring Session's does, notes a new one in the request.
   */
  void attributeChanged() {
    listenerRuns = true;
    sessionKnown = false;
    locale.requestKnown = false;
    fallbackLocale.requestKnown = false;
    timeZone.requestKnown = false;
  }

  static void someSessionChanged() {
    SESSION_EVENTS.incrementAndGet();
  }

  @Nullable HttpSession session() {
    int events = SESSION_EVENTS.get();
    if (!sessionKnown || events != sessionEvents) {
      session = request.getSession(false);
      sessionEvents = events;
      sessionKnown = listenerRuns;
    }
    return session;
  }

  /** One setting in each of JSP's scopes. */
  final class Value {
    private final JstlSetting setting;
    private boolean requestKnown;
    private boolean applicationKnown;
    private @Nullable Object inRequest;
    private @Nullable Object inApplication;

    private Value(JstlSetting setting) {
      this.setting = setting;
    }

    /** In the narrowest scope that has it. */
    @Nullable Object find(@Nullable PageContext page) {
      Object value = inPageOrRequest(page);
      if (value == null) {
        value = inSession();
      }
      return value != null ? value : inApplication();
    }

    @Nullable Object inPageOrRequest(@Nullable PageContext page) {
      Object value = page == null ? null : page.getAttribute(setting.inPage);
      if (value == null && !requestKnown) {
        inRequest = request.getAttribute(setting.inRequest);
        requestKnown = listenerRuns;
      }
      return value != null ? value : inRequest;
    }

    @Nullable Object inSession() {
      return Sessions.attribute(session(), setting.inSession);
    }

    /** As it was when the request first asked. */
    @Nullable Object inApplication() {
      if (!applicationKnown) {
        inApplication = setting.forApplication(request.getServletContext());
        applicationKnown = true;
      }
      return inApplication;
    }
  }
}
