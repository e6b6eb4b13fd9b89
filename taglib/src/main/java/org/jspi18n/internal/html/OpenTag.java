package org.jspi18n.internal.html;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.HtmlScanner.State;
import org.jspi18n.internal.support.Sets;

/** The part of {@link HtmlWriter} that works inside a tag, comment or script of the text. */
final class OpenTag {
  private static final Set<String> URL_ATTRIBUTES =
      Sets.of("href", "src", "action", "formaction", "xlink:href", "data", "poster", "cite");

  private final StringBuilder html;
  private final HtmlScanner scanner = new HtmlScanner();

  private int valueStart;
  private boolean valueMayChooseScheme;

  /** The start of the attribute's URL, once that has settled its scheme. */
  private @Nullable String settledUrl;

  OpenTag(StringBuilder html) {
    this.html = html;
  }

  boolean isClosed() {
    return scanner.state() == State.TEXT;
  }

  void markup(String markup) {
    for (int i = 0; i < markup.length(); i++) {
      char c = markup.charAt(i);
      boolean wasInValue = scanner.inValue();
      boolean emptyUnquoted = scanner.state() == State.UNQUOTED && html.length() == valueStart;
      scanner.accept(c);
      if (wasInValue && !scanner.inValue()) {
        endAttribute();
        // Else the next attribute would be read as this one's value.
        html.append(emptyUnquoted ? "\"\"" : "").append(c);
      } else if (emptyUnquoted) {
        html.append(Escape.html(String.valueOf(c)));
      } else {
        html.append(c);
      }
      if (!wasInValue && scanner.inValue()) {
        startAttribute(html.length() - (scanner.state() == State.UNQUOTED ? 1 : 0));
      }
    }
  }

  boolean value(String value) {
    switch (scanner.state()) {
      case TEXT, AFTER_LESS_THAN -> afterLessThan(value);
      case BEFORE_VALUE, UNQUOTED, DOUBLE_QUOTED, SINGLE_QUOTED -> inAttribute(value);
      case COMMENT -> inComment(value);
      case RAW_TEXT -> {
        return inRawText(value);
      }
      case TAG_NAME, IN_TAG, ATTRIBUTE_NAME, AFTER_ATTRIBUTE_NAME -> {
        return inName(value);
      }
    }
    return true;
  }

  /** In "a <{0}" the sign is text, or the value would name an element. */
  private void afterLessThan(String value) {
    int sign = html.lastIndexOf("<");
    html.replace(sign, sign + 1, "&lt;").append(Escape.html(value));
    scanner.moveTo(State.TEXT);
  }

  private void inComment(String value) {
    // Never empty and free of dashes, so that it joins no "--" to a ">".
    markup(value.isEmpty() ? " " : Escape.html(value, "-!"));
  }

  private boolean inRawText(String value) {
    if (scanner.nearEndOfRawText()) {
      return inName(value);
    }
    markup(scanner.tag().equals("script") ? Escape.scriptValue(value) : Escape.html(value));
    return true;
  }

  /** Digits may complete a name, as in {@code <h{0}>}. Anything else could change its meaning. */
  private boolean inName(String value) {
    boolean startsName =
        scanner.state() == State.IN_TAG || scanner.state() == State.AFTER_ATTRIBUTE_NAME;
    if (startsName || !value.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return value.isEmpty();
    }
    markup(value);
    return true;
  }

  private void inAttribute(String value) {
    if (scanner.state() == State.BEFORE_VALUE) {
      scanner.moveTo(State.UNQUOTED);
      startAttribute(html.length());
    }
    String attribute = scanner.attribute();
    String text = value;
    if (attribute.startsWith("on") || (URL_ATTRIBUTES.contains(attribute) && isScriptUrl())) {
      text = Escape.scriptValue(value);
    } else if (attribute.equals("srcdoc")) {
      text = Escape.html(value);
    }
    boolean quoted = scanner.state() != State.UNQUOTED;
    html.append(quoted ? Escape.html(text) : Escape.html(text, " \t\n\r\f=`"));
  }

  /** Whether the text itself began a script URL. Notes if the scheme is still open instead. */
  private boolean isScriptUrl() {
    if (settledUrl == null && !valueMayChooseScheme) {
      String url = attributeSoFar();
      valueMayChooseScheme = !Urls.settlesScheme(url);
      settledUrl = valueMayChooseScheme ? null : url;
    }
    return settledUrl != null && Urls.runsScript(settledUrl);
  }

  private void startAttribute(int start) {
    valueStart = start;
    valueMayChooseScheme = false;
    settledUrl = null;
  }

  /** A URL is judged whole, since two values could spell a scheme between them. */
  void endAttribute() {
    if (valueMayChooseScheme && !Urls.isHarmless(attributeSoFar())) {
      html.setLength(valueStart);
      html.append(Urls.INVALID);
    }
    valueMayChooseScheme = false;
  }

  private String attributeSoFar() {
    return Entities.decode(html.substring(valueStart));
  }
}
