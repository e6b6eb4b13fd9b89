package org.jspi18n.tools.usage;

import java.util.List;

/**
 * What a computed term can spell: these pieces, with anything between them. {@code ${state}.label}
 * has an empty piece and {@code .label}.
 *
 * @param pieces two or more
 */
record Spelling(List<String> pieces) {
  static final Spelling ANY = new Spelling(List.of("", ""));

  String start() {
    return pieces.get(0);
  }

  /** Whether it spells every term, and so tells nothing of any. */
  boolean isBlank() {
    return pieces.stream().flatMapToInt(String::chars).noneMatch(Character::isLetterOrDigit);
  }

  boolean spells(String term) {
    String end = pieces.get(pieces.size() - 1);
    if (!term.startsWith(start()) || !term.endsWith(end)) {
      return false;
    }
    int position = start().length();
    for (String piece : pieces.subList(1, pieces.size() - 1)) {
      int found = term.indexOf(piece, position);
      if (found < 0) {
        return false;
      }
      position = found + piece.length();
    }
    return position <= term.length() - end.length();
  }
}
