package org.jspi18n.tools.extract.sentence;

import java.util.ArrayList;
import java.util.List;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.html.Words;

/** Tells the pieces of a sentence that a condition divides from sentences that only follow one. */
final class Cuts {
  private enum Relation {
    NONE,
    /** They are the branches of one condition. */
    ALTERNATIVE,
    CONTINUATION
  }

  private Cuts() {}

  /** Sorts the sentences that were found among some tokens into whole ones and pieces. */
  static Sentences sort(List<Sentence> found, List<Token> tokens) {
    Sentences sorted = new Sentences(new ArrayList<>(), new ArrayList<>());
    List<Sentence> group = new ArrayList<>();
    boolean cut = false;
    int next = 0;
    Sentence previous = null;
    for (Sentence sentence : found) {
      while (previous != null && tokens.get(next).start() < previous.end()) {
        next++;
      }
      int from = next;
      while (tokens.get(next).end() <= sentence.start()) {
        next++;
      }
      List<Token> between = tokens.subList(from, next);
      Relation relation = previous == null ? Relation.NONE : relate(previous, between, sentence);
      if (relation == Relation.NONE) {
        add(group, cut, sorted);
        group = new ArrayList<>();
        cut = followsValue(between, sentence);
      }
      cut |= relation == Relation.CONTINUATION;
      group.add(sentence);
      previous = sentence;
    }
    add(group, cut, sorted);
    return sorted;
  }

  private static void add(List<Sentence> group, boolean cut, Sentences sorted) {
    if (cut) {
      sorted.cut().add(group);
    } else {
      sorted.whole().addAll(group);
    }
  }

  private static Relation relate(Sentence before, List<Token> between, Sentence after) {
    List<Token> branches = between.stream().filter(each -> each.role().isBranch()).toList();
    if (branches.isEmpty() || between.stream().anyMatch(each -> each.is(Role.BREAK))) {
      return Relation.NONE;
    }
    if (!branches.get(0).is(Role.ENTER) && !branches.get(branches.size() - 1).is(Role.LEAVE)) {
      return Relation.ALTERNATIVE;
    }
    Token last = before.last();
    Token first = after.first();
    boolean separated =
        (last.is(Role.WORD) && Words.endsSentence(last.text()))
            || (first.is(Role.WORD) && !Character.isLetterOrDigit(first.text().codePointAt(0)))
            || between.stream().anyMatch(Cuts::isSeparator)
            || Sentences.separatesItems(between);
    boolean setApart = between.stream().anyMatch(each -> each.is(Role.OPEN, Role.CLOSE));
    return separated || (setApart && !startsInLowerCase(after))
        ? Relation.NONE
        : Relation.CONTINUATION;
  }

  private static boolean isSeparator(Token token) {
    return token.is(Role.WORD) && Words.isSign(token.text()) && !token.text().equals(",");
  }

  /** Whether a condition stands between a value and its noun, as in a plural made by hand. */
  private static boolean followsValue(List<Token> before, Sentence sentence) {
    int i = before.size() - 1;
    boolean entered = false;
    while (i >= 0 && before.get(i).is(Role.SPACE, Role.ENTER)) {
      entered |= before.get(i--).is(Role.ENTER);
    }
    return entered && i >= 0 && before.get(i).is(Role.VALUE) && startsInLowerCase(sentence);
  }

  private static boolean startsInLowerCase(Sentence sentence) {
    return sentence.first().is(Role.WORD) && Words.startsInLowerCase(sentence.first().text());
  }
}
