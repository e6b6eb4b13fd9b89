package org.jspi18n.tools.check.rule;

import org.jspi18n.tools.text.Place;

/**
 * One fault.
 *
 * @param group what a long list of its kind is summed up by: a file, or a language
 */
public record Finding(Kind kind, Place place, String message, String group) {
  Finding(Kind kind, Place place, String message) {
    this(
        kind,
        place,
        message,
        kind == Kind.HARD_CODED_TEXT || kind == Kind.NO_FALLBACK
            ? "in the pages"
            : "in " + place.file());
  }
}
