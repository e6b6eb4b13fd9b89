package org.jspi18n.internal.servlet;

import jakarta.servlet.http.HttpSession;
import org.jspecify.annotations.Nullable;

/** Reads a session that may be absent, or invalidated at any moment. */
final class Sessions {
  private Sessions() {}

  static @Nullable Object attribute(@Nullable HttpSession session, String name) {
    try {
      return session == null ? null : session.getAttribute(name);
    } catch (IllegalStateException justInvalidated) {
      return null;
    }
  }
}
