package org.jspi18n.tools.exchange.plural;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspi18n.internal.inspect.Languages;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.exchange.plural.Branching.Fork;
import org.jspi18n.tools.exchange.plural.Branching.Leaf;
import org.jspi18n.tools.exchange.plural.Branching.Syntax;

/** Which branches a choice needs in one language, and which numbers each stands for. */
public final class TargetKeys {
  /** Every category that a count up to a thousand can have shows by then. */
  static final int HIGHEST = 120;

  private static final Pattern LIMIT = Pattern.compile(">?-?(\\d{1,18}(\\.\\d{1,18})?|∞)");
  private static final Branching BLANK = new Leaf("");

  private final Language language;
  private final Map<String, List<Integer>> cardinals;
  private final Map<String, List<Integer>> ordinals;
  private final Map<Fork, Map<String, List<Integer>>> numbers = new HashMap<>();

  public TargetKeys(Language language) {
    this.language = language;
    this.cardinals = Languages.countsByCategory(language, false);
    this.ordinals = Languages.countsByCategory(language, true);
  }

  public Language language() {
    return language;
  }

  /** The cardinal categories that everyday counts have, in CLDR's order. */
  public List<String> categories() {
    return Languages.PLURAL_CATEGORIES.stream().filter(cardinals::containsKey).toList();
  }

  /** Whether it has a form for 1, perhaps with 0, and one for the rest. */
  private boolean countsAsEnglish() {
    return cardinals.size() == 2
        && cardinals.getOrDefault("one", List.of(2)).stream().allMatch(count -> count <= 1);
  }

  /**
   * Whether a text's choices should become ICU plurals. A choice cannot say that 21 is as 1, but
   * only one that has a branch for each small number and one for the rest is a plural at all.
   */
  boolean outgrowsChoices(Branching source) {
    return cardinals.size() > 1
        && !countsAsEnglish()
        && source
            .forks()
            .filter(fork -> fork.syntax() == Syntax.CHOICE)
            .allMatch(
                fork -> fork.keyFor(3, language).equals(fork.keyFor(Double.MAX_VALUE, language)));
  }

  /**
   * The language's counterpart of a choice, with blank branches.
   *
   * @param more keys that a translation has added
   */
  Fork counterpartOf(Fork source, Collection<String> more, boolean choiceAsPlural) {
    Syntax syntax = syntaxFor(source.syntax(), choiceAsPlural);
    List<String> keys = new ArrayList<>(source.branches().keySet());
    if (syntax == Syntax.CHOICE) {
      more.stream().filter(LIMIT.asMatchPredicate()).forEach(keys::add);
      keys.sort(Comparator.comparing(Branching::lowestOf));
    } else if (syntax == Syntax.ICU_SELECT) {
      more.stream().filter(key -> key.matches("\\w+")).forEach(keys::add);
    } else if (syntax == Syntax.NAMES) {
      more.stream()
          .filter(key -> Languages.isPluralKey(key) || key.matches("_|" + Branching.DEFAULT))
          .forEach(keys::add);
    } else if (syntax.hasTwoForms()) {
      keys = List.of("one", Branching.OTHER);
    } else if (syntax != Syntax.LIST) {
      keys = pluralKeysOf(source, syntax, more);
    }
    Map<String, Branching> branches = new LinkedHashMap<>();
    keys.forEach(key -> branches.put(key, BLANK));
    return new Fork(syntax, source.variable(), source.offset(), branches);
  }

  private Syntax syntaxFor(Syntax source, boolean choiceAsPlural) {
    // A list gives its first text for 1 alone, but i18next does for French's 0 too.
    boolean fits =
        countsAsEnglish() && (source == Syntax.PAIR || List.of(1).equals(cardinals.get("one")));
    if (source.hasTwoForms() && !fits) {
      return source == Syntax.PAIR ? Syntax.KEYS : Syntax.SUFFIXES;
    }
    return source == Syntax.CHOICE && choiceAsPlural ? Syntax.ICU_PLURAL : source;
  }

  private List<String> pluralKeysOf(Fork source, Syntax syntax, Collection<String> more) {
    List<String> keys = new ArrayList<>();
    if (source.syntax() == Syntax.CHOICE) {
      IntStream.of(0, 2)
          .filter(
              count -> !source.keyFor(count, language).equals(source.keyFor(count + 1, language)))
          .forEach(count -> keys.add("=" + count));
    } else {
      source.branches().keySet().stream()
          .filter(key -> !Languages.PLURAL_CATEGORIES.contains(key))
          .forEach(keys::add);
    }
    more.stream().filter(key -> mayHaveExactKey(syntax, key)).forEach(keys::add);
    for (String category : Languages.PLURAL_CATEGORIES) {
      // i18next gives every language a form for zero.
      boolean zero =
          syntax == Syntax.SUFFIXES
              && category.equals("zero")
              && source.branches().containsKey(category);
      if (zero
          || category.equals(Branching.OTHER)
          || more.contains(category)
          || (syntax.isOrdinal() ? ordinals : cardinals).containsKey(category)) {
        keys.add(category);
      }
    }
    return keys;
  }

  private static boolean mayHaveExactKey(Syntax syntax, String key) {
    if (syntax.isInline()) {
      return key.matches("=\\d{1,9}");
    }
    return key.equals(Branching.DEFAULT)
        || (syntax == Syntax.KEYS
            && Languages.isPluralKey(key)
            && !Languages.PLURAL_CATEGORIES.contains(key));
  }

  /** The numbers up to {@link #HIGHEST} for which a page picks a branch of a counterpart. */
  List<Integer> numbersOf(Fork counterpart, String key) {
    if (!counterpart.syntax().isByNumber()) {
      return List.of();
    }
    return numbers
        .computeIfAbsent(
            counterpart,
            fork ->
                IntStream.rangeClosed(fork.syntax().isOrdinal() ? 1 : 0, HIGHEST)
                    .boxed()
                    .filter(count -> count >= fork.offset())
                    .collect(Collectors.groupingBy(count -> fork.keyFor(count, language))))
        .getOrDefault(key, List.of());
  }
}
