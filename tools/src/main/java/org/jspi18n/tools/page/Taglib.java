package org.jspi18n.tools.page;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tag libraries that the tools know, by the URIs they go by. */
public enum Taglib {
  I18N(".*jspi18n\\.tags"),
  FMT(".*(/jstl/fmt(_rt)?|jakarta\\.tags\\.fmt|/fmt(-rt)?\\.tld)"),
  CORE(".*(/jstl/core(_rt)?|jakarta\\.tags\\.core|/c(-rt)?\\.tld)"),
  FUNCTIONS(".*(/jstl/functions|jakarta\\.tags\\.functions|/fn\\.tld)"),
  SPRING(".*(springframework\\.org/tags|/spring\\.tld)"),
  /** Struts 1's bean tags, and their twins that evaluate EL themselves. */
  STRUTS_BEAN(".*(struts-bean|struts(\\.apache\\.org)?/tags-bean)(-el)?(-[\\d.]+)?(\\.tld)?"),
  STRUTS_HTML(
      ".*(struts-(html|nested)|struts(\\.apache\\.org)?/tags-(html|nested))(-el)?(-[\\d.]+)?(\\.tld)?"),
  STRUTS2(".*/struts-tags(\\.tld)?"),
  /** The standard actions and the directives, which no URI declares. */
  JSP("(?!)"),
  OTHER(".*");

  /** This library's URI. */
  public static final String I18N_URI = "jspi18n.tags";

  private final Pattern uris;

  Taglib(String uris) {
    this.uris = Pattern.compile(uris);
  }

  static Taglib of(String uri) {
    return Stream.of(values())
        .filter(library -> library.uris.matcher(uri).matches())
        .findFirst()
        .orElse(OTHER);
  }
}
