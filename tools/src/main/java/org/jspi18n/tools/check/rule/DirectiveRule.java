package org.jspi18n.tools.check.rule;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Taglib;

/**
 * A page has one of this library's tags and no directive for it, so the tag is sent to the browser.
 */
final class DirectiveRule implements Rule {
  private static final Pattern OUR_TAG =
      Pattern.compile("<([\\w.-]++):(?:label|scope|switcher|only|translate)[\\s/>]");

  @Override
  public void check(Subject subject) {
    Pages pages = subject.webapp().pages();
    Set<String> ours = new HashSet<>(Set.of("i18n"));
    Pages.declarationsIn(pages.all())
        .filter(each -> each.library() == Taglib.I18N)
        .forEach(each -> ours.add(each.prefix()));
    for (Page page : pages.all()) {
      // A tag is template text unless one of the pages that the file is compiled into declares it.
      Predicate<MatchResult> isTag =
          tag ->
              page.template().charAt(tag.start()) == '<'
                  || page.tags().stream().anyMatch(each -> each.start() == tag.start());
      Set<String> checked = new HashSet<>();
      OUR_TAG
          .matcher(page.text())
          .results()
          .filter(
              tag -> ours.contains(tag.group(1)) && isTag.test(tag) && !pages.mayLackContext(page))
          .filter(tag -> checked.add(tag.group(1)))
          .forEach(tag -> check(page, tag.start(), tag.group(1), subject));
    }
  }

  private static void check(Page page, int position, String prefix, Subject subject) {
    for (List<Page> unit : subject.webapp().pages().unitsOf(page)) {
      if (Pages.declarationsIn(unit).noneMatch(each -> each.prefix().equals(prefix))) {
        String message =
            "%s sends this tag to the browser as it is; add <%%@ taglib prefix=\"%s\" uri=\"%s\" %%>"
                .formatted(unit.get(0).file().name().substring(1), prefix, Taglib.I18N_URI);
        subject.report(
            Kind.UNDECLARED_PREFIX, subject.webapp().placeOf(page, position), prefix, message);
        return;
      }
    }
  }
}
