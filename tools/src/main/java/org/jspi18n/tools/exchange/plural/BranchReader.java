package org.jspi18n.tools.exchange.plural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspi18n.internal.inspect.Stretch;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.tools.exchange.plural.Branching.Fork;
import org.jspi18n.tools.exchange.plural.Branching.Leaf;
import org.jspi18n.tools.exchange.plural.Branching.Syntax;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Wording;

/**
 * Reads a term's texts into whole sentences. The words around a plural or a select go into each of
 * its branches, since another language may have to change them with it.
 *
 * @param like a translation of the term, whose file says how its texts are read
 * @param isCounted whether a page passes a number to the term
 * @param hasFixedKeys whether keys such as {@code step.one} must stay as they are
 * @param expands false to leave the plurals and selects inside a text as they are typed
 */
public record BranchReader(
    Translation like, Quoting quoting, boolean isCounted, boolean hasFixedKeys, boolean expands) {
  private static final Pattern BRANCHES =
      Pattern.compile(",\\s*+(?i:plural|select|selectordinal|choice)\\s*+,");
  private static final Pattern COUNT = Pattern.compile("\\{\\s*+(?:val|count)\\b");
  private static final Pattern NEEDS_QUOTES_IN_A_CHOICE = Pattern.compile("[#<≤|]");

  /** More would be no favour to a translator. */
  private static final int MOST_SENTENCES = 100;

  /**
   * Whether a translation can be sent as sentences, and be put together again.
   *
   * @param categories how many plural forms the target language has
   */
  public static boolean canExpand(Translation translation, int categories) {
    for (Text text : translation.texts()) {
      List<Stretch> stretches = branchedStretchesOf(text);
      if (!stretches.isEmpty()
          && (sentencesIn(stretches, categories) > MOST_SENTENCES
              || hoist(stretches).forks().anyMatch(BranchReader::cannotNest))) {
        return false;
      }
    }
    return true;
  }

  private static double sentencesIn(List<Stretch> stretches, int categories) {
    double product = 1;
    for (Stretch stretch : stretches) {
      double[] each =
          stretch.branches().values().stream()
              .mapToDouble(branch -> sentencesIn(branch, categories))
              .toArray();
      int added = stretch.kind() == Stretch.Kind.SELECT ? 0 : Math.max(0, categories - each.length);
      product *= each.length == 0 ? 1 : Arrays.stream(each).sum() + added * each[each.length - 1];
    }
    return product;
  }

  /** A {@code #} belongs to the innermost plural, and a choice's quotes do not nest. */
  private static boolean cannotNest(Fork fork) {
    return fork.forks().count() > 1
        && (fork.offset() != 0
            || (fork.syntax() == Syntax.CHOICE
                && fork.sentences().anyMatch(NEEDS_QUOTES_IN_A_CHOICE.asPredicate())));
  }

  /** None unless it has branches. */
  private static List<Stretch> branchedStretchesOf(Text text) {
    List<Stretch> stretches =
        text.source().indexOf('{') >= 0 && BRANCHES.matcher(text.source()).find()
            ? text.stretches()
            : List.of();
    return stretches.stream().allMatch(each -> each.branches().isEmpty()) ? List.of() : stretches;
  }

  public Branching read(Wording wording) {
    Map<String, List<String>> forms = wording.forms();
    List<String> own = forms.get("");
    if (own != null && forms.size() == 1) {
      return own.size() == 1 ? read(own.get(0)) : listOf(own);
    }
    Map<String, Branching> branches = new LinkedHashMap<>();
    boolean dotted = !like.hasSuffixedForms();
    if (dotted && hasFixedKeys) {
      forms.forEach(
          (key, texts) ->
              branches.put(key.isEmpty() ? Branching.DEFAULT : key, read(texts.get(0))));
      return new Fork(Syntax.NAMES, "", 0, branches);
    }
    boolean old = forms.containsKey("plural");
    forms.forEach(
        (key, texts) ->
            branches.put(
                switch (key) {
                  case "" -> old ? "one" : Branching.DEFAULT;
                  case "_", "plural" -> Branching.OTHER;
                  default -> key;
                },
                read(texts.get(0))));
    if (dotted) {
      return new Fork(Syntax.KEYS, "val", 0, branches);
    }
    Syntax syntax = like.term().endsWith("_ordinal") ? Syntax.ORDINAL_SUFFIXES : Syntax.SUFFIXES;
    return new Fork(old && forms.size() == 2 ? Syntax.OLD_SUFFIXES : syntax, "count", 0, branches);
  }

  /** Two texts may also be i18next's {@code steps.0} and {@code steps.1}. */
  private Branching listOf(List<String> texts) {
    boolean pair = texts.size() == 2 && (isCounted || COUNT.matcher(texts.get(1)).find());
    Map<String, Branching> items = new LinkedHashMap<>();
    for (int i = 0; i < texts.size(); i++) {
      items.put(
          pair ? List.of("one", Branching.OTHER).get(i) : String.valueOf(i), read(texts.get(i)));
    }
    return new Fork(pair ? Syntax.PAIR : Syntax.LIST, "val", 0, items);
  }

  Branching read(String typed) {
    if (!expands) {
      return new Leaf(typed);
    }
    List<Stretch> stretches = branchedStretchesOf(like.first().withSource(typed));
    return stretches.isEmpty() ? new Leaf(quoting.readable(typed)) : hoist(stretches);
  }

  private static Branching hoist(List<Stretch> stretches) {
    for (int i = 0; i < stretches.size(); i++) {
      Stretch choice = stretches.get(i);
      if (!choice.branches().isEmpty()) {
        Map<String, Branching> branches = new LinkedHashMap<>();
        for (Map.Entry<String, List<Stretch>> branch : choice.branches().entrySet()) {
          List<Stretch> whole = new ArrayList<>(stretches.subList(0, i));
          whole.addAll(branch.getValue());
          whole.addAll(stretches.subList(i + 1, stretches.size()));
          branches.put(branch.getKey(), hoist(whole));
        }
        return new Fork(syntaxOf(choice), choice.text(), choice.offset(), branches);
      }
    }
    StringBuilder sentence = new StringBuilder();
    stretches.forEach(stretch -> sentence.append(spell(stretch, sentence)));
    return new Leaf(sentence.toString());
  }

  private static Syntax syntaxOf(Stretch choice) {
    return switch (choice.kind()) {
      case SELECT -> Syntax.ICU_SELECT;
      case PLURAL -> Syntax.ICU_PLURAL;
      case ORDINAL -> Syntax.ICU_ORDINAL;
      default -> Syntax.CHOICE;
    };
  }

  private static String spell(Stretch stretch, StringBuilder before) {
    if (stretch.kind() != Stretch.Kind.COUNT) {
      return stretch.kind() == Stretch.Kind.WORDS
          ? stretch.text().replaceAll("[{}]", "'$0'")
          : stretch.text();
    }
    // After a dollar sign, {n} would be read as ${n}.
    return !before.isEmpty() && before.charAt(before.length() - 1) == '$' && stretch.offset() == 0
        ? "${" + stretch.text() + ", number}"
        : "{" + Branching.countOf(stretch.text(), stretch.offset()) + "}";
  }
}
