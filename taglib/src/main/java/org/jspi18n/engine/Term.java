package org.jspi18n.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.message.Arguments;
import org.jspi18n.message.Phrase;
import org.jspi18n.support.Warnings;

/** What the steps of a lookup have for one term, best first. */
final class Term {
  private final List<Variants> candidates;
  private final long revision;

  /** The text, if there is no choice to make. */
  private final @Nullable Phrase only;

  /**
   * Whether the terms below it are a section, as a step shows that has {@code a} beside {@code
   * a.b}.
   */
  private final boolean headsSection;

  Term(List<Variants> candidates, long revision) {
    this.candidates = List.copyOf(candidates);
    this.revision = revision;
    this.only = candidates.get(0).onlyPhrase();
    this.headsSection = candidates.stream().anyMatch(Variants::hasTextAndChildren);
  }

  long revision() {
    return revision;
  }

  /** The first text that is not empty, else an empty one; null if no variant fits. */
  @Nullable Phrase choose(Arguments arguments, Warnings warnings) {
    if (only != null) {
      return only;
    }
    Criteria criteria = Criteria.of(arguments, !headsSection, warnings);
    Phrase empty = null;
    for (int i = 0; i < candidates.size(); i++) {
      Phrase phrase = candidates.get(i).choose(criteria);
      if (phrase != null && !phrase.text().source().isEmpty()) {
        return phrase;
      }
      empty = phrase != null ? phrase : empty;
    }
    return empty;
  }

  /** The texts of the first step that has it as a text or a list, as {@code joints} is. */
  List<Phrase> asList() {
    return candidates.stream()
        .filter(Variants::isTranslated)
        .map(Variants::own)
        .findFirst()
        .orElse(List.of());
  }

  /** Whether a label would print something of a dictionary's for it. */
  boolean isTranslated() {
    return candidates.stream().anyMatch(Variants::isTranslated);
  }
}
