package org.jspi18n.internal.framework;

import jakarta.servlet.http.HttpSession;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.BrowserLocale;
import org.jspi18n.internal.http.Sessions;

/** Struts 1 keeps its locale in the session, and starts it as the browser's. */
final class Struts1 {
  private static final String LOCALE_KEY = "org.apache.struts.action.LOCALE";

  private Struts1() {}

  static @Nullable Locale choice(@Nullable HttpSession session, BrowserLocale browser) {
    return browser.unlessPassedOn(locale(session));
  }

  static @Nullable Object locale(@Nullable HttpSession session) {
    return Sessions.attribute(session, LOCALE_KEY);
  }
}
