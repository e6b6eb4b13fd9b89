package org.jspi18n.tools.extract.code;

import java.util.List;

/**
 * Words for people that code holds, with the values that it joins into them.
 *
 * @param text without markup, and with a {@link Prose#VALUE} for each value
 * @param values the code of each
 */
public record CodeMessage(int position, String text, List<String> values, Kind kind) {
  /** Where it stands, as far as that changes what to do about it. */
  public enum Kind {
    PLAIN,
    /** In Java that has the request at hand. */
    WITH_REQUEST,
    EXCEPTION,
    ANNOTATION,
    /** The message of {@code alert}, {@code confirm} or {@code prompt}. */
    DIALOG
  }
}
