package org.jspi18n.internal.resolve;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.dictionary.EntrySource;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Warnings;

/** Takes a section that exists only in another letter case for that one. */
final class SectionSpelling {
  private SectionSpelling() {}

  /**
   * The section as the dictionaries have it along the chain; as typed if they have none like it.
   */
  static String of(
      String typed, DictionaryList dictionaries, List<Language> chain, Snapshot snapshot) {
    if (typed.isEmpty()) {
      return typed;
    }
    String prefix = typed + ".";
    List<DictionarySource> own = dictionaries.sources();
    // A store cannot list its sections, and a term may name a dictionary outside the scope's.
    if (own.stream().anyMatch(source -> source.revision() >= 0)
        || Stream.concat(layers(own, chain), layers(snapshot.index().all(), chain))
            .anyMatch(layer -> layer.hasTermStartingWith(prefix))) {
      return typed;
    }
    String spelled =
        layers(own, chain)
            .flatMap(layer -> spellingsIn(layer, prefix).stream())
            .map(found -> found.substring(0, typed.length()))
            .findFirst()
            .orElse(typed);
    if (!spelled.equals(typed)) {
      snapshot
          .engine()
          .pageWarnings()
          .warn(
              "There is no section "
                  + Warnings.quote(typed)
                  + ", so it is taken for "
                  + Warnings.quote(spelled)
                  + ". Write it in that letter case");
    }
    return spelled;
  }

  /** Found letter by letter, since the section may be a visitor's and the terms very many. */
  private static List<String> spellingsIn(EntrySource layer, String prefix) {
    List<String> starts = Lists.of("");
    for (int i = 0; i < prefix.length() && !starts.isEmpty(); i++) {
      char c = prefix.charAt(i);
      starts =
          starts.stream()
              .flatMap(
                  start ->
                      Stream.of(c, Character.toLowerCase(c), Character.toUpperCase(c))
                          .distinct()
                          .map(letter -> start + letter))
              .filter(layer::hasTermStartingWith)
              .collect(Collectors.toList());
    }
    return starts;
  }

  /** Those that can be listed. */
  private static Stream<EntrySource> layers(List<DictionarySource> sources, List<Language> chain) {
    return chain.stream()
        .flatMap(
            language ->
                sources.stream()
                    .filter(source -> source.revision() < 0)
                    .map(source -> source.layer(language)))
        .filter(Objects::nonNull);
  }
}
