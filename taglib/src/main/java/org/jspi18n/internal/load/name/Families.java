package org.jspi18n.internal.load.name;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.template.Template;

/**
 * The files of a location that have been read, to tell whether another is a translation of them.
 */
public final class Families {
  private final Map<String, List<LoadedDictionary>> byFamily = new HashMap<>();
  private final @Nullable Language defaultLanguage;

  public Families(@Nullable Language defaultLanguage) {
    this.defaultLanguage = defaultLanguage;
  }

  public void add(FileName name, LoadedDictionary content) {
    if (content.languages().size() == 1) {
      byFamily.computeIfAbsent(name.family(), absent -> new ArrayList<>()).add(content);
    }
  }

  /** Whether the family has a file with a language, and not just a root. */
  public boolean hasLanguages(FileName name) {
    return membersOf(name).anyMatch(member -> !member.languages().contains(Language.WORLD));
  }

  public long size(FileName name) {
    return membersOf(name).count();
  }

  /**
   * Whether the texts translate the family's root, its English, the default language, or their own
   * language without its region or variant.
   */
  public boolean translatesSource(FileName name, Map<String, Entry> texts) {
    String code = name.language() == null ? "" : name.language().code();
    if (name.language() != null || layersOf(name, this::isSource).findAny().isPresent()) {
      return layersOf(name, language -> isSource(language) || language.tag().equals(code))
          .anyMatch(original -> translates(texts, original));
    }
    // There is no original to compare with, so this file may be the original itself. It counts as a
    // translation only if another file has more terms.
    return layersOf(name, language -> true)
        .max(Comparator.comparingInt(Map::size))
        .filter(largest -> largest.size() > texts.size() && translates(texts, largest))
        .isPresent();
  }

  public boolean translatesAny(FileName name, Map<String, Entry> texts) {
    return layersOf(name, language -> true).anyMatch(original -> translates(texts, original));
  }

  private boolean isSource(Language language) {
    return language.tag().matches("world|en|en-US") || language.equals(defaultLanguage);
  }

  private Stream<Map<String, Entry>> layersOf(FileName name, Predicate<Language> test) {
    return membersOf(name)
        .flatMap(member -> member.layers().entrySet().stream())
        .filter(layer -> test.test(layer.getKey()))
        .map(layer -> layer.getValue().entries());
  }

  /**
   * Whether at least half of the terms are also in the original, and some of those have another
   * text.
   */
  private static boolean translates(Map<String, Entry> texts, Map<String, Entry> original) {
    int shared = 0;
    boolean differs = false;
    for (Map.Entry<String, Entry> text : texts.entrySet()) {
      Entry other = original.get(text.getKey());
      if (other != null) {
        shared++;
        differs = differs || !sourcesOf(other).equals(sourcesOf(text.getValue()));
      }
    }
    return differs && shared * 2 >= texts.size();
  }

  private static List<String> sourcesOf(Entry entry) {
    return entry.texts().stream().map(Template::source).collect(Collectors.toList());
  }

  private Stream<LoadedDictionary> membersOf(FileName name) {
    return byFamily.getOrDefault(name.family(), Lists.of()).stream();
  }
}
