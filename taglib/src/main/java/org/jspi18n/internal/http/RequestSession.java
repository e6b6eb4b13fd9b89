package org.jspi18n.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import org.jspecify.annotations.Nullable;

/**
 * Finds the session that the application uses. A filter that comes after ours may keep sessions of
 * its own, which only the request that it passes on knows.
 */
public final class RequestSession {
  /** Where Spring Session notes the session, once anything has asked for it. */
  private static final String OF_SPRING_SESSION =
      "org.springframework.session.SessionRepository.CURRENT_SESSION";

  private final HttpServletRequest first;
  private HttpServletRequest latest;

  public RequestSession(HttpServletRequest request) {
    this.first = request;
    this.latest = request;
  }

  /** Takes the request as a page or a caller has it; true if that is another than the last. */
  public boolean askThrough(HttpServletRequest request) {
    boolean other = request != latest;
    latest = request;
    return other;
  }

  /** Null if there is none. */
  public @Nullable HttpSession get() {
    return Unwrapped.request(first).getAttribute(OF_SPRING_SESSION) instanceof HttpSession noted
        ? noted
        : latest.getSession(false);
  }

  /** Whether there is none to be seen, and no page has shown the request that it was given. */
  public boolean mayBeHidden() {
    return latest == first && get() == null;
  }

  public @Nullable Object attribute(String name) {
    return Sessions.attribute(get(), name);
  }
}
