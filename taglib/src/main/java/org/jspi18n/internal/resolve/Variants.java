package org.jspi18n.internal.resolve;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private final Map<String, Variants> children = new LinkedHashMap<>();

  /** Null if there are none. */
  private final @Nullable SuffixedTexts suffixed;

  /** Equal keys before ranges. */
  private final List<NumberKey> numberKeys;

  /** In a bundle most dots only group keys, and login.title is no translation of login. */
  private final boolean needsCriteria;

  private Variants(EntryTree tree, Language language, Plurals plurals, String qualifier) {
    this.entry = tree.entry();
    this.language = language;
    this.plurals = plurals;
    this.qualifier = qualifier;
    List<Template> texts = entry == null ? Lists.of() : entry.texts();
    this.own = Lists.copyOf(texts.stream().map(this::localized).collect(Collectors.toList()));
    tree.children()
        .forEach(
            (key, child) -> children.put(key, new Variants(child, language, plurals, qualifier)));
    Map<String, LocalizedTemplate> bySuffix = new HashMap<>();
    tree.suffixed().forEach((suffix, text) -> bySuffix.put(suffix, localized(text)));
    this.suffixed = bySuffix.isEmpty() ? null : new SuffixedTexts(bySuffix, plurals);
    this.numberKeys =
        children.keySet().stream()
            .map(NumberKey::parse)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparing(NumberKey::isRange))
            .collect(Collectors.toList());
    boolean plural =
        children.containsKey("other")
            && children.keySet().stream().allMatch(NumberKey::isPluralKey);
    this.needsCriteria = !plural && tree.isInBundle();
  }

  /** Texts in {@code world} follow the plural rules of the default language. */
  static Variants of(
      EntryTree tree, Language language, Language defaultLanguage, String qualifier) {
    return new Variants(
        tree,
        language,
        Plurals.of(language.equals(Language.WORLD) ? defaultLanguage : language),
        qualifier);
  }

  /** The first candidate's text that is not empty, else an empty one; null if no variant fits. */
  static @Nullable LocalizedTemplate choose(
      List<Variants> candidates, Arguments arguments, boolean mayGuess, Warnings warnings) {
    // Where one language has "a" beside "a.b", the terms below it are a section and no variants.
    boolean headsSection = false;
    for (Variants candidate : candidates) {
      headsSection |= candidate.entry != null && !candidate.children.isEmpty();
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
    // A key below the term was there first.
    if (suffixed == null || children.containsKey(criteria.context())) {
      return null;
    }
    Number count = countOf(criteria);
    return count == null && criteria.context() == null
        ? null
        : suffixed.choose(criteria.context(), count, criteria.isOrdinal());
  }

  /**
   * {@code val} stands in for {@code count}, unless the term has texts of its own to choose from.
   */
  private @Nullable Number countOf(VariantCriteria criteria) {
    Number count = criteria.count();
    return count == null && entry == null && children.isEmpty() ? criteria.number() : count;
  }

  private LocalizedTemplate localized(Template template) {
    return new LocalizedTemplate(template, language, plurals, qualifier);
  }

  List<LocalizedTemplate> own() {
    return own;
  }

  /** The one text that it gives whatever a label says; else null. */
  @Nullable LocalizedTemplate onlyText() {
    return children.isEmpty() && suffixed == null && own.size() == 1 && alwaysHasText()
        ? own.get(0)
        : null;
  }

  /** Whether no later language can be needed, but for a variant that is empty. */
  boolean alwaysHasText() {
    return !own.isEmpty() && own.stream().noneMatch(LocalizedTemplate::isEmpty);
  }

  boolean isTranslated() {
    return (entry != null && !entry.isEmpty())
        || (suffixed != null && suffixed.arePlural())
        || (!needsCriteria && children.values().stream().anyMatch(Variants::isTranslated));
  }

  private @Nullable LocalizedTemplate choose(VariantCriteria criteria) {
    Variants child = children.isEmpty() ? null : child(criteria);
    LocalizedTemplate chosen = child == null ? null : child.choose(criteria);
    boolean usable = chosen != null && !chosen.isEmpty();
    return usable || entry == null ? chosen : chooseOwn(criteria);
  }

  private @Nullable Variants child(VariantCriteria criteria) {
    if (criteria.isEmpty() && (entry != null || needsCriteria)) {
      return null;
    }
    Variants child = criteria.context() == null ? null : children.get(criteria.context());
    if (child == null && criteria.number() != null) {
      child = childFor(criteria.number());
    }
    if (child != null || (entry != null && criteria.number() == null)) {
      return child;
    }
    child = children.getOrDefault("other", children.get("_"));
    boolean guess = child == null && entry == null && criteria.mayGuess();
    return guess ? children.values().iterator().next() : child;
  }

  private @Nullable Variants childFor(Number number) {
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
}
