package org.jspi18n.internal.resolve;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Lists;

/**
 * Knows names that are allowed but are probably mistakes, such as the attribute {@code
 * fallbacklang}. Each method gives advice such as "did you mean fallbackLang?", or null if the name
 * looks right.
 */
public final class LikelyMistakes {
  /** The attributes that a label declares. Any other is a variable. */
  public static final List<String> OF_LABEL =
      Lists.of(
          "term",
          "val",
          "context",
          "values",
          "args",
          "jointType",
          "part",
          "markup",
          "escape",
          "className",
          "tagName",
          "var",
          "scope");

  /** The same for a scope. */
  public static final List<String> OF_SCOPE =
      Lists.of("use", "lang", "fallbackLang", "section", "className");

  /** Asked for each undeclared attribute of each tag. Their names are the pages' own. */
  private static final BoundedCache<String, Optional<String>> ON_LABEL = new BoundedCache<>(4096);

  private static final BoundedCache<String, Optional<String>> ON_SCOPE = new BoundedCache<>(4096);

  private LikelyMistakes() {}

  /** What an undeclared attribute of a label was meant to be, unless its text uses the variable. */
  public static @Nullable String labelAttribute(String name) {
    return ON_LABEL
        .get(name, absent -> advice(absent, OF_LABEL, OF_SCOPE, "<i18n:scope>"))
        .orElse(null);
  }

  /** The same for a scope. */
  public static @Nullable String scopeAttribute(String name) {
    return ON_SCOPE
        .get(
            name,
            absent ->
                advice(absent, OF_SCOPE, Lists.of("markup", "escape", "jointType"), "<i18n:label>"))
        .orElse(null);
  }

  /** The keyword that a value of {@code i18n.missing} was meant to be. */
  public static @Nullable String missingSetting(String value) {
    String word = value.toLowerCase(Locale.ROOT);
    if (word.matches("error|fail|exception|strict")
        || (word.matches("[a-z]+") && edits(word, "throw") <= 2)) {
      return "did you mean throw?";
    }
    return word.matches("human\\w*|readable") || edits(word, "humanize") <= 2
        ? "did you mean humanize?"
        : null;
  }

  private static Optional<String> advice(
      String name, List<String> own, List<String> others, String otherTag) {
    String meant = ourWordFor(name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT));
    if (name.matches("(arg|text)\\d+")) {
      return Optional.empty();
    }
    return Stream.concat(own.stream(), others.stream())
        .filter(
            real ->
                edits(meant, real.toLowerCase(Locale.ROOT))
                    <= (real.length() > 4 && meant.length() > 4 ? 1 : 0))
        .findFirst()
        .map(real -> "did you mean " + real + (own.contains(real) ? "" : " on " + otherTag) + "?");
  }

  /** The words of HTML, JSTL, Spring, Struts and i18next. */
  private static String ourWordFor(String word) {
    return switch (word) {
      case "class", "styleclass", "cssclass" -> "classname";
      case "locale", "language", "lng" -> "lang";
      case "fallback", "fallbacklocale", "fallbacklng" -> "fallbacklang";
      case "key", "code" -> "term";
      case "count", "value" -> "val";
      case "arguments" -> "args";
      case "bundle", "basename", "dictionary", "ns" -> "use";
      case "htmlescape", "escapexml", "javascriptescape" -> "escape";
      default -> word;
    };
  }

  /** How many letters must be added, dropped, changed or swapped with the next. */
  private static int edits(String one, String other) {
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        boolean swapped =
            i > 1
                && j > 1
                && one.charAt(i - 1) == other.charAt(j - 2)
                && one.charAt(i - 2) == other.charAt(j - 1);
        cost[i][j] =
            Math.min(
                swapped ? cost[i - 2][j - 2] + 1 : change,
                1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
      }
    }
    return cost[one.length()][other.length()];
  }
}
