package org.jspi18n.tools.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.rewrite.Edits;

/** What is taken from one page, and what is left in it. */
final class Changes {
  private static final Pattern HAND_MADE_PLURAL =
      Pattern.compile("\\p{L}\\((s|es|ies|en?|n|ren)\\)");
  private static final Pattern LIKE_CODE =
      Pattern.compile(
          "(?s)[\"'/]\\s*+>|\\b(selected|checked|disabled|readonly)\\s*+>|\\w=[\"'].*>"
              + "|\\w\\([^ ]*\\)\\s*+;\\s*+$|\\bfunction\\s*+\\w*+\\(|\\bvar \\w++\\s*+=|\"\\s*+:\\s*+[\"\\[{\ufffc]|<%|%>|\\w=\\[|;\\s*+return\\b");
  private static final Pattern HTML_TAG = Pattern.compile("</?[a-zA-Z]");
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7f\ufffc]");

  private final Page page;
  private final Terms terms;
  private final String prefix;
  private final Edits edits = new Edits();
  private final List<Text> texts = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();
  private int firstLabel = -1;

  /** An entry for the dictionary. */
  record Text(int position, String term, String text, String wording) {}

  Changes(Page page, Terms terms, String prefix) {
    this.page = page;
    this.terms = terms;
    this.prefix = prefix;
  }

  /** The sentences among some tokens that can be taken. The others are noted. */
  List<Sentence> wholeSentences(Printout printout, List<Token> tokens) {
    Sentences sentences = Sentences.in(printout, tokens);
    for (List<Sentence> pieces : sentences.cut()) {
      String text = pieces.stream().map(Sentence::wording).collect(Collectors.joining(" / "));
      note(printout.span(pieces.get(0).first()).start(), Reason.CUT, text);
    }
    return sentences.whole();
  }

  /**
   * Replaces a sentence, or notes why not.
   *
   * @param outerQuote the quote of the attribute that it stands in, if any
   * @return whether it was replaced
   */
  boolean take(Printout printout, Sentence sentence, Place place, char outerQuote) {
    try {
      check(printout, sentence, place);
      Message message = new Message(printout, sentence, place);
      replace(printout, sentence, message, place, outerQuote == '"' ? '\'' : '"');
      review(printout, sentence, message, place);
      return true;
    } catch (LeftException left) {
      note(printout, sentence, left.reason);
      return false;
    }
  }

  private static void check(Printout printout, Sentence sentence, Place place)
      throws LeftException {
    String own =
        sentence.tokens().stream()
            .map(
                token ->
                    token.is(Role.WORD, Role.SPACE)
                        ? printout.text(token.start(), token.end())
                        : "\ufffc")
            .collect(Collectors.joining());
    boolean holdsTags =
        (place == Place.ATTRIBUTE || place == Place.STRING) && HTML_TAG.matcher(own).find();
    if (holdsTags || (!place.isScript() && LIKE_CODE.matcher(own).find())) {
      throw new LeftException(Reason.LIKE_CODE);
    }
    if (printout.settings().misread()
        && NOT_ASCII.matcher(printout.text(sentence.start(), sentence.end())).find()) {
      throw new LeftException(Reason.MISREAD);
    }
    Values values = new Values(printout, place);
    if (printout.followsBareCondition(sentence.start())
        || sentence
            .readable()
            .anyMatch(token -> token.is(Role.VALUE) && values.choosesWords(token))) {
      throw new LeftException(Reason.CUT);
    }
  }

  private void replace(
      Printout printout, Sentence sentence, Message message, Place place, char quote)
      throws LeftException {
    int position = printout.span(sentence.start(), sentence.end()).start();
    boolean inXmlAttribute =
        page.file().isXml() && (place == Place.ATTRIBUTE || place == Place.HANDLER);
    boolean isCall = printout.attribute() != null || inXmlAttribute || place == Place.STRING;
    // Only HTML has a way to write a character that the page's charset lacks.
    boolean html = terms.holdHtml() || !message.fitsCharset();
    if (!message.fitsCharset() && place != Place.TEXT) {
      throw new LeftException(Reason.NOT_IN_CHARSET);
    }
    if (message.cases() > 1 && (isCall || !printout.settings().writesEl())) {
      throw new LeftException(Reason.CUT);
    }
    if (isCall) {
      Call call = new Call(printout, sentence, message, place, quote);
      call.write(add(position, sentence, message, 0, html), edits);
      return;
    }
    Label label = new Label(printout, sentence, message, place, prefix, quote);
    String term =
        message.cases() > 1
            ? '"' + choice(position, sentence, message, html) + '"'
            : quote + add(position, sentence, message, 0, html) + quote;
    label.write(" term=" + term + options(place, html).replace('"', quote), edits);
    firstLabel = firstLabel < 0 ? position : Math.min(firstLabel, position);
  }

  private String options(Place place, boolean html) {
    if (place.isScript()) {
      return " escape=\"js\"";
    }
    if (place == Place.ATTRIBUTE) {
      return html ? " escape=\"attr\"" : "";
    }
    return html && !terms.holdHtml() ? " markup=\"html\"" : "";
  }

  private String choice(int position, Sentence sentence, Message message, boolean html) {
    StringBuilder el = new StringBuilder("${");
    for (int i = 0; i < message.cases(); i++) {
      String test = message.tests().get(i);
      String term = "'" + add(position, sentence, message, i, html) + "'";
      el.append(
          test.isEmpty()
              ? term
              : (test.contains("?") ? "(" + test + ")" : test) + " ? " + term + " : ");
    }
    return el + "}";
  }

  /** Adds the text of one case, and returns its term as a page writes it. */
  private String add(int position, Sentence sentence, Message message, int chosen, boolean html) {
    String text = message.text(chosen, html);
    String term = terms.termFor(page, message.words(chosen), text);
    texts.add(new Text(position, term, text, sentence.wording()));
    return terms.qualified(term);
  }

  private void review(Printout printout, Sentence sentence, Message message, Place place) {
    if (HAND_MADE_PLURAL.matcher(message.words(0)).find()) {
      note(printout, sentence, Reason.PLURAL);
    }
    if (message.cases() > 1) {
      note(printout, sentence, Reason.CASES);
    }
    if (place.isScript()
        && sentence
            .readable()
            .anyMatch(each -> each.is(Role.VALUE) && printout.tagOf(each) == null)) {
      note(printout, sentence, Reason.VALUE_IN_SCRIPT);
    }
  }

  void note(Printout printout, Sentence sentence, Reason reason) {
    note(printout.span(sentence.start(), sentence.end()).start(), reason, sentence.wording());
  }

  void note(int position, Reason reason, String text) {
    notes.add(new Note(page, position, reason, text));
  }

  /** Takes nothing after all. One note stands for all of the texts. */
  Changes undone(Reason reason) {
    Changes undone = new Changes(page, terms, prefix);
    if (!texts.isEmpty()) {
      String others = texts.size() == 1 ? "" : " (and " + (texts.size() - 1) + " more)";
      undone.note(
          texts().get(0).position(),
          reason,
          StringUtils.abbreviate(texts().get(0).wording(), "…", 50) + others);
    }
    notes.stream()
        .filter(note -> note.reason().outcome == Reason.Outcome.LEFT)
        .forEach(undone.notes::add);
    return undone;
  }

  Page page() {
    return page;
  }

  Edits edits() {
    return edits;
  }

  /** In the order of the page. */
  List<Text> texts() {
    texts.sort(Comparator.comparingInt(Text::position));
    return texts;
  }

  List<Note> notes() {
    return notes;
  }

  /** Where the page first needs this library's directive; -1 if it does not. */
  int firstLabel() {
    return firstLabel;
  }
}
