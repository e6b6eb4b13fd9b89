package org.jspi18n.tools.extract;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.TextContext;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.label.LeftException;
import org.jspi18n.tools.extract.label.Reason;
import org.jspi18n.tools.extract.label.Replacement;
import org.jspi18n.tools.extract.label.Terms;
import org.jspi18n.tools.extract.listing.Area;
import org.jspi18n.tools.extract.listing.Remark;
import org.jspi18n.tools.extract.sentence.Sentence;
import org.jspi18n.tools.extract.sentence.Sentences;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.text.Span;

/** What is taken from one page, and what is left in it. */
final class Changes {
  private final Page page;
  private final Terms terms;
  private final String prefix;
  private final Edits edits = new Edits();
  private final List<Text> texts = new ArrayList<>();
  private final List<Remark> notes = new ArrayList<>();
  private final BitSet covered = new BitSet();
  private int firstLabel = Integer.MAX_VALUE;

  /** An entry for the dictionary. */
  record Text(int position, Area area, String term, String text, String wording) {}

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
      pieces.forEach(piece -> cover(printout, piece));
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
      Area area = place.isScript() ? Area.SCRIPTS : Area.MARKUP;
      add(
          printout,
          sentence,
          place,
          area,
          replacement.write(prefix, outerQuote == '"' ? '\'' : '"', edits));

      replacement.reasonsToLook().forEach(reason -> note(printout, sentence, reason));
      return true;
    } catch (LeftException left) {
      note(printout, sentence, place.isScript() ? Area.SCRIPTS : Area.MARKUP, left.reason);
      return false;
    }
  }

  /** Replaces a sentence of a string literal with the code that a function makes of its term. */
  boolean takeFromCode(
      Printout printout,
      Sentence sentence,
      TextContext place,
      Span replaced,
      UnaryOperator<String> code,
      boolean isLabel) {
    try {
      add(
          printout,
          sentence,
          place,
          Area.CODE,
          new Replacement(printout, sentence, place, terms).write(replaced, code, isLabel, edits));
      return true;
    } catch (LeftException left) {
      note(printout, sentence, Area.CODE, left.reason);
      return false;
    }
  }

  private void add(
      Printout printout,
      Sentence sentence,
      TextContext place,
      Area area,
      Replacement.Written written) {
    int position = printout.span(sentence.start(), sentence.end()).start();
    written
        .entries()
        .forEach(
            (term, text) -> texts.add(new Text(position, area, term, text, sentence.wording())));
    if (written.isLabel()) {
      firstLabel = Math.min(firstLabel, position);
    }
    // A string that is escaped later can have no references. A tag file has its callers' charset.
    if (place == TextContext.STRING && !printout.isUtf8() && !page.file().isTagFile()) {
      note(printout, sentence, Reason.NARROW_PAGE);
    }
    cover(printout, sentence);
  }

  private void cover(Printout printout, Sentence sentence) {
    sentence
        .readable()
        .filter(token -> token.is(Role.WORD))
        .map(printout::span)
        .forEach(word -> covered.set(word.start(), word.end()));
  }

  void note(Printout printout, Sentence sentence, Reason reason) {
    note(printout, sentence, Area.MARKUP, reason);
  }

  private void note(Printout printout, Sentence sentence, Area area, Reason reason) {
    notes.add(
        new Remark(
            printout.span(sentence.start(), sentence.end()).start(),
            area,
            reason,
            sentence.wording()));
    cover(printout, sentence);
  }

  void note(int position, Reason reason, String text) {
    notes.add(new Remark(position, Area.MARKUP, reason, text));
  }

  /** Takes nothing after all, and notes each text. */
  Changes undone(Reason reason) {
    Changes undone = new Changes(page, terms, prefix);
    undone.covered.or(covered);
    texts.forEach(
        text -> undone.notes.add(new Remark(text.position(), text.area(), reason, text.wording())));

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

  String prefix() {
    return prefix;
  }

  /** The positions of the words that were taken or noted. */
  BitSet covered() {
    return covered;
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
