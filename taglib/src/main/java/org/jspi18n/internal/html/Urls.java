package org.jspi18n.internal.html;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.internal.support.Sets;

/** Judges a URL by its start, read as leniently as a browser reads it. */
public final class Urls {
  /** Stands in for a URL that may not pass. */
  public static final String INVALID = "about:invalid";

  private static final Set<String> HARMLESS = Sets.of("", "http", "https", "mailto", "tel");
  private static final Set<String> SCRIPTS = Sets.of("javascript", "vbscript", "data");
  private static final Pattern IGNORED = Pattern.compile("[\\x00-\\x20]++");
  private static final Pattern SCHEME = Pattern.compile("([^:/?#]*+):");
  private static final Pattern INERT_DATA =
      Pattern.compile(
          "data:(?:image/(?:png|jpe?g|gif|webp|avif|bmp|x-icon)|text/(?:plain|csv)|application/octet-stream)[;,]");

  /** A whole host, or the start of a path or a query. */
  private static final Pattern ORIGIN =
      Pattern.compile("(?:https?:)?//[^/?#]++[/?#]|/[^/]|[^:/?#]++[/?#]|[?#]");

  private Urls() {}

  /** Whether the URL is relative, or of a scheme that a value may choose. */
  static boolean isHarmless(String url) {
    return HARMLESS.contains(scheme(url));
  }

  static boolean isOnSameSite(String url) {
    return scheme(url).isEmpty() && !normalized(url).startsWith("//");
  }

  /** Whether following a URL that starts so can run a script that it holds. */
  public static boolean runsScript(String url) {
    return SCRIPTS.contains(scheme(url)) && !isInertData(url);
  }

  public static boolean isData(String url) {
    return scheme(url).equals("data");
  }

  /** Whether it holds a picture or a download, of a type that has no scripts. */
  static boolean isInertData(String url) {
    return INERT_DATA.matcher(normalized(url)).lookingAt();
  }

  /** Whether nothing appended to this start of a URL can change its scheme. */
  static boolean settlesScheme(String start) {
    return start.chars().anyMatch(c -> c == ':' || c == '/' || c == '?' || c == '#');
  }

  /** Whether nothing appended to it can change its host. */
  static boolean settlesOrigin(String start) {
    return ORIGIN.matcher(normalized(start)).lookingAt();
  }

  private static String scheme(String url) {
    Matcher scheme = SCHEME.matcher(normalized(url));
    return scheme.lookingAt() ? scheme.group(1) : "";
  }

  private static String normalized(String url) {
    return IGNORED.matcher(url).replaceAll("").replace('\\', '/').toLowerCase(Locale.ROOT);
  }
}
