package org.jspi18n.tools.extract.html;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.tools.text.Span;

/** Finds the end of a script, a style sheet or a textarea, as a browser does. */
public final class RawText {
  private RawText() {}

  /**
   * The element's end tag; an empty span at the end of the HTML if it has none. Old scripts write
   * other scripts, and hide those end tags as {@code '</script' + '>'} or in an HTML comment.
   */
  public static Span endTag(CharSequence html, StartTag element) {
    Matcher next =
        Pattern.compile("(?i)<!(?=--)|-->|</?" + element.name() + "(?=[\\s/>\ufffc])")
            .matcher(html)
            .region(element.end(), html.length());
    boolean inComment = false;
    boolean inInnerScript = false;
    while (next.find()) {
      String found = next.group();
      if (found.startsWith("</") && !inInnerScript) {
        return new Span(next.start(), StartTag.afterTag(html, next.end()));
      }
      inComment = found.equals("<!") || (inComment && !found.equals("-->"));
      inInnerScript =
          inComment && (found.equalsIgnoreCase("<script") || (inInnerScript && found.equals("<!")));
    }
    return new Span(html.length(), html.length());
  }
}
