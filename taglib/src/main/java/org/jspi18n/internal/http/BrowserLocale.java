package org.jspi18n.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Enumeration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What {@code request.getLocale()} gives: the browser's first language, or else the JVM's. A
 * framework that only passes it on has chosen nothing.
 */
public final class BrowserLocale {
  public static final String HEADER = "Accept-Language";

  private final HttpServletRequest request;
  private @Nullable Locale locale;
  private boolean sent;

  public BrowserLocale(HttpServletRequest request) {
    this.request = request;
  }

  /** All of a request's {@code Accept-Language} headers as one; empty if it has none. */
  public static String header(HttpServletRequest request) {
    Enumeration<String> headers = request.getHeaders(HEADER);
    String header = "";
    while (headers != null && headers.hasMoreElements()) {
      header = header.isEmpty() ? headers.nextElement() : header + "," + headers.nextElement();
    }
    return header;
  }

  public Locale get() {
    if (locale == null) {
      sent = request.getHeader(HEADER) != null;
      locale = request.getLocale();
    }
    return locale;
  }

  /** Whether the browser named no language, so that the container has put in the JVM's. */
  public boolean isTheJvms() {
    get();
    return !sent;
  }

  /**
   * A framework's locale, or null if that is just this one. If the browser named no language, a
   * visitor may still have picked the one that the JVM has. So in that case an equal locale counts
   * as a choice, and only the same object does not.
   */
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Locale unlessPassedOn(@Nullable Object frameworks) {
    return frameworks instanceof Locale chosen
            && !(isTheJvms() ? chosen == get() : chosen.equals(get()))
        ? chosen
        : null;
  }
}
