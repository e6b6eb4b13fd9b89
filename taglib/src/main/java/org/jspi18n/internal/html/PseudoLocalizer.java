package org.jspi18n.internal.html;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.internal.support.Strings;

/** Turns a text's own words into the pseudo-language en-XA, and leaves tags and entities alone. */
public final class PseudoLocalizer {
  private static final String PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final String ACCENTED = "åƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ";
  private static final Pattern ENTITY = Pattern.compile("&#?[a-zA-Z0-9]{1,32};");

  private final HtmlScanner scanner = new HtmlScanner();
  private int length;

  /** The next stretch of the text's markup, accented. */
  public Html accent(Html markup) {
    String html = markup.source();
    StringBuilder accented = new StringBuilder(html);
    Matcher entity = ENTITY.matcher(html);
    for (int i = 0; i < html.length(); i++) {
      char c = html.charAt(i);
      boolean wasText = isInText();
      scanner.accept(c);
      if (wasText && c != '<') {
        length++;
        int letter = PLAIN.indexOf(c);
        if (letter >= 0) {
          accented.setCharAt(i, ACCENTED.charAt(letter));
        } else if (c == '&' && entity.region(i, html.length()).lookingAt()) {
          i = entity.end() - 1;
        }
      }
    }
    return new Html(accented.toString(), markup.balanced());
  }

  private boolean isInText() {
    return scanner.state() == HtmlScanner.State.TEXT
        || (scanner.state() == HtmlScanner.State.RAW_TEXT
            && !scanner.nearEndOfRawText()
            && scanner.tag().matches("textarea|title"));
  }

  /**
   * What closes the brackets, and makes the text a third longer than the words that were accented.
   */
  public String ending() {
    return Strings.repeat("·", (length + 2) / 3) + "]";
  }
}
