package org.jspi18n.internal.html;

import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.HtmlScanner.State;

/** The part of {@link HtmlWriter} that follows a text into its tags, comments and scripts. */
final class ContextualEscaper {
  private static final Pattern DIGITS = Pattern.compile("[0-9]*+");

  private final StringBuilder html = new StringBuilder();
  private final HtmlScanner scanner = new HtmlScanner();
  private final Ambiguity ambiguity = new Ambiguity();
  private @Nullable AttributeValue attribute;
  private @Nullable ScriptEscaper script;

  int length() {
    return html.length();
  }

  /** All that it was given, escaped. */
  String finish() {
    endAttribute();
    return html.toString();
  }

  boolean isBetweenTags() {
    return scanner.state() == State.TEXT && !ambiguity.hasSplit();
  }

  /** Whether nothing so far bears on how the rest is read. */
  boolean isAsNew() {
    return scanner.state() == State.TEXT
        && !ambiguity.isPossible()
        && Entities.startOfUnfinished(html) < 0;
  }

  void markup(String markup) {
    for (int i = 0; i < markup.length(); i++) {
      char c = markup.charAt(i);
      State before = scanner.state();
      scanner.accept(c);
      ambiguity.accept(c, before, scanner);
      // Without quotes, an empty value would leave its place to what follows.
      boolean emptyUnquoted = before == State.UNQUOTED && attribute != null && attribute.isEmpty();
      if (!scanner.inValue()) {
        endAttribute();
        html.append(emptyUnquoted ? "\"\"" : "").append(c);
      } else if (emptyUnquoted && (c == '"' || c == '\'')) {
        html.append(Escape.html(String.valueOf(c)));
      } else {
        html.append(c);
      }
      if (before == State.BEFORE_VALUE && scanner.inValue()) {
        startAttribute(html.length() - (scanner.state() == State.UNQUOTED ? 1 : 0));
      }
      followScript(c, before);
    }
  }

  private void followScript(char c, State before) {
    if (scanner.state() != State.RAW_TEXT) {
      script = null;
    } else if (script != null) {
      script.accept(c);
    } else if (before != State.RAW_TEXT && scanner.tag().equals("script")) {
      script = ScriptEscaper.inElement(!ambiguity.isPossible());
    }
  }

  /** As {@link HtmlWriter#value}. */
  @Nullable String value(String value) {
    if (ambiguity.hasSplit()) {
      return "after markup that browsers read in more than one way";
    }
    return switch (scanner.state()) {
      case TEXT, AFTER_LESS_THAN, RAW_TEXT ->
          script != null ? inScript(value, script) : inText(value);
      case BEFORE_VALUE, UNQUOTED, DOUBLE_QUOTED, SINGLE_QUOTED -> inAttribute(value);
      case COMMENT -> inComment(value);
      case TAG_NAME, IN_TAG, ATTRIBUTE_NAME, AFTER_ATTRIBUTE_NAME -> inName(value);
    };
  }

  private @Nullable String inText(String value) {
    // In "a <{0}" the sign is text, or the value would name an element.
    if (scanner.state() == State.AFTER_LESS_THAN || scanner.nearEndOfRawText()) {
      int sign = html.lastIndexOf("<");
      html.replace(sign, sign + 1, "&lt;");
      scanner.moveTo(scanner.state() == State.RAW_TEXT ? State.RAW_TEXT : State.TEXT);
    }
    Entities.settleLast(html, false);
    html.append(Escape.html(value));
    return null;
  }

  private @Nullable String inScript(String value, ScriptEscaper escaper) {
    String escaped = escaper.escape(value);
    markup(escaped == null ? "" : escaped);
    return escaped == null ? ScriptEscaper.OUTSIDE_STRINGS : null;
  }

  /** Never empty and free of dashes, so that it joins no "--" to a ">". */
  private @Nullable String inComment(String value) {
    markup(value.isEmpty() ? " " : Escape.html(value, "-!["));
    return null;
  }

  /** Digits may complete a name, as in {@code <h{0}>}. Anything else could change its meaning. */
  private @Nullable String inName(String value) {
    boolean takesDigits =
        scanner.state() == State.ATTRIBUTE_NAME
            || (scanner.state() == State.TAG_NAME && scanner.tag().equals("h"));
    if (!takesDigits || !DIGITS.matcher(value).matches()) {
      return "where it would name a tag or an attribute";
    }
    markup(value);
    return null;
  }

  private @Nullable String inAttribute(String value) {
    if (scanner.state() == State.BEFORE_VALUE) {
      scanner.moveTo(State.UNQUOTED);
      startAttribute(html.length());
    }
    return Objects.requireNonNull(attribute).append(value, scanner.state() != State.UNQUOTED);
  }

  private void startAttribute(int start) {
    attribute = new AttributeValue(scanner.tag(), scanner.attribute(), html, start);
  }

  private void endAttribute() {
    if (attribute != null) {
      attribute.end();
      attribute = null;
    }
  }
}
