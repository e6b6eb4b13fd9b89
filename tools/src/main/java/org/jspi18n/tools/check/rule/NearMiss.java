package org.jspi18n.tools.check.rule;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/**
 * Suggests what a misspelt name was meant to be, until it has compared enough names for one run.
 */
final class NearMiss {
  /** Thousands of missing terms, each against thousands that exist, would take minutes. */
  private long comparisonsLeft = 1_000_000;

  /** A question to end a message with; empty if no candidate is close. */
  String suggestion(String name, Collection<String> candidates) {
    return among(name, candidates).map(best -> "; did you mean \"" + best + "\"?").orElse("");
  }

  Optional<String> among(String name, Collection<String> candidates) {
    if (comparisonsLeft <= 0 || name.chars().allMatch(Character::isDigit)) {
      return Optional.empty();
    }
    comparisonsLeft -= candidates.size();
    int limit = Math.min(3, Math.max(1, (name.length() + 2) / 4));
    DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance(limit);
    String lower = name.toLowerCase(Locale.ROOT);
    String best = null;
    for (String candidate : candidates) {
      int edits =
          Math.abs(candidate.length() - name.length()) > limit
              ? -1
              : distance.apply(lower, candidate.toLowerCase(Locale.ROOT));
      if (edits >= 0 && (best == null || edits < limit)) {
        best = candidate;
        limit = edits;
      }
    }
    return Optional.ofNullable(best);
  }
}
