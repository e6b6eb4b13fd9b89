package org.jspi18n.tools.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.TextContext;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.label.LeftException;
import org.jspi18n.tools.extract.label.Reason;
import org.jspi18n.tools.extract.label.Replacement;
import org.jspi18n.tools.extract.label.Terms;
import org.jspi18n.tools.extract.sentence.Sentence;
import org.jspi18n.tools.extract.sentence.Sentences;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.text.Edits;

/** What is taken from one page, and what is left in it. */
final class Changes {
  private final Page page;
  private final Terms terms;
  private final String prefix;
  private final Edits edits = new Edits();
  private final List<Text> texts = new ArrayList<>();
  private final List<Remark> notes = new ArrayList<>();
  private int firstLabel = Integer.MAX_VALUE;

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
  boolean take(Printout printout, Sentence sentence, TextContext place, char outerQuote) {
    try {
      Replacement replacement = new Replacement(printout, sentence, place, terms);
      Replacement.Written written =
          replacement.write(prefix, outerQuote == '"' ? '\'' : '"', edits);
      int position = printout.span(sentence.start(), sentence.end()).start();
      written
          .entries()
          .forEach((term, text) -> texts.add(new Text(position, term, text, sentence.wording())));
      if (written.isLabel()) {
        firstLabel = Math.min(firstLabel, position);
      }
      replacement.reasonsToLook().forEach(reason -> note(printout, sentence, reason));
      return true;
    } catch (LeftException left) {
      note(printout, sentence, left.reason);
      return false;
    }
  }

  void note(Printout printout, Sentence sentence, Reason reason) {
    note(printout.span(sentence.start(), sentence.end()).start(), reason, sentence.wording());
  }

  void note(int position, Reason reason, String text) {
    notes.add(new Remark(page, position, reason, text));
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

  @Nullable Language lang() {
    return terms.lang();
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

  List<Remark> notes() {
    return notes;
  }

  /** Makes these changes a part of a rewrite, with this library's directive if they need it. */
  void addTo(Rewrite rewrite) {
    rewrite.of(page).addAll(edits);
    if (firstLabel < Integer.MAX_VALUE) {
      rewrite.directives().declare(page, firstLabel);
    }
  }
}
