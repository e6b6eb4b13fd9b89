package org.jspi18n.internal.html;

import java.util.Set;
import org.jspi18n.internal.support.Sets;

/** Judges a URL by its scheme, read as leniently as a browser reads it. */
public final class Urls {
  /** Stands in for a URL that may not pass. */
  public static final String INVALID = "about:invalid";

  private static final Set<String> HARMLESS = Sets.of("", "http", "https", "mailto", "tel");
  private static final Set<String> SCRIPTS = Sets.of("javascript", "vbscript", "data");

  private Urls() {}

  /** Whether the URL is relative, or of a scheme that a value may choose. */
  public static boolean isHarmless(String url) {
    return HARMLESS.contains(scheme(url));
  }

  /** Whether following the URL can run a script that it holds. */
  public static boolean runsScript(String url) {
    return SCRIPTS.contains(scheme(url));
  }

  /** Whether nothing appended to this start of a URL can change its scheme. */
  static boolean settlesScheme(String start) {
    return start.chars().anyMatch(c -> c == ':' || c == '/' || c == '?' || c == '#');
  }

  private static String scheme(String url) {
    StringBuilder scheme = new StringBuilder();
    for (int i = 0; i < url.length(); i++) {
      char c = url.charAt(i);
      if (c == ':') {
        return scheme.toString();
      }
      if (c == '/' || c == '?' || c == '#') {
        break;
      }
      if (c > ' ') {
        scheme.append(Character.toLowerCase(c));
      }
    }
    return "";
  }
}
