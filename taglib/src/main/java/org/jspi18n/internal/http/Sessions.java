package org.jspi18n.internal.http;

import jakarta.servlet.http.HttpSession;
import org.jspecify.annotations.Nullable;

/** Reads a session that may be absent, or invalidated at any moment. */
public final class Sessions {
  private Sessions() {}

  public static @Nullable Object attribute(@Nullable HttpSession session, String name) {
    try {
      return session == null ? null : session.getAttribute(name);
    } catch (IllegalStateException justInvalidated) {
      return null;
    }
  }
}
