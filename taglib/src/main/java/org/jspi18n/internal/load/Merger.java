package org.jspi18n.internal.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.dictionary.Versions;
import org.jspi18n.internal.format.Plurals;
import org.jspi18n.internal.load.layout.EntryCollector;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Sets;

/** Merges files into dictionaries, one for each id and version. */
final class Merger {
  private Merger() {}

  /**
   * A file with no version joins every version of its id: files that hold one language cannot name
   * a version, and would otherwise be lost behind any file that does.
   */
  static List<LoadedDictionary> merge(List<DictionaryFile> files, Consumer<Problem> warnings) {
    Map<String, List<DictionaryFile>> byId = new TreeMap<>();
    files.forEach(
        file -> byId.computeIfAbsent(file.content().id(), id -> new ArrayList<>()).add(file));
    List<LoadedDictionary> merged = new ArrayList<>();
    byId.forEach(
        (id, sameId) -> {
          Set<String> versions = new TreeSet<>(Versions::compare);
          sameId.stream().map(Merger::version).filter(v -> !v.isEmpty()).forEach(versions::add);
          for (String version : versions.isEmpty() ? Sets.of("") : versions) {
            merged.add(merge(id, version, sameId, warnings));
          }
        });
    return merged;
  }

  private static String version(DictionaryFile file) {
    return file.content().version();
  }

  private static LoadedDictionary merge(
      String id, String version, List<DictionaryFile> sameId, Consumer<Problem> warnings) {
    // A file whose language cannot be told would be shown along with the others of its id.
    boolean shown = sameId.stream().anyMatch(file -> file.content().isShownToAll());
    List<DictionaryFile> files =
        sameId.stream()
            .filter(file -> file.content().isShownToAll() == shown)
            .filter(file -> version(file).isEmpty() || version(file).equals(version))
            .sorted(
                Comparator.comparingInt(DictionaryFile::location).thenComparing(Merger::version))
            .collect(Collectors.toList());
    Map<Language, EntryMap> layers = new LinkedHashMap<>();
    for (DictionaryFile file : files) {
      for (Language language : file.content().languages()) {
        layers.computeIfAbsent(language, absent -> mergeLanguage(language, files, warnings));
      }
    }
    LoadedDictionary merged =
        new LoadedDictionary(
            id, version, layers, files.stream().anyMatch(file -> file.content().hasRootBundle()));
    return shown ? merged : merged.shownOnlyByName();
  }

  private static EntryMap mergeLanguage(
      Language language, List<DictionaryFile> files, Consumer<Problem> warnings) {
    Map<Integer, EntryMap> byLocation = new TreeMap<>();
    for (DictionaryFile file : files) {
      EntryMap terms = file.content().layer(language);
      if (terms != null) {
        byLocation.merge(
            file.location(), terms, (earlier, later) -> join(earlier, later, warnings));
      }
    }
    return byLocation.values().stream().reduce(Merger::override).get();
  }

  private static EntryMap join(EntryMap earlier, EntryMap later, Consumer<Problem> warnings) {
    Map<String, Entry> joined = new LinkedHashMap<>(earlier.entries());
    later.entries().forEach((term, entry) -> EntryCollector.put(joined, term, entry, warnings));
    return new EntryMap(joined);
  }

  private static EntryMap override(EntryMap base, EntryMap overrides) {
    Map<String, Entry> merged = new LinkedHashMap<>(base.entries());
    // One text in place of plural forms would otherwise never be chosen.
    for (String term : overrides.terms()) {
      if (!base.terms().contains(term)) {
        Plurals.CATEGORIES.forEach(category -> merged.remove(term + "." + category));
      }
    }
    merged.putAll(overrides.entries());
    return new EntryMap(merged);
  }
}
