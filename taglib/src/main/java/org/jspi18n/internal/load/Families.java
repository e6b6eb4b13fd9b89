package org.jspi18n.internal.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.template.Template;

/**
 * The files of a location that have been read, to tell whether another is a translation of them.
 */
final class Families {
  private final Map<String, List<LoadedDictionary>> byFamily = new HashMap<>();

  void add(FileName name, LoadedDictionary content) {
    if (content.languages().size() == 1) {
      byFamily.computeIfAbsent(name.family(), absent -> new ArrayList<>()).add(content);
    }
  }

  /** Whether the family has a file with a language, and not just a root. */
  boolean hasLanguages(FileName name) {
    return membersOf(name).anyMatch(member -> !member.languages().contains(Language.WORLD));
  }

  long size(FileName name) {
    return membersOf(name).count();
  }

  /**
   * Whether the texts translate the family's source: its root, English, or a variant's language.
   */
  boolean translatesSource(FileName name, Map<String, Entry> texts) {
    List<String> sources = new ArrayList<>(Lists.of(Language.WORLD.tag(), "en", "en-US"));
    if (name.language() != null) {
      sources.add(name.language().code());
    }
    return translates(name, texts, language -> sources.contains(language.tag()));
  }

  boolean translatesAny(FileName name, Map<String, Entry> texts) {
    return translates(name, texts, language -> true);
  }

  /** A translation has another file's terms, for half of its own at least, but not its texts. */
  private boolean translates(FileName name, Map<String, Entry> texts, Predicate<Language> of) {
    return membersOf(name)
        .flatMap(member -> member.layers().entrySet().stream())
        .filter(layer -> of.test(layer.getKey()))
        .anyMatch(layer -> translates(texts, layer.getValue().entries()));
  }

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
