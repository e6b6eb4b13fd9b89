package org.jspi18n.tools.check.rule;

import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Place;

/**
 * One fault.
 *
 * @param cause what it says of its term, in words that other languages' findings may share; null if
 *     it is about no single language
 * @param oldSource what an outdated translation was made from; null for any other kind
 */
public record Finding(
    Kind kind,
    boolean isError,
    Place place,
    String message,
    Topic topic,
    @Nullable String cause,
    @Nullable String oldSource) {
  /**
   * What a finding is about, whatever its line and however it is worded. Baselines hold this, so a
   * rule must go on giving the same for the same fault. A part that does not apply is empty.
   *
   * @param detail tells it from others of its kind and term, as a variable's name does
   */
  public record Topic(String dictionary, String language, String term, String detail) {
    public static Topic of(@Nullable String term, String detail) {
      return new Topic("", "", term == null ? "" : term, detail);
    }
  }

  public Finding(Kind kind, Place place, String message, Topic topic) {
    this(kind, kind.isError(), place, message, topic, null, null);
  }

  Finding withCause(String shared) {
    return new Finding(kind, isError, place, message, topic, shared, oldSource);
  }

  Finding withOldSource(String text) {
    return new Finding(kind, isError, place, message, topic, cause, text);
  }

  Finding asWarning() {
    return new Finding(kind, false, place, message, topic, cause, oldSource);
  }
}
