package org.jspi18n.internal.resolve;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspi18n.internal.support.Strings;

/** Makes a missing term readable. */
final class Humanizer {
  private static final Pattern IDENTIFIER = Pattern.compile("\\p{L}[\\p{L}\\p{N}._-]*+(?<![.-])");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[._-]++|(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

  private Humanizer() {}

  /** {@code cart.emptyHint} as "Cart empty hint". What is no identifier keeps its wording. */
  static String humanize(String term) {
    if (!IDENTIFIER.matcher(term).matches()) {
      return term;
    }
    List<String> words =
        BETWEEN_WORDS
            .splitAsStream(term)
            .filter(word -> !word.isEmpty())
            .collect(Collectors.toList());
    boolean constant = words.size() > 1 && term.codePoints().noneMatch(Character::isLowerCase);
    String sentence =
        words.stream()
            .map(word -> !constant && isAcronym(word) ? word : word.toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" "));
    int first = sentence.codePointAt(0);
    return Strings.ofCodePoint(Character.toTitleCase(first))
        + sentence.substring(Character.charCount(first));
  }

  private static boolean isAcronym(String word) {
    return word.codePoints().filter(Character::isUpperCase).count() > 1;
  }
}
