package org.jspi18n.tools.rewrite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Page.Declaration;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Edits;

/**
 * Declares this library in the pages that come to use it. A directive goes right beside another, or
 * first in its file, since a line of its own would be printed.
 */
final class Directives {
  private static final Pattern ROOT_ELEMENT = Pattern.compile("<[\\w:.-]++");

  private final Pages pages;
  private final String prefix;
  private final Map<Page, Integer> added = new HashMap<>();

  Directives(Pages pages) {
    this.pages = pages;
    this.prefix = prefixFor(pages);
  }

  /** The one that the application has for this library, else one that no other library has. */
  private static String prefixFor(Pages pages) {
    List<Declaration> declarations =
        pages.all().stream().flatMap(page -> page.declarations().stream()).toList();
    return Stream.concat(
            declarations.stream()
                .filter(each -> each.library() == Taglib.I18N)
                .map(Declaration::prefix),
            Stream.concat(Stream.of("i18n"), Stream.iterate("jspi18n", prefix -> prefix + "x")))
        .filter(
            prefix ->
                declarations.stream()
                    .noneMatch(
                        each -> each.prefix().equals(prefix) && each.library() != Taglib.I18N))
        .findFirst()
        .orElseThrow();
  }

  String prefix() {
    return prefix;
  }

  void declare(Page page, int firstUse) {
    if (page.file().isXml()) {
      if (!declares(page, firstUse)) {
        added.put(page, afterRootName(page));
      }
    } else if (!declares(page, firstUse)
        && pages.includedBefore(page, firstUse).stream()
            .noneMatch(other -> !other.file().isXml() && declares(other, Integer.MAX_VALUE))) {
      add(page, besideDirectives(page, firstUse));
    }
  }

  void declareBeside(Page page, Declaration other, int firstUse) {
    if (!declares(page, firstUse)) {
      add(page, page.file().isXml() && !isOnRoot(page, other) ? afterRootName(page) : other.end());
    }
  }

  private void add(Page page, int position) {
    added.merge(page, position, Math::min);
  }

  private boolean declares(Page page, int before) {
    return page.declarations().stream()
        .anyMatch(each -> each.prefix().equals(prefix) && each.end() <= before);
  }

  /** After the last taglib directive above the first use, else after the first directive. */
  private static int besideDirectives(Page page, int firstUse) {
    int start = page.text().startsWith("\ufeff") ? 1 : 0;
    int afterFirst =
        page.directives().stream()
            .mapToInt(directive -> directive.whole().end())
            .filter(end -> end <= firstUse)
            .findFirst()
            .orElse(start);
    return page.declarations().stream()
        .mapToInt(Declaration::end)
        .filter(end -> end <= firstUse)
        .max()
        .orElse(afterFirst);
  }

  private static boolean isOnRoot(Page page, Declaration namespace) {
    return namespace.end() <= page.text().indexOf('>', afterRootName(page));
  }

  private static int afterRootName(Page page) {
    Matcher element = ROOT_ELEMENT.matcher(page.text());
    while (element.find()) {
      if (page.comments().stream().noneMatch(comment -> comment.contains(element.start()))) {
        return element.end();
      }
    }
    return 0;
  }

  /** The directive of each page that gets one. */
  Map<Page, Edits> edits() {
    Map<Page, Edits> edits = new HashMap<>();
    added.forEach(
        (page, position) ->
            edits.computeIfAbsent(page, absent -> new Edits()).insert(position, directive(page)));
    return edits;
  }

  private String directive(Page page) {
    return page.file().isXml()
        ? " xmlns:" + prefix + "=\"urn:jsptld:" + Taglib.I18N_URI + "\""
        : "<%@ taglib prefix=\"" + prefix + "\" uri=\"" + Taglib.I18N_URI + "\" %>";
  }
}
