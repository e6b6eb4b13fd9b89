package org.jspi18n.tools.check.rule;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.translation.TextFacts;
import org.jspi18n.tools.usage.Use;
import org.jspi18n.tools.usage.Use.Trait;

/**
 * A label does not pass a variable that its text needs. Whether translations keep to that text is
 * {@link VariableRule}'s matter.
 */
final class UnpassedVariableRule implements Rule {
  private final NearMiss nearMiss = new NearMiss();

  @Override
  public void check(Subject subject) {
    for (Use use : subject.usage().uses()) {
      Text first = isJudged(use) ? subject.lookups().findInAnyLanguage(use) : null;
      if (first == null) {
        continue;
      }
      Language language = subject.translations().spoken(subject.translations().of(first));
      Set<String> unpassed = new TreeSet<>();
      for (int count : List.of(1, 5)) {
        Text text = subject.lookups().find(use, language, use.supply().choosers(count));
        if (text != null) {
          List<Text> printed = subject.withReferred(List.of(text), language);
          printed.forEach(each -> addUnpassed(each, use, subject, unpassed));
          unpassed.removeAll(TextFacts.of(printed).passedOn());
        }
      }
      for (String name : unpassed) {
        String near =
            nearMiss.among(name, use.supply().names()).map("; it passes "::concat).orElse("");
        String message = "the text of \"%s\" uses the variable %s, which this page does not pass%s";
        subject.report(
            Kind.UNPASSED_VARIABLE, use, name, message.formatted(use.term(), name, near));
      }
    }
  }

  /**
   * Each variant may have variables of its own, and a page that computes its context knows which.
   */
  private static boolean isJudged(Use use) {
    return use.framework() == null
        && use.term() != null
        && use.scope().isVisible()
        && !use.is(Trait.SECTION)
        && !use.is(Trait.PART)
        && !use.supply().computesContext();
  }

  private static void addUnpassed(Text text, Use use, Subject subject, Set<String> unpassed) {
    for (Text.Piece piece : TextFacts.of(text).pieces()) {
      String name = TextFacts.rootOf(piece.name());
      boolean printsAsTyped =
          piece.kind() == Text.Kind.BRACED_VARIABLE
              || piece.kind() == Text.Kind.VARIABLE_OR_REFERENCE
              || name.matches("\\d+");
      if (!piece.optional()
          && !subject.isFilledInByMaven(text, piece.name())
          && TextFacts.isVariable(piece, term -> subject.isTerm(text, term))
          && !(name.equals("count")
              && piece.kind() == Text.Kind.VARIABLE_OR_REFERENCE
              && use.supply().mayHold("val"))
          && !(printsAsTyped && use.is(Trait.HANDED_ON))
          && Stream.of(name, piece.name())
              .noneMatch(
                  each -> use.supply().mayHold(each) || use.scope().variables().contains(each))) {
        unpassed.add(name);
      }
    }
  }
}
