package org.jspi18n.tools.extract;

import java.util.List;
import org.jspi18n.tools.extract.code.Literals;
import org.jspi18n.tools.extract.code.Literals.Literal;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.TextContext;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.sentence.Sentence;
import org.jspi18n.tools.text.Span;

/** Takes the messages of {@code alert}, {@code confirm} and {@code prompt}. */
final class Dialogs {
  private Dialogs() {}

  /** Goes through a script, by its place in the printout, and returns whether it took a message. */
  static boolean take(
      Printout printout, Span script, TextContext place, char quote, Changes changes) {
    boolean taken = false;
    for (Literal literal : Literals.literals(printout.text(), script)) {
      if (literal.dialog() && literal.isWholeMessage()) {
        List<Token> tokens = printout.tokens(literal.start(), literal.end(), place);
        for (Sentence sentence : changes.wholeSentences(printout, tokens)) {
          taken |= changes.take(printout, sentence, place, quote);
        }
      }
    }

    return taken;
  }
}
