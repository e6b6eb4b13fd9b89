package org.jspi18n.tools.check.rule;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.text.Span;

/** A label in a script is escaped for HTML, so an apostrophe or a line end breaks the script. */
final class ScriptRule implements Rule {
  private static final Pattern UNFIT_CALL =
      Pattern.compile("(?s).*\\bi18n\\.t\\s*\\(.*|\\$\\{\\s*i18n\\.text\\s*\\(.*");

  @Override
  public void check(Subject subject) {
    for (Page page : subject.webapp().pages().all()) {
      if (page.tags(Taglib.I18N, "label").isEmpty() && !page.text().contains("i18n.")) {
        continue;
      }
      Pages pages = subject.webapp().pages();
      for (Tag label : page.tags(Taglib.I18N, "label")) {
        if (pages.isScript(page, label.start()) && isPrintedAsHtml(label)) {
          report(
              subject,
              page,
              label.start(),
              label.literal("term"),
              "a label inside a script needs escape=\"js\"");
        }
      }
      for (Span expression : page.expressions()) {
        if (pages.isScript(page, expression.start())
            && UNFIT_CALL.matcher(expression.of(page.text())).matches()) {
          report(
              subject,
              page,
              expression.start(),
              Expressions.strings(expression.of(page.text())).stream().findFirst().orElse(null),
              "inside a script, i18n.t or i18n.text needs to be i18n.js, the escape=\"js\" of EL");
        }
      }
    }
  }

  private static void report(
      Subject subject, Page page, int position, @Nullable String term, String message) {
    Place place = subject.webapp().placeOf(page, position);
    subject.report(
        new Finding(Kind.UNESCAPED_IN_SCRIPT, place, message, Finding.Topic.of(term, "")));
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
}
