package org.jspi18n.tools.migrate;

import java.util.Collection;
import java.util.regex.Pattern;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Span;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.webapp.Webapp;

/**
 * What a migration knows of the whole application.
 *
 * @param prefix the prefix that this library's tags get
 */
record Application(
    Webapp webapp,
    Bindings bindings,
    BundleTexts texts,
    PageVariables allVariables,
    String prefix) {
  private static final Pattern OWN_I18N =
      Pattern.compile("(?<![\\w.])i18n\\b(?!\\.(?:t|js|text|has|group|lang|dir|languages)\\b)");

  static Application of(Webapp webapp, String prefix) {
    Bindings bindings = new Bindings(webapp);
    Collection<Page> pages = webapp.pages().all();
    return new Application(
        webapp,
        bindings,
        new BundleTexts(webapp, bindings.baseNames()),
        new PageVariables(pages, pages),
        prefix);
  }

  /** Whether a label must be inside a scope to read its own bundle and no other. */
  boolean needsScopes() {
    return bindings.baseNames().size() > 1 || texts.hasOtherDictionaries();
  }

  /** Whether a page has an attribute of its own called {@code i18n}, which a scope would hide. */
  boolean readsOwnI18n(Page page) {
    return webapp.pages().relatedTo(page).stream()
        .flatMap(each -> Expressions.in(each.text()).stream().map(span -> span.of(each.text())))
        .anyMatch(code -> OWN_I18N.matcher(Expressions.withoutStrings(code)).find());
  }

  boolean trimsWhitespace(Page page) {
    return webapp.webXml().trimsWhitespace()
        || webapp.pages().relatedTo(page).stream()
            .anyMatch(each -> each.directive("trimDirectiveWhitespaces").equals("true"));
  }

  boolean ignoresEl(Page page) {
    return webapp.pages().relatedTo(page).stream()
        .anyMatch(
            each ->
                each.directive("isELIgnored").equals("true")
                    || each.declarations().stream()
                        .anyMatch(
                            declaration ->
                                declaration.uri().equals("http://java.sun.com/jstl/fmt")));
  }

  /** Whether a stretch of a page sets JSTL's locale. */
  static boolean setsLocale(Page page, Span stretch) {
    return page.tags(Taglib.FMT, "setLocale").stream()
            .anyMatch(tag -> stretch.contains(tag.open().start()))
        || page.code().stream()
            .anyMatch(
                code ->
                    stretch.contains(code.start())
                        && code.of(page.text()).matches("(?s).*(FMT_LOCALE|fmt\\.locale).*"));
  }
}
