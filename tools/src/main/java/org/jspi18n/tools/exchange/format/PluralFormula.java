package org.jspi18n.tools.exchange.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspi18n.internal.inspect.Languages;
import org.jspi18n.internal.locale.Language;

/** gettext's {@code Plural-Forms}: an expression of C that gives the index of a count's form. */
final class PluralFormula {
  private static final int LONGEST = 1000;
  private static final Pattern TOKEN = Pattern.compile("\\d{1,18}+|[<>=!]=|&&|\\|\\||\\S");
  private static final Pattern RELATION = Pattern.compile("([a-z])(?: % (\\d+))? (!?=) (\\S+)");

  /** From the loosest to the tightest. */
  private static final List<Map<String, LongBinaryOperator>> OPERATORS =
      List.of(
          Map.of("||", (a, b) -> truth(a != 0 || b != 0)),
          Map.of("&&", (a, b) -> truth(a != 0 && b != 0)),
          Map.of("==", (a, b) -> truth(a == b), "!=", (a, b) -> truth(a != b)),
          Map.of(
              "<",
              (a, b) -> truth(a < b),
              ">",
              (a, b) -> truth(a > b),
              "<=",
              (a, b) -> truth(a <= b),
              ">=",
              (a, b) -> truth(a >= b)),
          Map.of("+", (a, b) -> a + b, "-", (a, b) -> a - b),
          Map.of(
              "*",
              (a, b) -> a * b,
              "/",
              (a, b) -> b == 0 ? -1 : a / b,
              "%",
              (a, b) -> b == 0 ? -1 : a % b));

  private final Deque<String> tokens;
  private final long count;

  private PluralFormula(String formula, long count) {
    this.tokens =
        TOKEN
            .matcher(formula)
            .results()
            .map(token -> token.group())
            .collect(Collectors.toCollection(ArrayDeque::new));
    this.count = count;
  }

  /** A language's formula, with a form for each of these categories. */
  static String of(Language language, List<String> categories) {
    StringBuilder formula = new StringBuilder();
    for (int i = 0; i < categories.size() - 1; i++) {
      formula.append(inC(Languages.conditionOf(language, categories.get(i))) + " ? " + i + " : ");
    }
    return formula.append(categories.size() - 1).toString();
  }

  /**
   * A condition of CLDR's, for whole numbers. Its operands for decimals and exponents are then 0.
   */
  private static String inC(String condition) {
    List<String> alternatives = new ArrayList<>();
    for (String alternative : condition.split(" or ", -1)) {
      List<String> relations = new ArrayList<>();
      boolean possible = true;
      for (Matcher relation = RELATION.matcher(alternative); relation.find(); ) {
        String test = inC(relation);
        if (relation.group(1).matches("[ni]")) {
          relations.add(test);
        } else {
          possible &= evaluate(test, 0) != 0;
        }
      }
      if (possible) {
        alternatives.add(relations.isEmpty() ? "1" : String.join(" && ", relations));
      }
    }
    return String.join(" || ", alternatives);
  }

  private static String inC(Matcher relation) {
    String value = relation.group(2) == null ? "n" : "n%" + relation.group(2);
    boolean equal = relation.group(3).equals("=");
    List<String> tests = new ArrayList<>();
    for (String range : relation.group(4).split(",", -1)) {
      String[] ends = range.split("\\.\\.", -1);
      tests.add(
          ends.length == 1
              ? value + (equal ? "==" : "!=") + range
              : equal
                  ? value + ">=" + ends[0] + " && " + value + "<=" + ends[1]
                  : "(" + value + "<" + ends[0] + " || " + value + ">" + ends[1] + ")");
    }
    return equal && tests.size() > 1
        ? "(" + String.join(" || ", tests) + ")"
        : String.join(" && ", tests);
  }

  /**
   * The index that a formula gives for a count.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  static long evaluate(String formula, long count) {
    if (formula.length() > LONGEST) {
      throw new IllegalArgumentException("it is over 1,000 characters long");
    }
    PluralFormula parser = new PluralFormula(formula + ";", count);
    long index = parser.conditional();
    parser.expect(";");
    return index;
  }

  private long conditional() {
    long condition = binary(0);
    if (!"?".equals(tokens.peek())) {
      return condition;
    }
    tokens.pop();
    long ifTrue = conditional();
    expect(":");
    long ifFalse = conditional();
    return condition != 0 ? ifTrue : ifFalse;
  }

  private long binary(int level) {
    if (level == OPERATORS.size()) {
      return operand();
    }
    long value = binary(level + 1);
    for (LongBinaryOperator operator;
        (operator = OPERATORS.get(level).get(tokens.element())) != null; ) {
      tokens.pop();
      value = operator.applyAsLong(value, binary(level + 1));
    }
    return value;
  }

  private long operand() {
    String token = tokens.pop();
    if (token.equals("(")) {
      long inner = conditional();
      expect(")");
      return inner;
    }
    if (!token.matches("[!n]|\\d+")) {
      throw new IllegalArgumentException("a number or n is expected at " + token);
    }
    return token.equals("!")
        ? truth(operand() == 0)
        : token.equals("n") ? count : Long.parseLong(token);
  }

  private void expect(String token) {
    String found = tokens.pop();
    if (!token.equals(found)) {
      throw new IllegalArgumentException(token + " is expected at " + found);
    }
  }

  private static long truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
