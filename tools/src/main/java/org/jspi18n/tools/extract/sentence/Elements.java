package org.jspi18n.tools.extract.sentence;

import java.util.ArrayList;
import java.util.List;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.html.Words;

/** Pairs start and end tags, so that a link or an emphasis becomes one token. */
final class Elements {
  private Elements() {}

  /**
   * The tokens with each inline element made one, and each conditional stretch that has no words.
   * Tags that find no partner in their sentence stay as they are.
   */
  static List<Token> fold(Printout printout, List<Token> tokens) {
    List<Token> folded = new ArrayList<>();
    for (Token token : tokens) {
      folded.add(token);
      int start = token.is(Role.CLOSE, Role.LEAVE) ? partner(printout, folded) : -1;
      List<Token> whole = folded.subList(Math.max(start, 0), folded.size());
      Role role = start < 0 ? null : roleOf(whole);
      if (role != null
          && (token.is(Role.CLOSE)
              || (role != Role.ELEMENT && !printout.hasLabel(whole.get(0).start(), token.end())))) {
        Token one = Token.of(role, whole);
        whole.clear();
        folded.add(one);
      }
    }
    return folded;
  }

  /** The index of the start tag that the last token closes; -1 if a break comes first. */
  private static int partner(Printout printout, List<Token> tokens) {
    Token close = tokens.get(tokens.size() - 1);
    Role opening = close.is(Role.CLOSE) ? Role.OPEN : Role.ENTER;
    for (int i = tokens.size() - 2; i >= 0; i--) {
      Token token = tokens.get(i);
      if (token.is(opening) && token.text().equals(close.text())) {
        Token whole = new Token(opening, token.start(), close.end(), "");
        return close.is(Role.CLOSE) || printout.isSelfContained(whole) ? i : -1;
      }
      if (token.is(Role.BREAK, Role.ENTER, Role.LEAVE)
          || (token.is(Role.SWITCH) && close.is(Role.CLOSE))) {
        break;
      }
    }
    return -1;
  }

  private static Role roleOf(List<Token> whole) {
    List<Token> readable =
        whole.stream()
            .flatMap(Token::readable)
            .filter(each -> each.is(Role.VALUE) || !Words.isSign(each.text()))
            .toList();
    if (readable.stream()
        .anyMatch(each -> each.is(Role.WORD) && !Words.isAddressOrName(each.text()))) {
      return Role.ELEMENT;
    }
    if (!readable.isEmpty()) {
      return Role.VALUE;
    }
    return Role.MARKUP;
  }
}
