package org.jspi18n.internal.template;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Strings;

/** Splits a parsed text at its {@code |}. Placeholders are already whole, so none is split. */
final class Parts {
  private Parts() {}

  /** How many pieces it has; of branches, the one with most. */
  static int count(List<Lexeme> tokens) {
    if (tokens.size() == 1 && tokens.get(0) instanceof Lexeme.Branches choice) {
      return choice.branches().stream().mapToInt(Parts::count).max().orElse(1);
    }
    long bars = 0;
    for (Lexeme token : tokens) {
      bars +=
          token instanceof Lexeme.Words words
              ? words.text().chars().filter(c -> c == '|').count()
              : 0;
    }
    return (int) bars + 1;
  }

  /** One trimmed piece; empty if the text has fewer. */
  static List<Lexeme> select(List<Lexeme> tokens, int index) {
    if (tokens.size() == 1 && tokens.get(0) instanceof Lexeme.Branches choice) {
      List<List<Lexeme>> branches =
          choice.branches().stream()
              .map(branch -> select(branch, index))
              .collect(Collectors.toList());
      return Lists.of(new Lexeme.Branches(choice.selector(), branches));
    }
    List<Lexeme> piece = new ArrayList<>();
    int current = 0;
    for (Lexeme token : tokens) {
      if (token instanceof Lexeme.Words words) {
        String[] stretches = words.text().split("\\|", -1);
        if (index >= current && index - current < stretches.length) {
          piece.add(new Lexeme.Words(stretches[index - current]));
        }
        current += stretches.length - 1;
      } else if (current == index) {
        piece.add(token);
      }
    }
    trim(piece, 0, Strings::stripLeading);
    trim(piece, piece.size() - 1, Strings::stripTrailing);
    return piece;
  }

  private static void trim(List<Lexeme> piece, int edge, UnaryOperator<String> strip) {
    if (!piece.isEmpty() && piece.get(edge) instanceof Lexeme.Words words) {
      piece.set(edge, new Lexeme.Words(strip.apply(words.text())));
    }
  }
}
