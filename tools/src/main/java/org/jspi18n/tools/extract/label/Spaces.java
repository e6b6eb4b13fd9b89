package org.jspi18n.tools.extract.label;

import java.util.regex.Pattern;
import org.jspi18n.tools.extract.html.Construct;
import org.jspi18n.tools.extract.html.HtmlNames;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.page.Tag;

/** Keeps the white space that a label would lose: at the ends of its params, and beside it. */
record Spaces(Printout printout) {
  private static final Pattern BLOCK_TAG =
      Pattern.compile("(?i)</?(" + String.join("|", HtmlNames.BLOCKS) + "|br)\\b");

  /** Whether what a param prints may start or end with a space that would be missed if trimmed. */
  boolean matterAround(Token token) {
    Construct first = printout.constructAt(token.start());
    Tag tag = first == null ? null : first.tag();
    if (first == null || (tag != null && tag.name().startsWith("format"))) {
      return false;
    }
    return touches(token.start() - 1) || touches(token.end());
  }

  /** Whether a space would show between a position and its neighbour. */
  boolean touches(int position) {
    char c = charAt(position);
    return c != 0 && !Character.isWhitespace(c) && !isBlockTag(position);
  }

  /**
   * What to write before a label that starts at a position. A JSP document, or a page that trims
   * white space, drops text that is nothing else, as the space between a tag and the label now is.
   */
  String before(int start) {
    int i = skipSpace(start - 1, -1);
    boolean afterElement = printout.page().file().isXml() && charAt(i) == '>';
    boolean exposed = charAt(i) == Printout.MARK || afterElement || isSeam(i + 1);
    return i < start - 1 && exposed && !isBlockTag(i) ? space() : "";
  }

  String after(int end) {
    int i = skipSpace(end, 1);
    boolean exposed = charAt(i) == Printout.MARK || charAt(i) == '<' || isSeam(i);
    return i > end && exposed && !isBlockTag(i) ? space() : "";
  }

  /**
   * Whether the file starts or ends before a position, or has something there that is not printed.
   */
  private boolean isSeam(int position) {
    return position == 0
        || position == printout.text().length()
        || printout.span(position - 1, position).end()
            < printout.span(position, position + 1).start();
  }

  private String space() {
    if (printout.page().file().isXml()) {
      return "<jsp:text> </jsp:text>";
    }
    String kept = printout.settings().writesEl() ? "${' '}" : "<%= ' ' %>";
    return printout.settings().trims() ? kept : "";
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

  /** Whether a position is the first or the last of a block's tag. */
  private boolean isBlockTag(int position) {
    int start = position;
    while (charAt(position) == '>' && start > 0 && charAt(start) != '<') {
      start--;
    }
    CharSequence text = printout.text();
    return start >= 0 && BLOCK_TAG.matcher(text).region(start, text.length()).lookingAt();
  }
}
