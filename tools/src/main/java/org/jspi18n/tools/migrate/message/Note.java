package org.jspi18n.tools.migrate.message;

import org.jspi18n.tools.page.Page;

/** Something that the developer should look at, by file and line. */
public record Note(Kind kind, Page page, int position, String message) {
  /** The lists of the report. */
  public enum Kind {
    LEFT("Left as they are"),
    KEPT("Bundle tags that stay"),
    DIFFERS("Converted, with a difference"),
    NOW_ESCAPED(
        "Computed values that are now escaped. If one carries HTML, make it the body of an i18n:param. A collection loses its [ ]"),
    STILL_RAW(
        "Computed values that print unescaped as before, being markup or part of a stored text. Check that none is a visitor's"),
    NOT_CUT(
        "Computed arguments that Spring cut at each comma or separator. A label prints a string whole"),

    IN_SCRIPT(
        "Labels in scripts. They print what the old tags did, so a quote in a text still breaks the script; escape=\"js\" mends that, and check asks for it");

    private final String heading;

    Kind(String heading) {
      this.heading = heading;
    }

    public String heading() {
      return heading;
    }
  }

  public static Note on(OldMessage message, Kind kind, String text) {
    return new Note(kind, message.page(), message.tag().start(), text);
  }
}
