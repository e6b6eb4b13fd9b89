package org.jspi18n.tools.check;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Suggests what a misspelt name was meant to be. */
final class NearMiss {
  private NearMiss() {}

  /** A question to end a message with; empty if no candidate is close. */
  static String suggestion(String name, Collection<String> candidates) {
    int limit = Math.min(3, Math.max(1, (name.length() + 2) / 4));
    DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance(limit);
    String lower = name.toLowerCase(Locale.ROOT);
    String best = null;
    for (String candidate :
        name.chars().allMatch(Character::isDigit) ? List.<String>of() : candidates) {
      int edits =
          Math.abs(candidate.length() - name.length()) > limit
              ? -1
              : distance.apply(lower, candidate.toLowerCase(Locale.ROOT));
      if (edits >= 0 && (best == null || edits < limit)) {
        best = candidate;
        limit = edits;
      }
    }
    return best == null ? "" : "; did you mean \"" + best + "\"?";
  }
}
