package org.jspi18n.internal.load;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.locale.Language;

/**
 * Everything that was read from some locations.
 *
 * @param dictionaries by id, and then by rising version
 * @param errors the files that could not be read, and so are not among the dictionaries
 */
public record LoadResult(
    List<LoadedDictionary> dictionaries,
    List<DictionaryFile> files,
    List<Problem> errors,
    List<Problem> warnings) {
  /** One line for the start-up log: which dictionaries and languages came from where. */
  public String summary() {
    Map<String, Map<String, Set<Language>>> byLocation = new LinkedHashMap<>();
    for (DictionaryFile file : files) {
      byLocation
          .computeIfAbsent(file.locationName(), absent -> new TreeMap<>())
          .computeIfAbsent(file.content().id(), absent -> new LinkedHashSet<>())
          .addAll(file.content().languages());
    }
    StringJoiner line =
        new StringJoiner("; ", "Loaded ", "").setEmptyValue("No dictionary files were found");
    byLocation.forEach((location, byId) -> line.add(describe(byId) + " from " + location));
    return line.toString();
  }

  /** Dictionaries that have the same languages are listed together: {@code help, shop [en, fr]}. */
  private static String describe(Map<String, Set<Language>> languagesById) {
    Map<Set<Language>, StringJoiner> ids = new LinkedHashMap<>();
    languagesById.forEach(
        (id, languages) ->
            ids.computeIfAbsent(languages, absent -> new StringJoiner(", ", "", " " + languages))
                .add(id));
    return ids.values().stream().map(StringJoiner::toString).collect(Collectors.joining(", "));
  }

  /** One message that lists every unreadable file. */
  public String describeErrors() {
    return errors.stream()
        .map(error -> "\n  " + error)
        .collect(Collectors.joining("", "Dictionaries cannot be read:", ""));
  }
}
