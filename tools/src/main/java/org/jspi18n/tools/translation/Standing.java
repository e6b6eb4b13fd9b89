package org.jspi18n.tools.translation;

import org.jspecify.annotations.Nullable;

/**
 * How a translation stands to today's source text.
 *
 * @param madeFrom the source text that it was made from; null if it is missing or not recorded
 * @param isDraft whether a machine made it, and no person has edited or accepted it since
 */
public record Standing(State state, @Nullable Wording madeFrom, boolean isDraft) {
  /** From the best to the worst. */
  public enum State {
    CURRENT,
    /** Its source has changed only in case, spacing or punctuation. */
    TRIVIALLY_CHANGED,
    OUTDATED,
    /** The record does not have it, or it was edited after it was recorded. */
    NOT_RECORDED,
    MISSING
  }

  static final Standing NOT_RECORDED = new Standing(State.NOT_RECORDED, null, false);
  static final Standing MISSING = new Standing(State.MISSING, null, false);

  /** That of a source text, in its own language. */
  static final Standing OF_A_SOURCE = new Standing(State.CURRENT, null, false);

  static Standing of(Wording madeFrom, Wording source, boolean isDraft) {
    if (madeFrom.equals(source)) {
      return new Standing(State.CURRENT, madeFrom, isDraft);
    }
    return new Standing(
        madeFrom.saysTheSameAs(source) ? State.TRIVIALLY_CHANGED : State.OUTDATED,
        madeFrom,
        isDraft);
  }

  public boolean is(State other) {
    return state == other;
  }
}
