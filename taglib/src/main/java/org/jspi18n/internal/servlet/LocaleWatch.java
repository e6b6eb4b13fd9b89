package org.jspi18n.internal.servlet;

import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.jsp.PageContext;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.framework.FrameworkLocale;
import org.jspi18n.internal.http.RequestSession;
import org.jspi18n.internal.http.Sessions;
import org.jspi18n.internal.http.Unwrapped;

/**
 * Tells a label that the last one's language still holds. An application may change its locale
 * between any two, but asking the request for an attribute or its session costs more than the rest
 * of a label. So {@link ChangeListener} reports those changes, and only what is quick to read is
 * read. Where that listener does not run, as in Spring Boot, each label decides anew.
 */
final class LocaleWatch {
  /**
   * Counts the sessions created or destroyed anywhere, since the event does not say in which
   * request.
   */
  private static final AtomicInteger SESSION_EVENTS = new AtomicInteger();

  private final RequestSession sessions;
  private final FrameworkLocale framework;

  private boolean listenerRuns;

  /** The servlet of the last label's page; null after a change. */
  private @Nullable Object servlet;

  private int sessionEvents;
  private @Nullable Object inPage;
  private @Nullable HttpSession session;
  private @Nullable Object inSession;
  private @Nullable Object inStruts;
  private @Nullable ServletResponse response;
  private @Nullable Locale ofResponse;

  LocaleWatch(RequestSession sessions, FrameworkLocale framework) {
    this.sessions = sessions;
    this.framework = framework;
  }

  /**
   * A filter that keeps sessions itself, as Spring Session's does, notes a new one in the request.
   */
  void requestAttributeChanged() {
    listenerRuns = true;
    forget();
  }

  static void someSessionChanged() {
    SESSION_EVENTS.incrementAndGet();
  }

  void forget() {
    servlet = null;
  }

  /** Notes how things stand, just after the language was decided and announced for a page. */
  void remember(PageContext page) {
    if (listenerRuns) {
      sessionEvents = SESSION_EVENTS.get();
      inPage = page.getAttribute(JstlSetting.LOCALE.inPage);
      session = sessions.get();
      inSession = Sessions.attribute(session, JstlSetting.LOCALE.inSession);
      inStruts = framework.inSession(session);
      response = Unwrapped.response(page.getResponse());
      ofResponse = response.getLocale();
      servlet = page.getPage();
    }
  }

  @SuppressWarnings("ReferenceEquality") // At worst, the language is decided again.
  boolean isUnchanged(PageContext page) {
    return page.getPage() == servlet
        && SESSION_EVENTS.get() == sessionEvents
        && page.getAttribute(JstlSetting.LOCALE.inPage) == inPage
        && response != null
        && response.getLocale() == ofResponse
        && (session == null
            || (Sessions.attribute(session, JstlSetting.LOCALE.inSession) == inSession
                && framework.inSession(session) == inStruts));
  }
}
