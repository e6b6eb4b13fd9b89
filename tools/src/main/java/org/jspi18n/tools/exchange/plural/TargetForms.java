package org.jspi18n.tools.exchange.plural;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Languages;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.exchange.plural.Branching.Fork;
import org.jspi18n.tools.exchange.plural.Branching.Leaf;
import org.jspi18n.tools.exchange.plural.Branching.Syntax;

/** The sentences that one term needs in a language, each with the source sentence that suits it. */
public final class TargetForms {
  /**
   * What there is of a term, or of one of its branches.
   *
   * @param oldSource null unless the translation is outdated
   */
  public record Known(
      Branching source, @Nullable Branching oldSource, @Nullable Branching translation) {}

  /** One branch taken on the way to a form. */
  private record Step(Fork fork, String key, List<Integer> numbers, boolean isRequired) {}

  private static final int EXAMPLES = 4;

  private final TargetKeys keys;
  private final Language sourceLanguage;
  private final boolean choiceAsPlural;
  private final Collection<String> moreKeys;
  private final List<Form> forms = new ArrayList<>();
  private final Branching shape;

  /**
   * Works them out.
   *
   * @param mayUseIcu whether only labels read the term, so that it need not stay a MessageFormat
   * @param moreKeys of the outermost choice, which a translator has added
   */
  public TargetForms(
      Known known,
      Language sourceLanguage,
      TargetKeys keys,
      boolean mayUseIcu,
      Collection<String> moreKeys) {
    this.keys = keys;
    this.sourceLanguage = sourceLanguage;
    this.choiceAsPlural = mayUseIcu && keys.outgrowsChoices(known.source());
    this.moreKeys = moreKeys;
    this.shape = plan(known, List.of());
  }

  public List<Form> forms() {
    return forms;
  }

  /** The term's tree with these sentences, by the suffix of each form. A form may be left out. */
  public Branching filledWith(Map<String, String> sentences) {
    return Objects.requireNonNull(fill(shape, "", sentences));
  }

  private @Nullable Branching fill(Branching tree, String suffix, Map<String, String> sentences) {
    if (!(tree instanceof Fork fork)) {
      return sentences.containsKey(suffix) ? new Leaf(sentences.get(suffix)) : null;
    }
    Map<String, Branching> branches = new LinkedHashMap<>();
    Branching last = null;
    for (Map.Entry<String, Branching> branch : fork.branches().entrySet()) {
      Branching filled =
          fill(branch.getValue(), suffix + Form.suffixOf(List.of(branch.getKey())), sentences);
      // As in gettext, fractions get the last form where they have none of their own.
      filled =
          filled == null && fork.syntax().isByNumber() && branch.getKey().equals(Branching.OTHER)
              ? last
              : filled;
      if (filled != null) {
        branches.put(branch.getKey(), filled);
        last = filled;
      }
    }
    return branches.isEmpty() ? null : withZero(fork.with(branches));
  }

  /**
   * French counts 0 as "one". Where that form says "Un invité", 0 gets a key with the plural's
   * sentence.
   */
  private Fork withZero(Fork fork) {
    String zero =
        switch (fork.syntax()) {
          case KEYS -> "0";
          case SUFFIXES -> "zero";
          case ICU_PLURAL -> "=0";
          default -> null;
        };
    Branching other = fork.branches().get(Branching.OTHER);
    if (zero == null
        || other == null
        || !fork.keyFor(0, keys.language()).equals("one")
        || prints(fork.branches().get("one"), fork)
        || !prints(other, fork)) {
      return fork;
    }
    Map<String, Branching> branches = new LinkedHashMap<>(Map.of(zero, other));
    branches.putAll(fork.branches());
    return fork.with(branches);
  }

  private Branching plan(Known known, List<Step> steps) {
    Fork model = known.source() instanceof Fork fork ? fork : null;
    // A translation may have forms where its source has none.
    if (model == null
        && known.translation() instanceof Fork own
        && (steps.isEmpty() || own.syntax().isInline())) {
      model = own;
    }
    if (model == null) {
      forms.add(formOf(known, steps));
      return known.source();
    }
    Set<String> more = keysLike(model, known.translation());
    more.addAll(steps.isEmpty() ? moreKeys : List.of());
    Set<String> own = keysLike(model, known.source());
    Fork counterpart =
        keys.counterpartOf(
            model, Stream.concat(more.stream(), exactAmong(own)).toList(), choiceAsPlural);
    Map<String, Branching> branches = new LinkedHashMap<>();
    for (String key : counterpart.branches().keySet()) {
      Step step = stepTo(counterpart, key, own.contains(key), more.contains(key));
      if (step == null) {
        continue;
      }
      Known narrowed =
          new Known(
              Objects.requireNonNull(narrow(known.source(), step, true)),
              narrow(known.oldSource(), step, true),
              narrow(known.translation(), step, false));
      branches.put(key, plan(narrowed, Stream.concat(steps.stream(), Stream.of(step)).toList()));
    }
    return counterpart.with(branches);
  }

  /**
   * The keys of a tree's choices that are made by the same value, and are keys of the same kind.
   */
  private Set<String> keysLike(Fork model, @Nullable Branching tree) {
    boolean limits = model.syntax() == Syntax.CHOICE && !choiceAsPlural;
    return Stream.ofNullable(tree)
        .flatMap(Branching::forks)
        .filter(fork -> fork.decidesAs(model) && (fork.syntax() == Syntax.CHOICE) == limits)
        .flatMap(fork -> fork.branches().keySet().stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Null for a category whose numbers all have exact keys. */
  private @Nullable Step stepTo(Fork fork, String key, boolean inSource, boolean inTranslation) {
    List<Integer> numbers = keys.numbersOf(fork, key);
    if (!fork.syntax().isByNumber() || !Languages.PLURAL_CATEGORIES.contains(key)) {
      return new Step(fork, key, numbers, inSource || !inTranslation);
    }
    if (numbers.isEmpty()) {
      return key.equals(Branching.OTHER) || inTranslation
          ? new Step(fork, key, numbers, false)
          : null;
    }
    // French counts 0 as "one", which beside a text for 1 alone can be done without.
    return new Step(fork, key, numbers, key.equals("zero") || !numbers.equals(List.of(0)));
  }

  private static Stream<String> exactAmong(Set<String> keys) {
    return keys.stream().filter(key -> !Languages.PLURAL_CATEGORIES.contains(key));
  }

  /** What is left of a tree once a step is taken; null if a translation lacks that branch. */
  private @Nullable Branching narrow(@Nullable Branching tree, Step step, boolean isSource) {
    if (!(tree instanceof Fork fork)) {
      return tree;
    }
    if (fork.decidesAs(step.fork())) {
      return narrow(branchOf(fork, step, isSource), step, isSource);
    }
    Map<String, Branching> branches = new LinkedHashMap<>();
    fork.branches()
        .forEach(
            (key, branch) ->
                Stream.ofNullable(narrow(branch, step, isSource))
                    .forEach(left -> branches.put(key, left)));
    return branches.isEmpty() ? null : fork.with(branches);
  }

  private @Nullable Branching branchOf(Fork fork, Step step, boolean isSource) {
    Map<String, Branching> branches = fork.branches();
    boolean byNumber =
        fork.syntax() == Syntax.CHOICE
            || step.fork().syntax() == Syntax.CHOICE
            || (isSource && !step.numbers().isEmpty());
    Branching branch = byNumber ? branchByNumber(fork, step, isSource) : branches.get(step.key());
    return branch != null || !isSource
        ? branch
        : branches.getOrDefault(
            Branching.OTHER, List.copyOf(branches.values()).get(branches.size() - 1));
  }

  private @Nullable Branching branchByNumber(Fork fork, Step step, boolean isSource) {
    Language language = isSource ? sourceLanguage : keys.language();
    if (step.fork().syntax() == Syntax.CHOICE) {
      return fork.branches().get(fork.keyFor(Branching.lowestOf(step.key()), language));
    }
    List<Integer> numbers = step.numbers().isEmpty() ? List.of(TargetKeys.HIGHEST) : step.numbers();
    int lowest = numbers.get(numbers.size() > 1 && numbers.get(0) == 0 ? 1 : 0);
    Branching first = fork.branches().get(fork.keyFor(lowest, language));
    Branching last = fork.branches().get(fork.keyFor(numbers.get(numbers.size() - 1), language));
    // "One guest" is no source for a form that also stands for 21.
    boolean tooNarrow = isSource && prints(last, fork) && !prints(first, fork);
    return tooNarrow || step.key().equals(Branching.OTHER) ? last : first;
  }

  private static boolean prints(@Nullable Branching branch, Fork fork) {
    Pattern count = Pattern.compile("\\{\\s*+" + Pattern.quote(fork.variable()) + "\\b");
    return branch != null && branch.sentences().anyMatch(count.asPredicate());
  }

  private static Form formOf(Known known, List<Step> steps) {
    Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    return new Form(
        steps.stream().map(Step::key).toList(),
        ((Leaf) known.source()).text(),
        known.oldSource() == null
            ? ""
            : known.oldSource().sentences().collect(Collectors.joining(" | ")),
        known.translation() instanceof Leaf leaf ? leaf.text() : "",
        steps.stream().map(TargetForms::describe).collect(Collectors.joining("; ")),
        steps.stream().allMatch(Step::isRequired),
        last != null
            && last.fork().syntax().isByNumber()
            && !last.fork().syntax().isOrdinal()
            && Languages.PLURAL_CATEGORIES.contains(last.key()),
        steps.stream()
            .filter(step -> !step.numbers().isEmpty())
            .filter(step -> step.numbers().stream().filter(count -> count > 0).count() <= 1)
            .flatMap(step -> Stream.of(step.fork().variable(), step.fork().count()))
            .collect(Collectors.toSet()));
  }

  private static String describe(Step step) {
    Fork fork = step.fork();
    String key = step.key();
    if (fork.syntax() == Syntax.LIST || fork.syntax() == Syntax.NAMES) {
      return fork.syntax() == Syntax.LIST
          ? "item " + (Integer.parseInt(key) + 1) + " of a list"
          : "the key " + key;
    }
    String value = fork.variable().matches("\\d+") ? "{" + fork.variable() + "}" : fork.variable();
    if (key.equals(Branching.DEFAULT)) {
      return "no number";
    }
    if (step.numbers().isEmpty()) {
      boolean rare = fork.syntax().isByNumber() && Languages.PLURAL_CATEGORIES.contains(key);
      return value
          + " = "
          + (!rare
              ? key.replace("=", "")
              : key.equals(Branching.OTHER) ? "a fraction, such as 1.5" : "a fraction or millions");
    }
    String examples =
        step.numbers().stream()
            .limit(EXAMPLES)
            .map(String::valueOf)
            .collect(Collectors.joining(", "));
    return value
        + " = "
        + examples
        + (step.numbers().size() > EXAMPLES ? ", …" : "")
        + (fork.syntax().isOrdinal() ? " as a rank" : "");
  }
}
