package org.jspi18n.internal.resolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.EntryTree;
import org.jspi18n.internal.format.Format;
import org.jspi18n.internal.format.Formats;
import org.jspi18n.internal.format.Plurals;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.LocalizedTemplate;
import org.jspi18n.internal.template.Node;
import org.jspi18n.internal.template.Template;

/** One language's entry for a term, and the rules that choose among the keys below it. */
final class Variants {
  private final @Nullable Entry entry;
  private final Language language;
  private final Plurals plurals;
  private final String qualifier;
  private final List<LocalizedTemplate> own;

  /** Null if there are none. */
  private final @Nullable Children children;

  /** Null if there are none. */
  private final @Nullable SuffixedTexts suffixed;

  /** In a bundle most dots only group keys, and login.title is no translation of login. */
  private final boolean needsCriteria;

  private Variants(EntryTree tree, Language language, Plurals plurals, String qualifier) {
    this.entry = tree.entry();
    this.language = language;
    this.plurals = plurals;
    this.qualifier = qualifier;
    List<LocalizedTemplate> texts = new ArrayList<>(1);
    for (Template text : entry == null ? Lists.<Template>of() : entry.texts()) {
      texts.add(localized(text));
    }
    this.own = Lists.copyOf(texts);
    Map<String, EntryTree> below = tree.children();
    this.children = below.isEmpty() ? null : new Children(below);
    Map<String, LocalizedTemplate> bySuffix = new HashMap<>();
    tree.suffixed().forEach((suffix, text) -> bySuffix.put(suffix, localized(text)));
    this.suffixed =
        bySuffix.isEmpty()
            ? null
            : new SuffixedTexts(NumberedPlurals.named(bySuffix, language), plurals);
    boolean plural = below.containsKey("other") && hasOnlyPluralKeys(below);
    this.needsCriteria = !plural && tree.isInBundle();
  }

  private static boolean hasOnlyPluralKeys(Map<String, EntryTree> below) {
    for (String key : below.keySet()) {
      if (!NumberKey.isPluralKey(key)) {
        return false;
      }
    }
    return true;
  }

  static Variants of(
      EntryTree tree, Language language, Language defaultLanguage, String qualifier) {
    return new Variants(tree, language, pluralsOf(language, defaultLanguage), qualifier);
  }

  /** Texts in {@code world} follow the plural rules of the default language. */
  static Plurals pluralsOf(Language language, Language defaultLanguage) {
    return Plurals.of(language.equals(Language.WORLD) ? defaultLanguage : language);
  }

  /**
   * The text that the first candidate chooses, skipping those that choose an empty one unless all
   * do; null if no variant fits.
   */
  static @Nullable LocalizedTemplate choose(
      List<Variants> candidates, Arguments arguments, boolean mayGuess, Warnings warnings) {
    // Where one language has "a" beside "a.b", the terms below it are a section and no variants.
    boolean headsSection = false;
    for (Variants candidate : candidates) {
      headsSection |= candidate.entry != null && candidate.children != null;
    }
    VariantCriteria criteria = VariantCriteria.of(arguments, mayGuess && !headsSection, warnings);
    LocalizedTemplate empty = null;
    for (Variants candidate : candidates) {
      LocalizedTemplate text = candidate.chooseSuffixed(criteria);
      text = text != null ? text : candidate.choose(criteria);
      if (text != null && !text.isEmpty()) {
        return text;
      }
      empty = text != null ? text : empty;
    }
    for (Variants candidate : candidates) {
      if (empty == null
          && candidate.suffixed != null
          && candidate.suffixed.arePlural()
          && candidate.countOf(criteria) != null) {
        empty = candidate.suffixed.other();
      }
    }
    return empty;
  }

  private @Nullable LocalizedTemplate chooseSuffixed(VariantCriteria criteria) {
    // If a file has both friend.male and friend_male, the first wins, as it did before suffixes
    // were read.
    if (suffixed == null || (children != null && children.get(criteria.context()) != null)) {
      return null;
    }
    Number count = countOf(criteria);
    return count == null && criteria.context() == null
        ? null
        : suffixed.choose(criteria.context(), count, criteria.isOrdinal());
  }

  /**
   * The number that chooses among suffixes. It is {@code count}; or else {@code val}, if the term
   * has nothing but suffixes.
   */
  private @Nullable Number countOf(VariantCriteria criteria) {
    Number count = criteria.count();
    return count == null && entry == null && children == null ? criteria.number() : count;
  }

  private LocalizedTemplate localized(Template template) {
    return new LocalizedTemplate(template, language, plurals, qualifier);
  }

  List<LocalizedTemplate> own() {
    return own;
  }

  /** The one text that it gives whatever a label says; else null. */
  @Nullable LocalizedTemplate onlyText() {
    return children == null && suffixed == null && own.size() == 1 && alwaysHasText()
        ? own.get(0)
        : null;
  }

  /**
   * Whether it has a text of its own for any label, so that the search need not go on to later
   * languages.
   */
  boolean alwaysHasText() {
    return !own.isEmpty() && own.stream().noneMatch(LocalizedTemplate::isEmpty);
  }

  boolean isTranslated() {
    return (entry != null && !entry.isEmpty())
        || (suffixed != null && suffixed.arePlural())
        || (!needsCriteria && children != null && children.anyIsTranslated());
  }

  private @Nullable LocalizedTemplate choose(VariantCriteria criteria) {
    Variants child = children == null ? null : child(children, criteria);
    LocalizedTemplate chosen = child == null ? null : child.choose(criteria);
    boolean usable = chosen != null && !chosen.isEmpty();
    return usable || entry == null ? chosen : chooseOwn(criteria);
  }

  private @Nullable Variants child(Children children, VariantCriteria criteria) {
    if (criteria.isEmpty() && (entry != null || needsCriteria)) {
      return null;
    }
    Variants child = children.get(criteria.context());
    if (child == null && criteria.number() != null) {
      child = childFor(children, criteria.number());
    }
    if (child != null || (entry != null && criteria.number() == null)) {
      return child;
    }
    child = children.get("other");
    child = child != null ? child : children.get("_");
    boolean guess = child == null && entry == null && criteria.mayGuess();
    return guess ? children.first() : child;
  }

  private @Nullable Variants childFor(Children children, Number number) {
    List<NumberKey> numberKeys = children.numberKeys();
    for (int i = 0; i < numberKeys.size(); i++) {
      if (numberKeys.get(i).holds(number.doubleValue())) {
        return children.get(numberKeys.get(i).key());
      }
    }
    Variants other = children.get("other");
    Format printedAs =
        other == null || other.own.isEmpty()
            ? null
            : Node.formatOf("val", other.own.get(0).template().compiled().nodes());
    return children.get(
        printedAs == null
            ? plurals.cardinal(number)
            : plurals.of(number, false, printedAs, Formats.of(language)));
  }

  private @Nullable LocalizedTemplate chooseOwn(VariantCriteria criteria) {
    if (entry instanceof Entry.Computed computed) {
      return call(computed, criteria);
    }
    boolean singular = criteria.number() != null && criteria.number().doubleValue() == 1;
    return own.get(singular || own.size() == 1 ? 0 : 1);
  }

  private @Nullable LocalizedTemplate call(Entry.Computed computed, VariantCriteria criteria) {
    try {
      Object result = computed.function().apply(criteria.arguments().variables());

      return result == null
          ? null
          : localized(Template.untrusted(result.toString(), computed.origin().markup()));
    } catch (RuntimeException failure) {
      // Its variables may be a visitor's, who must not be able to fail the page.
      StackTraceElement[] stack = failure.getStackTrace();
      String where = stack.length == 0 ? "" : " at " + stack[0];
      criteria
          .warnings()
          .warn(
              computed.origin().name()
                  + ": a function threw "
                  + failure.getClass().getName()
                  + where);
      return null;
    }
  }

  /** The variants below this one, each made when it is first asked for. */
  private final class Children {
    private final Map<String, EntryTree> trees;
    private final Map<String, Variants> made = new ConcurrentHashMap<>(2);

    // Racing threads would work out the same.
    private @Nullable List<NumberKey> numberKeys;
    private @Nullable String firstKey;

    Children(Map<String, EntryTree> trees) {
      this.trees = trees;
    }

    @Nullable Variants get(@Nullable String key) {
      Variants child = key == null ? null : made.get(key);
      EntryTree tree = key == null || child != null ? null : trees.get(key);
      return tree == null ? child : made.computeIfAbsent(key, absent -> variantsOf(tree));
    }

    @Nullable Variants first() {
      if (firstKey == null) {
        firstKey = trees.keySet().iterator().next();
      }
      return get(firstKey);
    }

    boolean anyIsTranslated() {
      for (EntryTree tree : trees.values()) {
        if (variantsOf(tree).isTranslated()) {
          return true;
        }
      }
      return false;
    }

    /** Equal keys before ranges. */
    List<NumberKey> numberKeys() {
      List<NumberKey> keys = numberKeys;
      if (keys == null) {
        keys =
            Lists.copyOf(
                trees.keySet().stream()
                    .map(NumberKey::parse)
                    .filter(Objects::nonNull)
                    .sorted(Comparator.comparing(NumberKey::isRange))
                    .collect(Collectors.toList()));
        numberKeys = keys;
      }
      return keys;
    }

    private Variants variantsOf(EntryTree tree) {
      return new Variants(tree, language, plurals, qualifier);
    }
  }
}
