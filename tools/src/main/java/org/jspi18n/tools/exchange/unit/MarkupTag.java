package org.jspi18n.tools.exchange.unit;

import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.HtmlScanner;
import org.jspi18n.internal.html.HtmlScanner.State;

/**
 * A tag, a comment or a whole script in a text, as far as a browser reads it.
 *
 * @param identity the same however it is spaced and quoted, and whatever words its {@code title}
 *     has
 * @param isSurelyMarkup false for what may be words, such as {@code <nothing chosen>}
 */
record MarkupTag(String text, String identity, boolean isSurelyMarkup) {
  private static final Set<String> TRANSLATED = Set.of("title", "alt", "placeholder", "aria-label");
  private static final Pattern MORE_THAN_WORDS =
      Pattern.compile("[$%]?\\{[^{}]*+}?|[<>}]|&(?:lt|#0*60|#x0*3c)\\b");

  static boolean isKnown(String name) {
    return org.jsoup.parser.Tag.isKnownTag(name.toLowerCase(Locale.ROOT));
  }

  /** That which a {@code <} starts; null if it is only a sign. */
  static @Nullable MarkupTag at(int start, String text) {
    String next = text.substring(start + 1, Math.min(text.length(), start + 3));
    // A value, or the page after the text, could finish the tag.
    if (next.matches("|\\{(?s).?|\\$\\{")) {
      return new MarkupTag("<", "<", false);
    }
    return next.matches("(?s)[a-zA-Z/!?].?") ? scan(start, text) : null;
  }

  private static MarkupTag scan(int start, String text) {
    HtmlScanner scanner = new HtmlScanner();
    StringBuilder attributes = new StringBuilder();
    StringBuilder value = new StringBuilder();
    boolean exact = false;
    int end = start;
    do {
      State before = scanner.state();
      boolean wasInValue = scanner.inValue();
      String attribute = scanner.attribute();
      char c = text.charAt(end++);
      scanner.accept(c);
      State after = scanner.state();
      if (before == State.ATTRIBUTE_NAME && after != before) {
        attributes.append(' ').append(attribute);
      }
      if (wasInValue && !scanner.inValue()) {
        attributes.append("=\"").append(keptOf(attribute, value.toString())).append('"');
        value.setLength(0);
      } else if (wasInValue || after == State.UNQUOTED) {
        value.append(c);
      }
      exact |= after == State.RAW_TEXT || after == State.COMMENT;
    } while (end < text.length() && scanner.state() != State.TEXT);
    String typed = text.substring(start, end);
    boolean closed = scanner.state() == State.TEXT;
    String identity =
        exact || !closed
            ? typed
            : (typed.startsWith("</") ? "</" : "<") + scanner.tag() + attributes + ">";
    return new MarkupTag(
        typed, identity, typed.contains("=") || (isKnown(scanner.tag()) && typed.contains(">")));
  }

  private static String keptOf(String attribute, String value) {
    return TRANSLATED.contains(attribute)
        ? MORE_THAN_WORDS
            .matcher(value)
            .results()
            .map(MatchResult::group)
            .sorted()
            .collect(Collectors.joining())
        : value.replace("\"", "&quot;");
  }
}
