package org.jspi18n.tools.page;

import java.util.BitSet;
import java.util.regex.Pattern;
import org.jspi18n.internal.html.HtmlScanner;

/** Finds the JavaScript of a page. */
public final class Scripts {
  /** Templates and the like, which hold HTML. */
  private static final Pattern NO_SCRIPT =
      Pattern.compile("(?is).*\\stype\\s*=\\s*[\"']?[^\"'\\s>]*(template|html|tmpl|handlebars).*");

  private Scripts() {}

  /** The positions inside script elements, event attributes and javascript: URLs. */
  public static BitSet in(Page page) {
    String template = page.template();
    BitSet inScript = new BitSet();
    HtmlScanner scanner = new HtmlScanner();
    int tagStart = 0;
    int valueStart = 0;
    boolean script = false;
    for (int i = 0; i < template.length(); i++) {
      HtmlScanner.State before = scanner.state();
      scanner.accept(template.charAt(i));
      tagStart = before == HtmlScanner.State.TEXT ? i : tagStart;
      if (scanner.state() != HtmlScanner.State.RAW_TEXT) {
        valueStart = before == HtmlScanner.State.BEFORE_VALUE ? i + 1 : valueStart;
        inScript.set(
            i,
            scanner.inValue()
                && (scanner.attribute().startsWith("on")
                    || template.regionMatches(
                        true, valueStart, "javascript:", 0, "javascript:".length())));
      } else if (before == HtmlScanner.State.RAW_TEXT) {
        inScript.set(i, script);
      } else {
        script =
            scanner.tag().equals("script")
                && !NO_SCRIPT.matcher(template.substring(tagStart, i)).matches();
      }
    }
    return inScript;
  }
}
