package org.jspi18n.tools.extract;

import java.util.List;
import org.jspi18n.tools.extract.code.Literals;
import org.jspi18n.tools.extract.code.Literals.Literal;
import org.jspi18n.tools.extract.flow.Documents;
import org.jspi18n.tools.extract.flow.Fate;
import org.jspi18n.tools.extract.html.Construct;
import org.jspi18n.tools.extract.html.Printer;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.TextContext;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.sentence.Sentence;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.PageSettings;
import org.jspi18n.tools.text.Span;

/** Takes the literals that EL prints, as in <code>${paid ? 'Paid' : 'Open'}</code>. */
record ElTexts(Documents documents, Changes changes) {

  /** Takes those of one expression, if its value has a fate that allows it. */
  void take(Span el, Fate fate) {
    Page page = changes.page();
    PageSettings settings = documents.pages().settingsOf(page);
    String code = el.of(page.text());
    // A backslash or a reference may be the page's quoting or the literal's.
    if (!fate.isShown()
        || !settings.hasI18n()
        || !code.startsWith("${")
        || code.matches("(?s).*(\\\\|&quot;|&apos;).*")) {
      return;
    }
    TextContext place = fate == Fate.RAW ? TextContext.ATTRIBUTE : TextContext.STRING;
    for (Literal literal : Literals.resultsOf(page.text(), el)) {
      Span inside = new Span(literal.start(), literal.end());
      Printout printout =
          Printer.print(page, settings, List.of(new Construct(Role.WORD, inside, null)));
      List<Token> tokens = printout.tokens(0, printout.text().length(), place);
      Sentence sentence = new Sentence(tokens);
      if (tokens.stream().anyMatch(Token::hasWords)
          && tokens.stream().allMatch(token -> token.is(Role.WORD, Role.SPACE))
          && !literal
              .typed()
              .matches(page.file().isXml() ? "(?s)\\s.*|.*\\s|.*&.*" : "(?s)\\s.*|.*\\s")
          && !documents.comparesWith(sentence.wording(), page)) {
        char quote = page.text().charAt(literal.beforeQuote());
        changes.takeFromCode(
            printout,
            sentence,
            place,
            new Span(literal.beforeQuote(), literal.afterQuote()),
            term -> (fate == Fate.RAW ? "i18n.t(" : "i18n.text(") + quote + term + quote + ")",
            false);
      }
    }
  }
}
