package org.jspi18n.tools.page;

/** The tag libraries that the tools know, by the URIs they go by. */
public enum Taglib {
  I18N,
  FMT,
  CORE,
  SPRING,
  JSP,
  OTHER;

  /** This library's URI. */
  public static final String I18N_URI = "jspi18n.tags";

  static Taglib of(String uri) {
    if (uri.endsWith(I18N_URI)) {
      return I18N;
    }
    if (uri.matches(".*(/jstl/fmt(_rt)?|jakarta\\.tags\\.fmt|/fmt(-rt)?\\.tld)")) {
      return FMT;
    }
    if (uri.matches(".*(/jstl/core(_rt)?|jakarta\\.tags\\.core|/c(-rt)?\\.tld)")) {
      return CORE;
    }
    return uri.endsWith("springframework.org/tags") ? SPRING : OTHER;
  }
}
