package org.jspi18n.tools.extract.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.tools.extract.html.HtmlNames;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.html.Words;

/**
 * The rule for what a sentence is: <b>the words between two breaks, with all that stands among
 * them</b>. Where the words are all inside elements, as in a row of links, each element is looked
 * at alone.
 *
 * @param whole those that can be taken
 * @param cut the pieces of those that a condition or a loop divides, piece by piece
 */
public record Sentences(List<Sentence> whole, List<List<Sentence>> cut) {
  private static final Pattern OPENS = Pattern.compile(".*[(\\[\"'“‘„«¿¡#（「『《【\\p{Sc}]");
  private static final Pattern CLOSES = Pattern.compile("[.,;:!?)\\]\"'”’%#…。！？：，、；）」』》】％].*");

  private static final Pattern LEADING_RULE =
      Pattern.compile("^(?:[-*=]{2,}+(?=\\p{L})|[-*](?=[\\p{Lu}\\p{Lo}]))");
  private static final Pattern TRAILING_RULE = Pattern.compile("(?<=[\\p{L}:])[-*=]++$");

  public static Sentences in(Printout printout, List<Token> tokens) {
    if (tokens.stream().noneMatch(Token::hasWords)) {
      return new Sentences(List.of(), List.of());
    }
    List<Token> flat = Choices.fold(printout, Gaps.resolve(printout, tokens));
    List<Sentence> found = new ArrayList<>();
    List<Token> run = new ArrayList<>();
    for (Token token : Elements.fold(printout, flat)) {
      if (token.is(Role.BREAK) || token.role().isBranch()) {
        find(run, found);
        run = new ArrayList<>();
      } else {
        run.add(token);
      }
    }
    find(run, found);
    return Cuts.sort(found, flat);
  }

  private static void find(List<Token> run, List<Sentence> found) {
    boolean ownWords = run.stream().anyMatch(each -> !each.is(Role.ELEMENT) && each.hasWords());
    if (ownWords || elementsRunOn(run)) {
      found.add(new Sentence(trimmed(run)));
    } else {
      run.stream()
          .filter(each -> each.is(Role.ELEMENT))
          .forEach(each -> find(each.content(), found));
    }
  }

  /** Whether an element goes on with what precedes it, as in {@code ${n} <a>new messages</a>}. */
  private static boolean elementsRunOn(List<Token> run) {
    Token before = null;
    for (Token token : run) {
      if (before != null && token.is(Role.ELEMENT) && token.hasWords()) {
        Token last = new Sentence(List.of(before)).last();
        Token first = new Sentence(List.of(token)).first();
        if (first.is(Role.WORD)
            && Words.startsInLowerCase(first.text())
            && (last.is(Role.VALUE)
                || !(Words.endsSentence(last.text()) || Words.isSign(last.text())))
            && !(isItem(token) && isItem(before))) {
          return true;
        }
      }
      before =
          token.is(Role.SPACE) ? before : token.readable().findAny().isPresent() ? token : null;
    }
    return false;
  }

  /** Whether one link or the like ends among these tokens, and another starts. */
  static boolean separatesItems(List<Token> between) {
    return Stream.of(Role.CLOSE, Role.OPEN)
        .allMatch(role -> between.stream().anyMatch(each -> each.is(role) && isItem(each)));
  }

  private static boolean isItem(Token token) {
    return token.is(Role.OPEN, Role.CLOSE, Role.ELEMENT, Role.VALUE)
        && (HtmlNames.ITEMS.contains(token.text())
            || (!token.is(Role.VALUE) && token.text().contains(":")));
  }

  /**
   * Without the icons, bullets and spaces around it, and without a value that it only announces.
   */
  private static List<Token> trimmed(List<Token> run) {
    int from = 0;
    int to = run.size();
    while (!belongs(run.get(from), OPENS)) {
      from++;
    }
    while (!belongs(run.get(to - 1), CLOSES)) {
      to--;
    }
    List<Token> sentence = new ArrayList<>(run.subList(from, to));
    sentence.set(0, without(LEADING_RULE, sentence.get(0)));
    sentence.set(sentence.size() - 1, without(TRAILING_RULE, sentence.get(sentence.size() - 1)));
    for (int i = 0; i < sentence.size() && !sentence.get(i).is(Role.VALUE); i++) {
      if (announces(sentence.get(i))
          && sentence.subList(i + 1, sentence.size()).stream().noneMatch(Token::hasWords)) {
        return sentence.subList(0, i + 1);
      }
    }
    return sentence;
  }

  /** A word without the dashes or stars that touch it, as in {@code --Select--}. */
  private static Token without(Pattern rule, Token word) {
    Matcher found = rule.matcher(word.text());
    if (!word.is(Role.WORD) || word.text().length() != word.end() - word.start() || !found.find()) {
      return word;
    }
    return found.start() == 0
        ? new Token(Role.WORD, word.start() + found.end(), word.end(), found.replaceFirst(""))
        : new Token(Role.WORD, word.start(), word.start() + found.start(), found.replaceFirst(""));
  }

  private static boolean belongs(Token token, Pattern punctuation) {
    return token.is(Role.WORD)
        ? !Words.isSign(token.text()) || punctuation.matcher(token.text()).matches()
        : token.is(Role.VALUE, Role.ELEMENT, Role.CHOICE);
  }

  private static boolean announces(Token token) {
    return token.is(Role.WORD)
        && Words.endsSentence(token.text())
        && !Words.isAbbreviation(token.text());
  }

  /** Whether what a token prints is no part of a sentence: nothing runs into it, or on from it. */
  public static boolean standsAlone(List<Token> tokens, int index) {
    return endsAt(tokens, index, -1) && endsAt(tokens, index, 1);
  }

  private static boolean endsAt(List<Token> tokens, int index, int step) {
    for (int i = index + step; i >= 0 && i < tokens.size(); i += step) {
      Token token = tokens.get(i);
      if (token.is(Role.BREAK, Role.GAP)) {
        return true;
      }
      if (token.is(Role.VALUE) || (token.is(Role.WORD) && !Words.isSign(token.text()))) {
        return separatesItems(tokens.subList(Math.min(i, index), Math.max(i, index)))
            || (step < 0 && announces(token));
      }
    }
    return true;
  }
}
