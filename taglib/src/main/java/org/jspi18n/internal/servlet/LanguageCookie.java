package org.jspi18n.internal.servlet;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import org.jspi18n.internal.locale.Language;

/** The cookie that remembers a visitor's choice. Its value is a language tag and nothing else. */
final class LanguageCookie {
  private static final int A_YEAR_OF_SECONDS = 365 * 24 * 60 * 60;

  private LanguageCookie() {}

  static List<String> values(HttpServletRequest request, String name) {
    Cookie[] cookies = name.isEmpty() ? null : request.getCookies();
    List<String> values = new ArrayList<>();
    for (int i = 0; cookies != null && i < cookies.length; i++) {
      if (cookies[i].getName().equals(name)) {
        values.add(cookies[i].getValue());
      }
    }
    return values;
  }

  /** Written by hand, because Servlet 4's Cookie has no SameSite. */
  static String header(String name, Language language, String path, boolean secure) {
    return name
        + "="
        + language.tag()
        + "; Max-Age="
        + A_YEAR_OF_SECONDS
        + "; Path="
        + (path.isEmpty() ? "/" : path)
        + "; HttpOnly; SameSite=Lax"
        + (secure ? "; Secure" : "");
  }
}
