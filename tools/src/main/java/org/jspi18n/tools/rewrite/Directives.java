package org.jspi18n.tools.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Page.Declaration;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Edits;

/**
 * Declares this library in the pages that come to use it. A directive goes right beside another, or
 * first in its file, since a line of its own would be printed.
 */
public final class Directives {
  private static final Pattern ROOT_ELEMENT = Pattern.compile("<[\\w:.-]++");

  private final Pages pages;
  private final String prefix;
  private final Map<Page, Integer> added = new HashMap<>();
  private final Set<Page> shared = new HashSet<>();

  Directives(Pages pages) {
    this.pages = pages;
    this.prefix = prefixFor(pages);
  }

  /** The one that the application has for this library, else one that no other library has. */
  private static String prefixFor(Pages pages) {
    Set<String> ours = new LinkedHashSet<>();
    Set<String> taken = new HashSet<>();
    Pages.declarationsIn(pages.all())
        .forEach(each -> (each.library() == Taglib.I18N ? ours : taken).add(each.prefix()));
    ours.add("i18n");
    return Stream.concat(ours.stream(), Stream.iterate("jspi18n", prefix -> prefix + "x"))
        .filter(prefix -> !taken.contains(prefix))
        .findFirst()
        .orElseThrow();
  }

  /** The prefix that this library's tags get. */
  public String prefix() {
    return prefix;
  }

  /** Declares this library in a page, unless it is declared above that position already. */
  public void declare(Page page, int firstUse) {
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

  /**
   * The same beside the directive that an old tag has its prefix from, if one file holds that for
   * all its pages.
   */
  public void declareBeside(Page page, Tag old) {
    int position = old.start();
    List<Page> near = new ArrayList<>(List.of(page));
    near.addAll(pages.above(page, position));
    List<List<Page>> units = pages.unitsOf(page);
    near.addAll(units.size() == 1 ? units.get(0).subList(0, 1) : List.of());
    for (Page file : near.stream().anyMatch(each -> each.file().isXml()) ? List.<Page>of() : near) {
      int beside =
          file.declarations().stream()
              .filter(each -> each.prefix().equals(old.prefix()))
              .mapToInt(Declaration::end)
              .findFirst()
              .orElse(-1);
      if (beside < 0 || (file.equals(page) && beside > position)) {
        continue;
      }
      // A run that was stopped may have put it there already.
      if (declares(
          file,
          Math.min(
              file.equals(page) ? position : Integer.MAX_VALUE,
              beside + directive(file).length()))) {
        return;
      }
      if (near.stream().noneMatch(each -> declares(each, Integer.MAX_VALUE))) {
        add(file, beside);
        shared.addAll(file.equals(page) ? List.of() : List.of(file));
        return;
      }
    }
    declare(page, position);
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

  private static int afterRootName(Page page) {
    Matcher element = ROOT_ELEMENT.matcher(page.text());
    while (element.find()) {
      if (page.comments().stream().noneMatch(comment -> comment.contains(element.start()))) {
        return element.end();
      }
    }
    return 0;
  }

  /** Whether other files need the directive that this one gets. */
  boolean servesOthers(Page page) {
    return shared.contains(page);
  }

  /** The directive that a page gets, if any. */
  Edits editsOf(Page page) {
    Edits edits = new Edits();
    Stream.ofNullable(added.get(page)).forEach(position -> edits.insert(position, directive(page)));
    return edits;
  }

  private String directive(Page page) {
    return page.file().isXml()
        ? " xmlns:" + prefix + "=\"urn:jsptld:" + Taglib.I18N_URI + "\""
        : "<%@ taglib prefix=\"" + prefix + "\" uri=\"" + Taglib.I18N_URI + "\" %>";
  }
}
