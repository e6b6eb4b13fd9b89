package org.jspi18n.internal.inspect;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspi18n.internal.support.Maps;
import org.jspi18n.internal.template.Lexeme;
import org.jspi18n.internal.template.Node;
import org.jspi18n.internal.template.Selector;

/**
 * A stretch of a text, with enough of its spelling to write the text again.
 *
 * @param text the words without their quoting, a placeholder as it is typed, or the variable that
 *     chooses among the branches
 * @param offset that of an ICU plural, or of the plural that a count stands in
 * @param branches by key. A choice's keys are its limits: {@code 1} for {@code 1#}, and {@code >1}
 *     for {@code 1<}
 */
public record Stretch(Kind kind, String text, double offset, Map<String, List<Stretch>> branches) {
  /** What a stretch is. */
  public enum Kind {
    WORDS,
    PLACEHOLDER,
    /** ICU's {@code #}. Its text is the variable. */
    COUNT,
    SELECT,
    PLURAL,
    ORDINAL,
    /** MessageFormat's. */
    CHOICE
  }

  static List<Stretch> of(List<Lexeme> lexemes) {
    List<Stretch> stretches = new ArrayList<>();
    for (Lexeme lexeme : lexemes) {
      if (lexeme instanceof Lexeme.Words words) {
        stretches.add(new Stretch(Kind.WORDS, words.text(), 0, Maps.of()));
      } else if (lexeme instanceof Lexeme.Placeholder placeholder) {
        stretches.add(
            placeholder.node() instanceof Node.Count count
                ? new Stretch(Kind.COUNT, count.name(), count.offset(), Maps.of())
                : new Stretch(Kind.PLACEHOLDER, placeholder.typed(), 0, Maps.of()));
      } else if (lexeme instanceof Lexeme.Branches branches) {
        stretches.addAll(of(branches));
      }
    }
    return stretches;
  }

  private static List<Stretch> of(Lexeme.Branches choice) {
    Selector selector = choice.selector();
    if (selector instanceof Selector.Select select) {
      return branching(Kind.SELECT, 0, select.keys(), choice);
    }
    if (selector instanceof Selector.Plural plural) {
      Kind kind = plural.ordinal() ? Kind.ORDINAL : Kind.PLURAL;
      return branching(kind, plural.offset(), plural.keys(), choice);
    }
    if (selector instanceof Selector.Limits limits) {
      List<String> keys = limits.lowest().stream().map(Stretch::keyOf).collect(Collectors.toList());
      return branching(Kind.CHOICE, 0, keys, choice);
    }
    // A bundle's text as it prints with arguments.
    return of(choice.branches().get(0));
  }

  private static List<Stretch> branching(
      Kind kind, double offset, List<String> keys, Lexeme.Branches choice) {
    Map<String, List<Stretch>> branches = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      branches.putIfAbsent(keys.get(i), of(choice.branches().get(i)));
    }
    return Collections.singletonList(new Stretch(kind, choice.selector().name(), offset, branches));
  }

  /** The parser keeps {@code 1<} as the number next above 1, which takes more digits to write. */
  private static String keyOf(double lowest) {
    String inclusive = spell(lowest);
    String exclusive = ">" + spell(Math.nextDown(lowest));
    return exclusive.length() < inclusive.length() ? exclusive : inclusive;
  }

  private static String spell(double number) {
    if (Double.isInfinite(number)) {
      return number < 0 ? "-∞" : "∞";
    }
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
