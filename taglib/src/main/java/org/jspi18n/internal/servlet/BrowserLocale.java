package org.jspi18n.internal.servlet;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What {@code request.getLocale()} gives: the browser's first language, or else the JVM's. A
 * framework that only passes it on has chosen nothing.
 */
final class BrowserLocale {
  static final String HEADER = "Accept-Language";

  private final HttpServletRequest request;
  private @Nullable Locale locale;
  private boolean sent;

  BrowserLocale(HttpServletRequest request) {
    this.request = request;
  }

  Locale get() {
    if (locale == null) {
      sent = request.getHeader(HEADER) != null;
      locale = request.getLocale();
    }
    return locale;
  }

  /** Whether the browser named no language, so that the container has put in the JVM's. */
  boolean isTheJvms() {
    get();
    return !sent;
  }

  /**
   * A framework's locale, or null if that is just this one. A visitor may have picked the JVM's
   * language, so there only the container's very object counts as no choice.
   */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Locale unlessPassedOn(@Nullable Object frameworks) {
    return frameworks instanceof Locale chosen
            && !(isTheJvms() ? chosen == get() : chosen.equals(get()))
        ? chosen
        : null;
  }
}
