package org.jspi18n.internal.html;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Sets;

/** The value of one attribute in a text, and the escaping of the variables that stand in it. */
final class AttributeValue {
  private static final Set<String> URLS =
      Sets.of(
          "href",
          "xlink:href",
          "src",
          "action",
          "formaction",
          "data",
          "poster",
          "cite",
          "background",
          "codebase");

  /** What these load runs as the page's own. */
  private static final Set<String> LOAD_CODE = Sets.of("script", "base", "link", "object", "embed");

  /** With these, SVG's animations set any other attribute. */
  private static final Pattern ANIMATION =
      Pattern.compile("(set|animate) (attributename|to|from|by|values)");

  private static final Pattern TAG = Pattern.compile("<[a-zA-Z]");

  private static final Pattern COMMON_TAG =
      Pattern.compile("(?i)<(a|b|br|code|div|em|i|img|li|p|small|span|strong|u)[\\s/>]");

  /** Event attributes, also as Alpine, Vue, htmx and AngularJS write them, and their bindings. */
  private static final Pattern SCRIPT =
      Pattern.compile(
          "(?s)on.*|[@:].+|(data-)?((x|v|hx)-(on|bind)[-:].*|ng-(click|change|init|submit))");

  private final String tag;
  private final String name;
  private final StringBuilder html;
  private final int start;

  /** Whether a variable stands so early in a URL that it may choose where that leads. */
  private boolean steered;

  /** The value is what the HTML has from the start on. */
  AttributeValue(String tag, String name, StringBuilder html, int start) {
    this.tag = tag;
    this.name = name;
    this.html = html;
    this.start = start;
  }

  static boolean isScript(String name, String value) {
    return SCRIPT.matcher(name).matches()
        || (URLS.contains(name) && Urls.runsScript(value) && !Urls.isData(value));
  }

  boolean isEmpty() {
    return html.length() == start;
  }

  /** As {@link HtmlWriter#value}. */
  @Nullable String append(String value, boolean quoted) {
    Entities.settleLast(html, true);
    String text = value;
    String place = null;
    if (SCRIPT.matcher(name).matches()) {
      text = ScriptEscaper.inAttribute(soFar()).escape(value);
      place = ScriptEscaper.OUTSIDE_STRINGS;
    } else if (URLS.contains(name)) {
      text = inUrl(value);
      place = "in a URL that runs a script, and is neither a number nor in a string of it";
    } else if (holdsHtml()) {
      text = inHtml(value);
      place = "inside a tag of the HTML that an attribute holds";
    } else if (ANIMATION.matcher(tag + " " + name).matches() && !ScriptEscaper.isLiteral(value)) {
      return "in an animation, which can set a link";
    }
    if (text == null) {
      return place;
    }
    html.append(quoted ? Escape.html(text) : Escape.html(text, " \t\n\r\f=`"));
    return null;
  }

  /**
   * Tooltips may show a title as HTML, but most titles are plain, and may hold an address in
   * brackets.
   */
  private boolean holdsHtml() {
    return name.equals("srcdoc")
        || (name.startsWith("data-") && TAG.matcher(soFar()).find())
        || (name.equals("title") && COMMON_TAG.matcher(soFar()).find());
  }

  private @Nullable String inUrl(String value) {
    String url = steered ? "" : soFar();
    if (Urls.runsScript(url) && !(tag.equals("img") && Urls.isData(url))) {
      return Urls.isData(url) ? null : ScriptEscaper.inAttribute(url).escape(value);
    }
    steered |= !(LOAD_CODE.contains(tag) ? Urls.settlesOrigin(url) : Urls.settlesScheme(url));
    return value;
  }

  private @Nullable String inHtml(String value) {
    StringBuilder inner = new StringBuilder(soFar());
    int length = inner.length();
    Entities.settleLast(inner, false);
    return inner.length() == length && Html.of(inner.toString()).balanced()
        ? Escape.html(value)
        : null;
  }

  /** A URL is judged whole, since two values could spell a scheme between them. */
  void end() {
    if (!steered) {
      return;
    }
    String url = soFar();
    boolean passes =
        LOAD_CODE.contains(tag)
            ? Urls.isOnSameSite(url)
            : Urls.isHarmless(url) || (tag.equals("img") && Urls.isInertData(url));
    if (!passes) {
      html.replace(start, html.length(), Urls.INVALID);
    }
  }

  private String soFar() {
    return Entities.decode(html.substring(start));
  }
}
