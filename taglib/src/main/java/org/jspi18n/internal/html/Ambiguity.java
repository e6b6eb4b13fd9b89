package org.jspi18n.internal.html;

import java.util.Set;
import org.jspi18n.internal.html.HtmlScanner.State;
import org.jspi18n.internal.support.Sets;

/**
 * Notices where a browser may read HTML otherwise than {@link HtmlScanner} does. In {@code <svg>} a
 * {@code <style>} holds tags, and in {@code <noscript>} nothing is a tag. Rather than build the
 * tree that would tell, this relies on one fact: the two readings can begin to differ only at a
 * {@code <} that the scanner finds in a comment, an attribute or raw text.
 */
final class Ambiguity {
  private static final Set<String> CHANGE_THE_RULES =
      Sets.of("svg", "math", "noscript", "select", "template", "frameset");

  /** The last characters, as many as {@code <script} has. */
  private final StringBuilder recent = new StringBuilder();

  private boolean possible;
  private boolean split;
  private boolean wasNearEndOfRawText;

  /** Whether an element has been opened after which the two readings may differ. */
  boolean isPossible() {
    return possible;
  }

  /** Whether they may differ by now, so that the place of any later value is uncertain. */
  boolean hasSplit() {
    return split;
  }

  /** Takes each character after the scanner has. */
  void accept(char c, State before, HtmlScanner scanner) {
    if (recent.length() == "<script".length()) {
      recent.deleteCharAt(0);
    }
    recent.append(HtmlScanner.toLowerCase(c));
    possible |=
        before == State.TAG_NAME
            && scanner.state() != before
            && CHANGE_THE_RULES.contains(scanner.tag());
    if (before == State.RAW_TEXT) {
      boolean falseEnd =
          wasNearEndOfRawText
              && scanner.state() == before
              && (c == '<' || !scanner.nearEndOfRawText());
      // After <!--, a script that holds "<script" outlasts its own end tag.
      split |=
          (possible && falseEnd)
              || (scanner.tag().equals("script") && recent.indexOf("<script") == 0);
    } else if (possible) {
      split |= (c == '<' && scanner.state() != State.AFTER_LESS_THAN) || recent.indexOf("<![") >= 0;
    }
    possible |= split;
    wasNearEndOfRawText = scanner.nearEndOfRawText();
  }
}
