package org.jspi18n.internal.resolve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.dictionary.EntrySource;
import org.jspi18n.internal.dictionary.EntryTree;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Maps;
import org.jspi18n.internal.support.Warnings;

/**
 * The dictionaries of a scope along its lookup chain, resolved term by term at first use. After
 * that a term costs one hash lookup, whichever step supplied it. Only terms that exist are kept.
 */
final class EntryCache {
  /** One language of one dictionary. */
  record Step(DictionarySource source, EntrySource layer, Language language) {}

  /** Leaves out languages that no dictionary has, so made-up tags share one table. */
  record Contents(List<Step> steps, String section) {
    static Contents of(DictionaryList shelf, List<Language> chain, String section) {
      List<Step> steps = new ArrayList<>();
      for (Language language : chain) {
        for (DictionarySource source : shelf.sources()) {
          EntrySource layer = source.layer(language);
          if (layer != null) {
            steps.add(new Step(source, layer, language));
          }
        }
      }
      return new Contents(steps, section);
    }

    /** Equal for equal contents. A layer is one language of one dictionary, so it says it all. */
    Map.Entry<List<EntrySource>, String> key() {
      return Maps.entry(steps.stream().map(Step::layer).collect(Collectors.toList()), section);
    }
  }

  /** An application's lookup may answer for any term at all. */
  private static final int MAX_CHANGING_TERMS = 65_536;

  private final Contents contents;
  private final Language defaultLanguage;
  private final Warnings warnings;
  private final List<DictionarySource> changing;
  private final ConcurrentHashMap<String, ResolvedEntry> resolved = new ConcurrentHashMap<>();

  EntryCache(Contents contents, Language defaultLanguage, Warnings warnings) {
    this.warnings = warnings;
    this.contents = contents;
    this.defaultLanguage = defaultLanguage;
    this.changing =
        contents.steps().stream()
            .map(Step::source)
            .filter(source -> source.revision() >= 0)
            .distinct()
            .collect(Collectors.toList());
  }

  /** The term in the section if it is there, else at the top level; null if it is in neither. */
  @Nullable ResolvedEntry find(String name) {
    ResolvedEntry term = resolved.get(name);
    return term != null && (term.revision() == 0 || term.revision() == revision())
        ? term
        : resolve(name);
  }

  /** Zero if no dictionary can change. */
  private long revision() {
    long sum = 0;
    for (int i = 0; i < changing.size(); i++) {
      sum += 1 + changing.get(i).revision();
    }
    return sum;
  }

  private @Nullable ResolvedEntry resolve(String name) {
    long revision = revision();
    List<Variants> candidates = new ArrayList<>();
    if (contents.section().isEmpty() || !collect(contents.section() + "." + name, candidates)) {
      collect(name, candidates);
    }
    if (candidates.isEmpty()) {
      return null;
    }
    if (revision > 0 && resolved.size() >= MAX_CHANGING_TERMS) {
      resolved.clear();
    }
    ResolvedEntry term = new ResolvedEntry(candidates, revision, warnings);
    resolved.put(name, term);
    return term;
  }

  /** Adds what each step has, and returns true at the first that will always give a text. */
  private boolean collect(String name, List<Variants> candidates) {
    for (Step step : contents.steps()) {
      EntryTree branch = step.layer().find(name);
      if (branch != null) {
        Variants variants = Variants.of(branch, step.language(), defaultLanguage);
        candidates.add(variants);
        if (variants.alwaysHasText()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The terms below a section, without its name, in the order of the steps. */
  Set<String> keysBelow(String section) {
    Set<String> keys = new LinkedHashSet<>();
    if (!contents.section().isEmpty() && !section.isEmpty()) {
      addKeys(contents.section() + "." + section + ".", keys);
    }
    addKeys(section.isEmpty() ? "" : section + ".", keys);
    return keys;
  }

  private void addKeys(String prefix, Set<String> keys) {
    for (Step step : contents.steps()) {
      for (String term : step.layer().terms()) {
        if (term.startsWith(prefix)) {
          keys.add(term.substring(prefix.length()));
        }
      }
    }
  }
}
