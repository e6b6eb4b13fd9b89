package org.jspi18n.tools.check.rule;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Taglib;

/**
 * A page has one of this library's tags and no directive for it, so the tag is sent to the browser.
 */
public final class DirectiveRule implements Rule {
  private static final Pattern OUR_TAG =
      Pattern.compile("<([\\w.-]++):(?:label|scope|switcher|only|translate)[\\s/>]");

  @Override
  public void check(Subject subject, Consumer<Finding> findings) {
    Pages pages = subject.webapp().pages();
    Set<String> ours = new HashSet<>(Set.of("i18n"));
    pages.all().stream()
        .flatMap(page -> page.declarations().stream())
        .filter(each -> each.library() == Taglib.I18N)
        .forEach(each -> ours.add(each.prefix()));
    for (Page page : pages.all()) {
      // A tag is template text unless one of the pages that the file is compiled into declares it.
      TreeMap<Integer, String> used = new TreeMap<>();
      OUR_TAG
          .matcher(page.template())
          .results()
          .filter(tag -> ours.contains(tag.group(1)))
          .forEach(tag -> used.put(tag.start(), tag.group(1)));
      page.tags().stream()
          .filter(tag -> tag.library() == Taglib.I18N)
          .forEach(tag -> used.put(tag.open().start(), tag.prefix()));
      if (used.isEmpty() || pages.mayLackContext(page)) {
        continue;
      }
      String prefix = used.firstEntry().getValue();
      pages.unitsOf(page).stream()
          .filter(
              unit ->
                  unit.stream()
                      .flatMap(file -> file.declarations().stream())
                      .noneMatch(each -> each.prefix().equals(prefix)))
          .limit(1)
          .forEach(
              unit ->
                  findings.accept(
                      new Finding(
                          Kind.UNDECLARED_PREFIX,
                          subject.webapp().placeOf(page, used.firstKey()),
                          "%s sends this tag to the browser as it is; add <%%@ taglib prefix=\"%s\" uri=\"%s\" %%>"
                              .formatted(
                                  unit.get(0).file().name().substring(1),
                                  prefix,
                                  Taglib.I18N_URI))));
    }
  }
}
