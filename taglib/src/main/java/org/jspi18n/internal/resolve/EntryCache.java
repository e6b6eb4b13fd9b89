package org.jspi18n.internal.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.dictionary.EntrySource;
import org.jspi18n.internal.dictionary.EntryTree;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Sets;

/**
 * Finds a term in some dictionaries along one fallback chain, with its variants, its section and
 * its qualifier, and remembers the result. Only terms and sections that exist are kept, since
 * either may be a visitor's.
 */
final class EntryCache {
  /** An application's own store may answer for any term at all. */
  private static final int MAX_STORED_TERMS = 65_536;

  private static final int MAX_SECTIONS = 256;
  private static final int MAX_TERMS_A_SECTION = 1024;

  /** What is known at one revision of the dictionaries that can change. */
  private record Known(
      long revision,
      BoundedCache<String, ResolvedEntry> topLevel,
      BoundedCache<String, BoundedCache<String, ResolvedEntry>> sections) {}

  private final List<DictionarySource> dictionaries;
  private final List<Language> chain;
  private final DictionaryIndex index;
  private final Language defaultLanguage;
  private final DictionarySource[] changing;
  private volatile Known known;

  EntryCache(
      List<DictionarySource> dictionaries,
      List<Language> chain,
      DictionaryIndex index,
      Language defaultLanguage) {
    this.dictionaries = dictionaries;
    this.chain = chain;
    this.index = index;
    this.defaultLanguage = defaultLanguage;
    this.changing =
        Stream.concat(dictionaries.stream(), index.all().stream())
            .filter(dictionary -> dictionary.revision() >= 0)
            .distinct()
            .toArray(DictionarySource[]::new);
    this.known = nothingKnown(0);
  }

  private Known nothingKnown(long revision) {
    int capacity = changing.length == 0 ? Integer.MAX_VALUE : MAX_STORED_TERMS;
    return new Known(revision, new BoundedCache<>(capacity), new BoundedCache<>(MAX_SECTIONS));
  }

  /** Replaced, not cleared, so that a lookup under way cannot put back a stale entry. */
  private Known current() {
    long revision = 0;
    for (DictionarySource dictionary : changing) {
      revision += dictionary.revision();
    }
    Known current = known;
    if (current.revision() != revision) {
      current = nothingKnown(revision);
      known = current;
    }
    return current;
  }

  /** The term in the section if it is there, else at the top level; null if it is in neither. */
  @Nullable ResolvedEntry find(String section, String term) {
    Known current = current();
    BoundedCache<String, ResolvedEntry> cache =
        section.isEmpty() ? current.topLevel() : current.sections().get(section);
    ResolvedEntry entry = cache == null ? null : cache.get(term);
    return entry != null ? entry : resolve(section, term, current);
  }

  private @Nullable ResolvedEntry resolve(String section, String term, Known current) {
    List<Variants> candidates = new ArrayList<>();
    String qualifier = qualifierOf(term);
    boolean inSection = collect(dictionaries, "", section, term, candidates);
    if (candidates.isEmpty() && !qualifier.isEmpty()) {
      inSection =
          collect(
              namedBy(qualifier),
              qualifier,
              section,
              term.substring(qualifier.length()),
              candidates);
    }
    if (candidates.isEmpty()) {
      return null;
    }
    ResolvedEntry entry = new ResolvedEntry(candidates);
    if (section.isEmpty()) {
      current.topLevel().put(term, entry);
    } else if (inSection || current.sections().get(section) != null) {
      current
          .sections()
          .get(section, absent -> new BoundedCache<>(MAX_TERMS_A_SECTION))
          .put(term, entry);
    }
    return entry;
  }

  /**
   * Adds what there is for the term, up to the first text that always serves. True if the section
   * has it.
   */
  private boolean collect(
      List<DictionarySource> sources,
      String qualifier,
      String section,
      String term,
      List<Variants> candidates) {
    boolean settled =
        !section.isEmpty() && collect(sources, qualifier, section + "." + term, candidates);
    boolean inSection = !candidates.isEmpty();
    if (!settled) {
      collect(sources, qualifier, term, candidates);
    }
    return inSection;
  }

  private boolean collect(
      List<DictionarySource> sources, String qualifier, String term, List<Variants> candidates) {
    for (Language language : chain) {
      for (DictionarySource dictionary : sources) {
        EntrySource layer = dictionary.layer(language);
        EntryTree tree = layer == null ? null : layer.find(term);
        if (tree != null) {
          Variants variants = Variants.of(tree, language, defaultLanguage, qualifier);
          candidates.add(variants);
          if (variants.alwaysHasText()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The languages outside the chain that have a term. An application's own store is not asked. */
  List<Language> languagesWith(String section, String term) {
    String qualifier = qualifierOf(term);
    String name = term.substring(qualifier.length());
    Set<Language> languages = new LinkedHashSet<>();
    for (DictionarySource dictionary : qualifier.isEmpty() ? dictionaries : namedBy(qualifier)) {
      for (Language language :
          dictionary.revision() < 0 ? dictionary.languages() : Sets.<Language>of()) {
        EntrySource layer = Objects.requireNonNull(dictionary.layer(language));
        if (layer.find(name) != null || layer.find(section + "." + name) != null) {
          languages.add(language);
        }
      }
    }
    languages.removeAll(chain);
    return Lists.copyOf(languages);
  }

  /** {@code help:} of {@code help:title}, if there is such a dictionary; else empty. */
  private String qualifierOf(String term) {
    String qualifier = term.substring(0, term.indexOf(':') + 1);
    return qualifier.isEmpty() || namedBy(qualifier).isEmpty() ? "" : qualifier;
  }

  String withoutQualifier(String term) {
    return term.substring(qualifierOf(term).length());
  }

  /**
   * The dictionaries that {@code help:} names. Those in the scope's {@code use} are preferred,
   * since it may name an older version, or a dictionary that is not registered.
   */
  private List<DictionarySource> namedBy(String qualifier) {
    String id = qualifier.substring(0, qualifier.length() - 1);
    List<DictionarySource> own =
        dictionaries.stream()
            .filter(dictionary -> dictionary.id().equals(id))
            .collect(Collectors.toList());
    return own.isEmpty() ? index.withId(id) : own;
  }

  /** The terms below a group's name, by their keys within it, in the order of the chain. */
  Map<String, String> termsBelow(String section, String group) {
    String qualifier = qualifierOf(group);
    Map<String, String> terms = termsBelow(dictionaries, "", section, group);
    return terms.isEmpty() && !qualifier.isEmpty()
        ? termsBelow(namedBy(qualifier), qualifier, section, group.substring(qualifier.length()))
        : terms;
  }

  private Map<String, String> termsBelow(
      List<DictionarySource> sources, String qualifier, String section, String group) {
    String start = group.isEmpty() ? "" : group + ".";
    Map<String, String> terms = new LinkedHashMap<>();
    for (String prefix :
        section.isEmpty() || group.isEmpty()
            ? Lists.of(start)
            : Lists.of(section + "." + start, start)) {
      chain.stream()
          .flatMap(language -> sources.stream().map(dictionary -> dictionary.layer(language)))
          .filter(Objects::nonNull)
          .flatMap(layer -> layer.termsStartingWith(prefix).stream())
          .map(term -> term.substring(prefix.length()))
          .forEach(key -> terms.put(key, qualifier + start + key));
    }
    return terms;
  }
}
