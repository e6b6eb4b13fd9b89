package org.jspi18n.internal.html;

import org.jspi18n.internal.html.HtmlScanner.State;

/** What HTML reads as: tags, comments and scripts dropped, and entities decoded. */
final class PlainText {
  private PlainText() {}

  static String of(String html) {
    return Entities.decode(html.indexOf('<') < 0 ? html : withoutTags(html));
  }

  private static String withoutTags(String html) {
    StringBuilder text = new StringBuilder(html.length());
    HtmlScanner scanner = new HtmlScanner();
    for (int i = 0; i < html.length(); i++) {
      char c = html.charAt(i);
      State before = scanner.state();
      scanner.accept(c);
      State after = scanner.state();
      if (before == State.AFTER_LESS_THAN && html.charAt(i - 1) == '<') {
        // A sign that opens no tag, as in "a < b", is text.
        text.append(after == State.TEXT || c == '<' ? "<" : "");
        text.append(after == State.TEXT ? String.valueOf(c) : "");
      } else if (after == State.TEXT && before == State.TEXT) {
        text.append(c);
      } else if (after == State.TEXT && scanner.tag().equals("br")) {
        text.append(html.startsWith("\n", i + 1) ? "" : "\n");
      }
    }
    boolean endsInSign = scanner.state() == State.AFTER_LESS_THAN && html.endsWith("<");
    return text.append(endsInSign ? "<" : "").toString();
  }
}
