package org.jspi18n.tools.extract.sentence;

import java.util.ArrayList;
import java.util.List;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.StartTag;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.html.Words;

/**
 * Decides, for each line break, image, field and wide space, whether a sentence goes on past it.
 */
final class Gaps {
  private final Printout printout;
  private final List<Token> tokens;

  /** Whether a sentence has begun since the last break. Lists in lower case begin none. */
  private boolean begun;

  private boolean inHeading;

  private Gaps(Printout printout, List<Token> tokens) {
    this.printout = printout;
    this.tokens = new ArrayList<>(tokens);
  }

  /** The tokens with each gap made either a break or a part of its sentence. */
  static List<Token> resolve(Printout printout, List<Token> tokens) {
    return new Gaps(printout, tokens).resolve();
  }

  private List<Token> resolve() {
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is(Role.GAP)) {
        // What cannot become a param cuts the sentence, as a condition does.
        Role inSentence = printout.isSelfContained(token) ? Role.MARKUP : Role.ENTER;
        token = token.as(goesOn(i) ? inSentence : Role.BREAK);
      } else if (isBar(token) || (isWide(token) && !goesOn(i))) {
        token = token.as(Role.BREAK);
      }
      tokens.set(i, token);
      if (token.is(Role.BREAK)) {
        begun = false;
        inHeading = token.text().equals("th");
      } else if (token.is(Role.VALUE, Role.WORD)) {
        begun |= token.is(Role.VALUE) || !Words.startsInLowerCase(token.text());
      }
    }
    return tokens;
  }

  private static boolean isBar(Token token) {
    return token.is(Role.WORD) && token.text().matches("[|｜]");
  }

  private static boolean isWide(Token token) {
    return token.is(Role.SPACE)
        && token.text().indexOf('\u00a0') < token.text().lastIndexOf('\u00a0');
  }

  private boolean goesOn(int gap) {
    int from = neighbour(gap, -1);
    int to = neighbour(gap, 1);
    if (from < 0 || to == tokens.size() || !begun) {
      return false;
    }
    Token before = tokens.get(from);
    Token after = tokens.get(to);
    if (!before.is(Role.WORD, Role.VALUE)
        || printout.hasLabel(before.start(), before.end())
        || !after.is(Role.WORD)
        || (before.is(Role.WORD) && Words.endsSentence(before.text()))
        || Sentences.separatesItems(tokens.subList(from, to))) {
      return false;
    }
    return isInsidePhrase(tokens.get(gap), before, after)
        || (!Words.isAddressOrName(after.text())
            && (Words.startsInLowerCase(after.text()) || isAmongWords(gap, before, to)));
  }

  /** Whether a gap only pads a word, or only wraps a line. */
  private boolean isInsidePhrase(Token gap, Token before, Token after) {
    if (gap.is(Role.SPACE)) {
      return Words.isOneLetter(before.text()) && Words.isOneLetter(after.text());
    }
    return gap.text().equals("br")
        && before.is(Role.WORD)
        && (inHeading || Words.isConnective(before.text()) || before.text().matches(".*[，、]"));
  }

  /**
   * Whether a field stands inside a sentence, where a capital or the lack of any tells nothing. In
   * a form each field has words before it, so only a sentence has more after its last field.
   */
  private boolean isAmongWords(int gap, Token before, int next) {
    String after = tokens.get(next).text();
    if (!isField(tokens.get(gap))
        || !before.is(Role.WORD)
        || !Character.isLetter(after.codePointAt(0))
        || tokens.subList(gap, next).stream().anyMatch(each -> each.is(Role.OPEN, Role.CLOSE))) {
      return false;
    }
    boolean endsInWords = true;
    for (Token token : tokens.subList(next, tokens.size())) {
      if (token.is(Role.BREAK) || (token.is(Role.GAP) && !isField(token))) {
        break;
      }
      if (token.is(Role.WORD) && token.text().matches(".*[:：]")) {
        return false;
      }
      endsInWords = token.hasWords() || (endsInWords && !token.is(Role.GAP));
    }
    return endsInWords;
  }

  private boolean isField(Token token) {
    StartTag tag = token.is(Role.GAP) ? StartTag.at(printout.text(), token.start()) : null;
    return token.text().matches("input|select|\\w+:(input|text|textfield)")
        && token.is(Role.GAP)
        && (tag == null || !tag.isButton());
  }

  private int neighbour(int gap, int step) {
    int i = gap + step;
    while (i >= 0
        && i < tokens.size()
        && tokens.get(i).is(Role.SPACE, Role.OPEN, Role.CLOSE, Role.SILENT)) {
      i += step;
    }
    return i;
  }
}
