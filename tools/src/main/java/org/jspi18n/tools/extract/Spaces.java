package org.jspi18n.tools.extract;

import java.util.regex.Pattern;

/**
 * Keeps the spaces beside a new label. A JSP document, or a page that trims white space, drops text
 * that is nothing else, and so would drop what is left between a label and the next tag.
 */
record Spaces(Printout printout) {
  private static final Pattern BLOCK_TAG =
      Pattern.compile("(?i)</?(" + String.join("|", Html.BLOCKS) + "|br)\\b");

  /**
   * What to write before a label that starts at a position of the printout.
   *
   * @param wanted whether the label's own text had a space there
   */
  String before(int start, boolean wanted) {
    int i = skipSpace(start - 1, -1);
    boolean afterElement = printout.page().file().isXml() && charAt(i) == '>';
    boolean exposed = charAt(i) == Printout.MARK || afterElement;
    while (afterElement && i > 0 && charAt(i) != '<') {
      i--;
    }
    return space(Character.isWhitespace(charAt(start - 1)), exposed && !isBlockTag(i), wanted);
  }

  String after(int end, boolean wanted) {
    int i = skipSpace(end, 1);
    boolean exposed = charAt(i) == Printout.MARK || charAt(i) == '<' || charAt(i) == 0;
    return space(i > end, exposed && !isBlockTag(i), wanted);
  }

  private String space(boolean present, boolean exposed, boolean wanted) {
    PageSettings settings = printout.settings();
    if (present ? !(exposed && settings.trims()) : !wanted) {
      return "";
    }
    if (printout.page().file().isXml()) {
      return "<jsp:text> </jsp:text>";
    }
    return !settings.trims() ? " " : settings.writesEl() ? "${' '}" : "<%= ' ' %>";
  }

  private int skipSpace(int from, int step) {
    int i = from;
    while (Character.isWhitespace(charAt(i))) {
      i += step;
    }
    return i;
  }

  private char charAt(int position) {
    CharSequence text = printout.text();
    return position >= 0 && position < text.length() ? text.charAt(position) : 0;
  }

  private boolean isBlockTag(int position) {
    CharSequence text = printout.text();
    return position >= 0 && BLOCK_TAG.matcher(text).region(position, text.length()).lookingAt();
  }
}
