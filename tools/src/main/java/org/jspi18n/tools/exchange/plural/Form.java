package org.jspi18n.tools.exchange.plural;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One sentence that a language needs for a term. Most terms have just one, whose path is empty.
 *
 * @param path the keys that lead to it, such as {@code female} and {@code few}
 * @param oldSource what an outdated translation was made from; else empty
 * @param translation the one that the dictionary has; or empty
 * @param when for a translator: {@code n = 2, 3, 4, 22}; or empty
 * @param isRequired false if pages can do without it, as without Russian's form for fractions
 * @param isCategory whether the last key is one of CLDR's categories for cardinal numbers
 * @param impliedCounts the variables that it need not print, since it stands for just one number
 */
public record Form(
    List<String> path,
    String source,
    String oldSource,
    String translation,
    String when,
    boolean isRequired,
    boolean isCategory,
    Set<String> impliedCounts) {
  /** What follows the term in a file: {@code [female][few]}. */
  public String suffix() {
    return suffixOf(path);
  }

  public static String suffixOf(List<String> path) {
    return path.stream().map(key -> "[" + key + "]").collect(Collectors.joining());
  }

  /** The last of its path, which must not be empty. */
  public String key() {
    return path.get(path.size() - 1);
  }
}
