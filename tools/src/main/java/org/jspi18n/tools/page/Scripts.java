package org.jspi18n.tools.page;

import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspi18n.internal.html.HtmlScanner;

/** The one rule for what in a page is script. Which attributes are is the library's to say. */
public final class Scripts {
  private static final Pattern TYPE = Pattern.compile("(?i)\\stype\\s*=\\s*[\"']?([^\"'\\s>]*)");

  private Scripts() {}

  /** Whether a script element of this type holds code or JSON, and not a template of HTML. */
  public static boolean isScriptType(String type) {
    return !type.matches("(?is).*(template|html|tmpl|handlebars).*");
  }

  /**
   * Whether an attribute holds an event's handler, a binding such as Vue's, or a {@code
   * javascript:} URL.
   */
  public static boolean isScriptAttribute(String name, String value) {
    return HtmlScanner.isScript(name.toLowerCase(Locale.ROOT), value);
  }

  /** The positions inside such elements and attributes. */
  static BitSet in(Page page) {
    String template = page.template();
    BitSet inScript = new BitSet();
    HtmlScanner scanner = new HtmlScanner();
    int start = 0;
    boolean script = false;
    for (int i = 0; i < template.length(); i++) {
      HtmlScanner.State before = scanner.state();
      boolean wasInValue = scanner.inValue();
      scanner.accept(template.charAt(i));
      if (wasInValue && !scanner.inValue()) {
        int value = template.indexOf('=', start) + 1;
        inScript.set(
            value,
            i,
            isScriptAttribute(
                scanner.attribute(), template.substring(value, i).replaceFirst("^\\s*[\"']", "")));
      }
      if (before == HtmlScanner.State.RAW_TEXT) {
        inScript.set(i, script && scanner.state() == before);
      } else if (scanner.state() == HtmlScanner.State.RAW_TEXT) {
        String tag = template.substring(template.lastIndexOf('<', i), i);
        script = scanner.tag().equals("script") && isScriptType(SourceFile.firstOf(TYPE, tag));
      }
      start = scanner.state() == HtmlScanner.State.ATTRIBUTE_NAME ? i : start;
    }
    return inScript;
  }
}
