package org.jspi18n.tools.extract.label;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.TextContext;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.sentence.Sentence;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.text.Span;

/**
 * Replaces one sentence with a {@link LabelEdit}, or with a {@link CallEdit} where no tag can
 * stand.
 */
public final class Replacement {
  private static final Pattern HAND_MADE_PLURAL =
      Pattern.compile("\\p{L}\\((s|es|ies|en?|n|ren)\\)");
  private static final Pattern LIKE_CODE =
      Pattern.compile(
          "(?s)[\"'/]\\s*+>|\\b(selected|checked|disabled|readonly)\\s*+>|\\w=[\"'].*>"
              + "|\\w\\([^ ]*\\)\\s*+;\\s*+$|\\bfunction\\s*+\\w*+\\(|\\bvar \\w++\\s*+=|\"\\s*+:\\s*+[\"\\[{\ufffc]|%>|\\w=\\[|;\\s*+return\\b"
              + "|\\s[+=!]==?\\s|\\s&&\\s|\\$t\\(|\\b(if|for|while)\\s*+\\(.*\\)\\s*+\\{");
  private static final Pattern SAMPLE = Pattern.compile("<[?/]?\\w[^>]*=[\"'].*>|</\\w+>");
  private static final Pattern HTML_TAG = Pattern.compile("</?[a-zA-Z]");
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7f\ufffc]");

  private final Printout printout;
  private final Sentence sentence;
  private final TextContext place;
  private final Terms terms;
  private final Phrase message;
  private final Map<String, String> entries = new LinkedHashMap<>();

  /** The texts by their terms, and whether a tag prints them. */
  public record Written(Map<String, String> entries, boolean isLabel) {}

  public Replacement(Printout printout, Sentence sentence, TextContext place, Terms terms)
      throws LeftException {
    this.printout = printout;
    this.sentence = sentence;
    this.place = place;
    this.terms = terms;
    checkWords();
    this.message = new Phrase(printout, sentence, place);
  }

  private void checkWords() throws LeftException {
    String typed = sentence.tokens().stream().map(this::typed).collect(Collectors.joining());
    boolean holdsTags =
        (place == TextContext.ATTRIBUTE || place == TextContext.STRING)
            && HTML_TAG.matcher(typed).find();
    if (holdsTags
        || SAMPLE.matcher(sentence.wording()).matches()
        || (!place.isScript() && LIKE_CODE.matcher(typed).find())) {
      throw new LeftException(Reason.LIKE_CODE);
    }
    if (printout.settings().misread()
        && NOT_ASCII.matcher(printout.text(sentence.start(), sentence.end())).find()) {
      throw new LeftException(Reason.MISREAD);
    }
    if (printout.followsBareCondition(sentence.start())
        || values().anyMatch(new LabelValues(printout, place)::choosesWords)) {
      throw new LeftException(Reason.CUT);
    }
  }

  private String typed(Token token) {
    return token.is(Role.WORD, Role.SPACE)
        ? printout.text(token.start(), token.end())
        : String.valueOf(Printout.MARK);
  }

  private Stream<Token> values() {
    return sentence.readable().filter(token -> token.is(Role.VALUE));
  }

  /** Adds the edits, or none if it throws. The quote is the one that is free to use there. */
  public Written write(String prefix, char quote, Edits edits) throws LeftException {
    boolean inXmlAttribute =
        printout.page().file().isXml()
            && (place == TextContext.ATTRIBUTE || place == TextContext.HANDLER);
    boolean isCall = printout.attribute() != null || inXmlAttribute || place == TextContext.STRING;
    if (message.cases() > 1 && (isCall || !printout.settings().writesEl())) {
      throw new LeftException(Reason.CUT);
    }
    if (isCall) {
      new CallEdit(printout, sentence, message, place, quote).write(termOf(0), edits);
    } else {
      LabelEdit label = new LabelEdit(printout, sentence, message, place, prefix, quote);
      String term = message.cases() > 1 ? '"' + choice() + '"' : quote + termOf(0) + quote;
      label.write(" term=" + term + options().replace('"', quote), edits);
    }
    return new Written(entries, !isCall);
  }

  /** Gives a text that has no variables its term, for the caller to write. */
  public Written write(
      Span replaced, UnaryOperator<String> codeForTerm, boolean isLabel, Edits edits) {
    edits.replace(replaced, codeForTerm.apply(termOf(0)));
    return new Written(entries, isLabel);
  }

  private String options() {
    return place.isScript()
        ? " escape=\"js\""
        : place == TextContext.ATTRIBUTE && terms.holdHtml() ? " escape=\"attr\"" : "";
  }

  /** The EL that picks the term of the case that holds. */
  private String choice() {
    StringBuilder el = new StringBuilder("${");
    for (int i = 0; i < message.cases(); i++) {
      String test = message.tests().get(i);
      String operand = test.contains("?") ? "(" + test + ")" : test;
      String term = "'" + termOf(i) + "'";
      el.append(test.isEmpty() ? term : operand + " ? " + term + " : ");
    }
    return el + "}";
  }

  /** Gives the text of one case a term, and returns that as a page writes it. */
  private String termOf(int chosen) {
    String text = message.text(chosen, terms.holdHtml());
    String term = terms.termFor(printout.page(), message.words(chosen), text);
    entries.put(term, text);
    return terms.qualified(term);
  }

  public List<Reason> reasonsToLook() {
    List<Reason> reasons = new ArrayList<>();
    if (HAND_MADE_PLURAL.matcher(message.words(0)).find()) {
      reasons.add(Reason.PLURAL);
    }
    if (message.cases() > 1) {
      reasons.add(Reason.CASES);
    }
    if (place.isScript() && values().anyMatch(value -> printout.tagOf(value) == null)) {
      reasons.add(Reason.VALUE_IN_SCRIPT);
    }
    return reasons;
  }
}
