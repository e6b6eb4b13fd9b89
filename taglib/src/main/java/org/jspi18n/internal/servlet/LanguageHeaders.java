package org.jspi18n.internal.servlet;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.jsp.PageContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.http.BrowserLocale;
import org.jspi18n.internal.http.Includes;
import org.jspi18n.internal.http.Unwrapped;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.Snapshot;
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

  private final ServletRequest request;
  private final Snapshot snapshot;

  /** An included page's own response ignores headers. */
  private final HttpServletResponse containers;

  private HttpServletResponse response;
  private String deciding = BrowserLocale.HEADER;
  private @Nullable String cookie;
  private boolean onErrorPage;

  private Evidence evidence = Evidence.NONE;
  private @Nullable Language announced;

  /** The page's servlet. Its PageContext would not do, since an error page may get the same. */
  private @Nullable Object announcedIn;

  /** The response's locale as it was left here. Spring and the {@code fmt:} tags set it too. */
  private @Nullable Locale locale;

  private boolean declaredByApplication;

  LanguageHeaders(ServletRequest request, ServletResponse response, Snapshot snapshot) {
    this.request = request;
    this.snapshot = snapshot;
    this.containers = Unwrapped.response(response);
    this.response = containers;
  }

  /** Filters that come before ours see its headers. */
  void startFiltering(HttpServletResponse filtered, boolean cookieDecides) {
    response = filtered;
    deciding = cookieDecides ? BrowserLocale.HEADER + ", Cookie" : BrowserLocale.HEADER;
  }

  HttpServletResponse response() {
    return response;
  }

  void setCookie(String header) {
    cookie = header;
    response.addHeader(SET_COOKIE, header);
  }

  /** Every label calls this, and nearly always nothing has changed since the last. */
  @SuppressWarnings("ReferenceEquality")
  void announce(Language language, Evidence reason, @Nullable PageContext page) {
    if (page == null
        || page.getPage() != announcedIn
        || language != announced
        || reason != evidence
        || containers.getLocale() != locale) {
      reconsider(language, reason, page);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void reconsider(Language language, Evidence reason, @Nullable PageContext page) {
    DispatcherType dispatch = (page != null ? page.getRequest() : request).getDispatcherType();
    if (!onErrorPage && dispatch == DispatcherType.ERROR) {
      onErrorPage = true;
      afterReset();
    }
    announcedIn = page == null ? null : page.getPage();
    Language before = announced;
    if (reason == Evidence.REQUEST_LANGUAGE_USED || reason.compareTo(evidence) > 0) {
      evidence = reason;
      announced = language;
    }
    // Java code may be writing JSON, to which a locale would add a charset.
    boolean withLocale = page != null || reason == Evidence.HTML_WRITTEN;
    Language current = announced;
    if (current == null
        || (current.equals(before) && (!withLocale || containers.getLocale() == locale))) {
      return;
    }
    if (before == null) {
      declaredByApplication = isDeclaredByApplication();
    }
    if (dispatch == DispatcherType.INCLUDE) {
      Includes.asIfOutside(containers, () -> write(containers, current, withLocale));
    } else {
      write(response, current, withLocale);
    }
  }

  /**
   * Whether the application has set the header itself. One that only repeats the response's locale
   * does not count, since some containers derive it from that.
   */
  private boolean isDeclaredByApplication() {
    String header = response.getHeader(CONTENT_LANGUAGE);
    Language ofLocale = header == null ? null : Language.from(response.getLocale());
    return header != null && (ofLocale == null || !ofLocale.equals(Language.parse(header)));
  }

  private void write(HttpServletResponse target, Language language, boolean withLocale) {
    if (!target.isCommitted()) {
      if (!declaredByApplication) {
        if (withLocale) {
          setLocale(target, language);
        }
        target.setHeader(CONTENT_LANGUAGE, language.tag());
      }
      extendVary(target);
    }
    locale = withLocale ? containers.getLocale() : null;
  }

  /** Tomcat and Liberty send the response's locale in place of the header that was set. */
  private void setLocale(HttpServletResponse target, Language language) {
    Locale known = snapshot.localeOf(language);
    if (language.tag().equals(known.toLanguageTag()) || language.equals(Language.from(known))) {
      String charset = target.getCharacterEncoding();
      target.setLocale(known);
      if (charset != null && !charset.equalsIgnoreCase(target.getCharacterEncoding())) {
        target.setCharacterEncoding(charset);
      }
    }
  }

  /** Sets the labels' language again after a {@code fmt:} tag has changed the response's locale. */
  void afterSetLocale() {
    if (announced != null && locale != null) {
      write(response, announced, true);
    }
  }

  /** A container drops the headers before an error page, and an application may too. */
  void afterReset() {
    evidence = Evidence.NONE;
    announced = null;
    if (cookie != null && !response.getHeaders(SET_COOKIE).contains(cookie)) {
      response.addHeader(SET_COOKIE, cookie);
    }
  }

  void afterSetVary() {
    if (announced != null) {
      extendVary(response);
    }
  }

  private void extendVary(HttpServletResponse target) {
    if (!target.containsHeader(VARY)) {
      target.addHeader(VARY, deciding);
      return;
    }
    List<String> names = new ArrayList<>();
    target.getHeaders(VARY).forEach(header -> names.addAll(Options.split(header)));
    if (names.contains("*")) {
      return;
    }
    for (String header : Options.split(deciding)) {
      if (names.stream().noneMatch(header::equalsIgnoreCase)) {
        names.add(header);
      }
    }
    target.setHeader(VARY, String.join(", ", names));
  }
}
