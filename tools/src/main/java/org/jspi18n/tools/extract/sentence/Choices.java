package org.jspi18n.tools.extract.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.html.Words;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;

/**
 * Finds the {@code c:if} and {@code c:choose} that only choose words of a sentence, as in {@code
 * <c:if …>New </c:if>Owner}. Such a sentence can be written out whole for each case.
 */
final class Choices {
  private Choices() {}

  /**
   * The tokens with each such condition made one. A case has its test as its text, and the last has
   * none.
   */
  static List<Token> fold(Printout printout, List<Token> tokens) {
    List<Token> folded = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Tag tag = tokens.get(i).is(Role.ENTER) ? printout.tagOf(tokens.get(i)) : null;
      int end = tag != null && tag.is(Taglib.CORE, "if", "choose") ? end(printout, tokens, i) : -1;
      List<Token> cases = end < 0 ? List.of() : cases(printout, tokens.subList(i, end));
      if (!cases.isEmpty() && isInSentence(cases, tokens, i, end)) {
        Token last = tokens.get(end - 1);
        folded.add(new Token(Role.CHOICE, tokens.get(i).start(), last.end(), "", cases));
        i = end - 1;
      } else {
        folded.add(tokens.get(i));
      }
    }
    return folded;
  }

  /** The index after the condition's end tag; -1 if it holds more than words. */
  private static int end(Printout printout, List<Token> tokens, int start) {
    Tag condition = printout.tagOf(tokens.get(start));
    for (int i = start + 1; i < tokens.size(); i++) {
      Tag tag = printout.tagOf(tokens.get(i));
      if (Objects.equals(tag, condition)) {
        return i + 1;
      }
      boolean isCase =
          tag != null && tag.is(Taglib.CORE, "when", "otherwise") && tag.close() != null;
      if (!isCase && !tokens.get(i).is(Role.WORD, Role.SPACE)) {
        return -1;
      }
    }
    return -1;
  }

  /** Empty if a test is not one expression. */
  private static List<Token> cases(Printout printout, List<Token> condition) {
    List<Token> cases = new ArrayList<>();
    Tag otherwise = null;
    for (Token token : condition) {
      Tag tag = token.is(Role.ENTER) ? printout.tagOf(token) : null;
      if (tag != null && tag.is(Taglib.CORE, "if", "when")) {
        String test = Expressions.only(Objects.requireNonNullElse(typedTest(tag), ""));
        if (test == null || tag.has("var")) {
          return List.of();
        }
        cases.add(new Token(Role.ELEMENT, 0, 0, test, printedBy(tag, printout, condition)));
      } else if (tag != null && tag.is(Taglib.CORE, "otherwise")) {
        otherwise = tag;
      }
    }
    cases.add(new Token(Role.ELEMENT, 0, 0, "", printedBy(otherwise, printout, condition)));
    return cases;
  }

  /** As it may be typed between double quotes; null if it cannot be. */
  private static @Nullable String typedTest(Tag tag) {
    Attribute test = tag.attribute("test");
    return test == null || (test.quote() != '"' && test.typed().contains("\""))
        ? null
        : test.typed();
  }

  /** The words of one case, with the spaces that stand between the cases. */
  private static List<Token> printedBy(@Nullable Tag chosen, Printout printout, List<Token> all) {
    List<Token> printed = new ArrayList<>();
    for (Token token : all) {
      Tag around = printout.page().tagAround(printout.span(token).start());
      if (token.is(Role.WORD, Role.SPACE)
          && around != null
          && (around.equals(chosen) || around.is(Taglib.CORE, "choose"))) {
        printed.add(token);
      }
    }
    return printed;
  }

  /** Whether some case runs on from the words around it, and none completes a word. */
  private static boolean isInSentence(List<Token> cases, List<Token> tokens, int start, int end) {
    boolean runsOn = false;
    for (Token each : cases) {
      List<Token> sentence = new ArrayList<>(tokens.subList(Math.max(0, start - 2), start));
      int from = sentence.size();
      sentence.addAll(each.children());
      int to = sentence.size();
      sentence.addAll(tokens.subList(end, Math.min(tokens.size(), end + 2)));
      if (splitsWord(sentence, from) || splitsWord(sentence, to)) {
        return false;
      }
      runsOn |= each.hasWords() && (runsOn(sentence, from) || runsOn(sentence, to));
    }
    return runsOn;
  }

  private static boolean splitsWord(List<Token> tokens, int seam) {
    return seam > 0
        && seam < tokens.size()
        && tokens.get(seam - 1).is(Role.WORD)
        && startsWithLetter(tokens.get(seam))
        && !Words.needsNoSpace(tokens.get(seam).text().codePointAt(0));
  }

  private static boolean runsOn(List<Token> tokens, int seam) {
    Optional<Token> before =
        tokens.subList(0, seam).stream().filter(each -> !each.is(Role.SPACE)).reduce((a, b) -> b);
    Optional<Token> after =
        tokens.stream().skip(seam).filter(each -> !each.is(Role.SPACE)).findFirst();
    return before
            .filter(each -> each.is(Role.WORD) && !Words.isSign(each.text()))
            .filter(each -> !Words.endsSentence(each.text()))
            .isPresent()
        && after.filter(Choices::startsWithLetter).isPresent();
  }

  private static boolean startsWithLetter(Token token) {
    return token.is(Role.WORD) && Character.isLetter(token.text().codePointAt(0));
  }
}
