package org.jspi18n.tools.migrate;

import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;

/** Something that the developer should look at, by file and line. */
record Note(Kind kind, Page page, int position, String message) {
  /** The lists of the report. */
  enum Kind {
    LEFT("Left as they are"),
    NOW_ESCAPED(
        "Computed values that are now escaped. If one carries HTML, make it the param's body"),
    STILL_RAW(
        "Computed values that are taken for markup or are part of some, and so print unescaped as before");

    private final String heading;

    Kind(String heading) {
      this.heading = heading;
    }

    String heading() {
      return heading;
    }
  }

  static Note left(Page page, Tag tag, String reason) {
    return new Note(Kind.LEFT, page, tag.open().start(), tag.qualifiedName() + ": " + reason);
  }
}
