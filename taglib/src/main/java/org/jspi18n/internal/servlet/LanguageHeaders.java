package org.jspi18n.internal.servlet;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Options;

/** Sets a translated response's headers, when it turns out to be one. */
final class LanguageHeaders {
  /** Why a response is taken to be in a language, from the weakest reason up. */
  enum Evidence {
    NONE,
    /** HTML is being written, and may be sent before the first label is reached. */
    HTML_WRITTEN,
    /** A scope names a language, perhaps just for one quotation. */
    SCOPE_LANGUAGE,
    REQUEST_LANGUAGE_USED
  }

  private static final String CONTENT_LANGUAGE = "Content-Language";
  static final String VARY = "Vary";
  private static final String SET_COOKIE = "Set-Cookie";

  private final HttpServletResponse response;
  private final String deciding;

  private Evidence evidence = Evidence.NONE;
  private @Nullable Language announced;
  private @Nullable String cookie;
  private boolean onErrorPage;

  LanguageHeaders(HttpServletResponse response, boolean cookieDecides) {
    this.response = response;
    this.deciding = cookieDecides ? "Accept-Language, Cookie" : "Accept-Language";
  }

  void setCookie(String header) {
    cookie = header;
    response.addHeader(SET_COOKIE, header);
  }

  void announce(Language language, Evidence reason, ServletRequest request) {
    if (!onErrorPage && request.getDispatcherType() == DispatcherType.ERROR) {
      onErrorPage = true;
      afterReset();
    }
    boolean changed = reason == Evidence.REQUEST_LANGUAGE_USED && !language.equals(announced);
    if (reason.compareTo(evidence) <= 0 && !changed) {
      return;
    }
    // A language that the application declared itself stays.
    if (announced != null || !response.containsHeader(CONTENT_LANGUAGE)) {
      response.setHeader(CONTENT_LANGUAGE, language.tag());
    }
    evidence = reason;
    announced = language;
    extendVary();
  }

  /** A container drops the headers before an error page, and an application may too. */
  void afterReset() {
    evidence = Evidence.NONE;
    announced = null;
    if (cookie != null && !response.getHeaders(SET_COOKIE).contains(cookie)) {
      response.addHeader(SET_COOKIE, cookie);
    }
  }

  void extendVary() {
    if (announced == null) {
      return;
    }
    if (!response.containsHeader(VARY)) {
      response.addHeader(VARY, deciding);
      return;
    }
    List<String> names = new ArrayList<>();
    response.getHeaders(VARY).forEach(header -> names.addAll(Options.split(header)));
    if (names.contains("*")) {
      return;
    }
    for (String header : Options.split(deciding)) {
      if (names.stream().noneMatch(header::equalsIgnoreCase)) {
        names.add(header);
      }
    }
    response.setHeader(VARY, String.join(", ", names));
  }
}
