package org.jspi18n.internal.load;

import java.util.List;
import java.util.stream.Collectors;
import org.jspi18n.internal.dictionary.LoadedDictionary;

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
  /** One message that lists every unreadable file. */
  public String describeErrors() {
    return errors.stream()
        .map(error -> "\n  " + error)
        .collect(Collectors.joining("", "Dictionaries cannot be read:", ""));
  }
}
