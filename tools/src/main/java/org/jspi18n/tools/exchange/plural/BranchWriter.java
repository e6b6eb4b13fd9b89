package org.jspi18n.tools.exchange.plural;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.exchange.plural.Branching.Fork;
import org.jspi18n.tools.exchange.plural.Branching.Leaf;
import org.jspi18n.tools.exchange.plural.Branching.Syntax;
import org.jspi18n.tools.translation.Wording;

/** Puts sentences together as a dictionary holds them, so that a reader gives them back. */
public record BranchWriter(BranchReader reader) {
  /**
   * A quoted brace, a placeholder, a number sign, or an apostrophe that ICU would take for a quote.
   */
  private static final Pattern ICU_SYNTAX =
      Pattern.compile("'[{}]'|\\$?\\{[^{}]*+}|#|'(?=['{}#|]|\\z)|(?<=['#])'");

  /** Null if a sentence cannot be typed in its syntax. */
  public @Nullable Wording write(Branching tree) {
    Fork outer = tree instanceof Fork fork && !fork.syntax().isInline() ? fork : null;
    Map<String, List<String>> forms = new LinkedHashMap<>();
    for (Map.Entry<String, Branching> form :
        (outer == null ? Map.of("", tree) : outer.branches()).entrySet()) {
      String typed = textOf(form.getValue());
      if (form.getValue() instanceof Fork && !reader.read(typed).equals(form.getValue())) {
        return null;
      }
      forms
          .computeIfAbsent(
              outer == null ? "" : keyOf(outer, form.getKey()), absent -> new ArrayList<>())
          .add(typed);
    }
    return new Wording(forms);
  }

  /** The whole key of one of the forms that {@link #write} gave for a tree. */
  public static String entryOf(String term, String form, Branching tree) {
    boolean dotted =
        tree instanceof Fork fork
            && (fork.syntax() == Syntax.KEYS || fork.syntax() == Syntax.NAMES);
    return form.isEmpty() ? term : term + (dotted ? "." : "_") + form;
  }

  private static String keyOf(Fork fork, String key) {
    return switch (fork.syntax()) {
      case PAIR, LIST -> "";
      case OLD_SUFFIXES -> key.equals("one") ? "" : "plural";
      default -> key.equals(Branching.DEFAULT) ? "" : key;
    };
  }

  private String textOf(Branching tree) {
    if (tree instanceof Fork fork) {
      return fork.syntax() == Syntax.CHOICE ? choiceOf(fork) : icuOf(fork);
    }
    String text = ((Leaf) tree).text();
    return reader.expands() ? reader.quoting().typed(text) : text;
  }

  private static String icuOf(Fork fork) {
    String type =
        switch (fork.syntax()) {
          case ICU_SELECT -> "select";
          case ICU_ORDINAL -> "selectordinal";
          default -> "plural";
        };
    StringBuilder text = new StringBuilder("{" + fork.variable() + ", " + type + ",");
    text.append(fork.offset() == 0 ? "" : " offset:" + (long) fork.offset());
    fork.branches()
        .forEach(
            (key, branch) ->
                text.append(" " + key + " {")
                    .append(branch instanceof Leaf leaf ? icuOf(leaf, fork) : icuOf((Fork) branch))
                    .append('}'));
    return text.append('}').toString();
  }

  private static String icuOf(Leaf leaf, Fork around) {
    boolean counts = around.syntax().isByNumber();
    String count = "{" + around.count() + "}";
    return ICU_SYNTAX
        .matcher(leaf.text())
        .replaceAll(
            sign ->
                Matcher.quoteReplacement(
                    switch (sign.group()) {
                      case "'" -> "''";
                      case "#" -> counts ? "'#'" : "#";
                      default -> counts && sign.group().equals(count) ? "#" : sign.group();
                    }));
  }

  private String choiceOf(Fork fork) {
    List<String> branches = new ArrayList<>();
    fork.branches()
        .forEach(
            (key, branch) -> {
              String text =
                  branch instanceof Leaf leaf
                      ? reader.quoting().inPattern(leaf.text())
                      : textOf(branch);
              // MessageFormat unquotes a branch twice if it has arguments.
              String twice = reader.quoting() == Quoting.STRUTS1 ? "'" : "''";
              text = text.contains("{") ? text.replace(twice, twice + twice) : text;
              branches.add(
                  (key.startsWith(">") ? key.substring(1) + "<" : key + "#")
                      + text.replaceAll("[#<≤|]", "'$0'"));
            });
    return "{" + fork.variable() + ",choice," + String.join("|", branches) + "}";
  }
}
