package org.jspi18n.tools.check;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspi18n.internal.html.HtmlScanner;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Span;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;

/** A label in a script is escaped for HTML, so an apostrophe or a line end breaks the script. */
final class ScriptRule implements Rule {
  /** Templates and the like, which hold HTML. */
  private static final Pattern NO_SCRIPT =
      Pattern.compile("(?is).*\\stype\\s*=\\s*[\"']?[^\"'\\s>]*(template|html|tmpl|handlebars).*");

  private static final Pattern UNFIT_CALL =
      Pattern.compile("(?s).*\\bi18n\\.t\\s*\\(.*|\\$\\{\\s*i18n\\.text\\s*\\(.*");

  @Override
  public void check(Subject subject, Consumer<Finding> findings) {
    for (Page page : subject.webapp().pages().all()) {
      BitSet inScript = scripts(page.template());
      String file = subject.webapp().nameOf(page.file().path());
      for (Tag label : page.tags(Taglib.I18N, "label")) {
        if (inScript.get(label.open().start()) && isPrintedAsHtml(label)) {
          findings.accept(
              new Finding(
                  Kind.UNESCAPED_IN_SCRIPT,
                  file,
                  page.file().lineOf(label.open().start()),
                  "a label inside a script needs escape=\"js\""));
        }
      }
      for (Span expression : page.expressions()) {
        if (inScript.get(expression.start())
            && UNFIT_CALL.matcher(expression.of(page.text())).matches()) {
          findings.accept(
              new Finding(
                  Kind.UNESCAPED_IN_SCRIPT,
                  file,
                  page.file().lineOf(expression.start()),
                  "inside a script, i18n.t or i18n.text needs to be i18n.js, the escape=\"js\" of EL"));
        }
      }
    }
  }

  /** A label that is stored, or is part of another, is escaped where that is printed. */
  private static boolean isPrintedAsHtml(Tag label) {
    String escape = label.has("escape") ? label.literal("escape") : "html";
    return escape != null
        && !escape.matches("(?i)js|url")
        && !label.has("var")
        && label
            .ancestors()
            .noneMatch(
                outer ->
                    outer.is(Taglib.I18N, "label")
                        || outer.is(Taglib.CORE, "set")
                        || outer.name().matches("(?i).*escape.*"));
  }

  /** The positions inside script elements, event attributes and javascript: URLs. */
  private static BitSet scripts(String template) {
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
