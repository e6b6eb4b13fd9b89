package org.jspi18n.tools.extract;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.tools.extract.flow.Documents;
import org.jspi18n.tools.extract.html.HtmlNames;
import org.jspi18n.tools.extract.label.Reason;
import org.jspi18n.tools.extract.label.Terms;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.PageSettings;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.webapp.Webapp;

/** Extracts an application's pages, and leaves whole those that it must not change. */
final class Extraction {
  private static final Pattern LAYOUT =
      Pattern.compile("(?i)html|form|table|.*(layout|insert|definition).*");
  private static final Pattern STARTS_AS_SCRIPT =
      Pattern.compile(
          "[\\s\ufffc]*+(?://|/\\*|\\(?function\\b|(?:var|let|const) \\w++\\s*+[=;]|(?:jQuery|\\$)[(.]|[\\[{][\\s\ufffc{]*+\")");

  private final Documents application;
  private final Map<Page, Changes> byPage = new LinkedHashMap<>();
  private final Set<Page> includedInText = new HashSet<>();
  private final Set<Page> includedInCode = new HashSet<>();

  private Extraction(Documents application) {
    this.application = application;
  }

  /** The changes to each of some pages. */
  static Collection<Changes> of(Webapp webapp, Collection<Page> chosen, Terms terms, String prefix)
      throws IOException {
    Extraction extraction = new Extraction(new Documents(webapp));
    for (Page page : webapp.progress().over("Reading the pages", webapp.pages().all())) {
      extraction.followIncludes(page);
    }
    for (Page page : webapp.progress().over("Finding the texts", chosen)) {
      extraction.extract(new Changes(page, terms, prefix));
    }
    extraction.keepMethodsSmall(prefix);
    extraction.byPage.values().forEach(extraction::noteCharset);
    return extraction.byPage.values();
  }

  private void followIncludes(Page page) {
    for (Tag tag :
        Stream.concat(page.directives().stream(), page.tags(Taglib.JSP, "include").stream())
            .toList()) {
      Page included = application.includedBy(page, tag);
      if (included != null) {
        (application.isShown(page, tag.open().start()) ? includedInText : includedInCode)
            .add(included);
      }
    }
  }

  private void extract(Changes changes) {
    Page page = changes.page();
    if (!application.settingsOf(page).html()) {
      return;
    }
    PageExtractor.extract(application, changes);
    if (page.fault() != null) {
      byPage.put(page, changes.undone(Reason.MALFORMED));
    } else if (includedInCode.contains(page) && !(includedInText.contains(page) && hasHtml(page))) {
      byPage.put(page, changes.undone(Reason.INCLUDED_IN_CODE));
    } else if (!isForPeople(page)) {
      byPage.put(page, changes.undone(Reason.NOT_HTML));
    } else {
      byPage.put(page, changes);
    }
  }

  /** A page with no HTML at all is often the answer to a script's request. */
  private boolean isForPeople(Page page) {
    if (STARTS_AS_SCRIPT.matcher(application.documentOf(page).printout().text()).lookingAt()) {
      return false;
    }
    return page.file().isTagFile()
        || includedInText.contains(page)
        || application.pages().relatedTo(page).stream().anyMatch(this::hasHtml);
  }

  private boolean hasHtml(Page page) {
    return application.documentOf(page).tags().stream()
            .anyMatch(tag -> HtmlNames.isKnown(tag.name()))
        || page.tags().stream()
            .anyMatch(
                tag ->
                    application.tagFileOf(page, tag) != null
                        || LAYOUT.matcher(tag.name()).matches());
  }

  /** Where a page would grow too large, its own texts are left first, and then its fragments'. */
  private void keepMethodsSmall(String prefix) {
    MethodSize sizes = new MethodSize(application);
    byPage.forEach(
        (page, changes) -> {
          if (!changes.texts().isEmpty()) {
            sizes.replace(
                page,
                application.pages().reparse(page, changes.edits().applyTo(page.text()), prefix));
          }
        });
    for (Page page : application.pages().all()) {
      List<Page> files =
          application.pages().isFragment(page)
              ? List.of()
              : application.pages().unitsOf(page).get(0);
      for (Page file : files) {
        Changes changes = byPage.get(file);
        if (changes != null && !changes.texts().isEmpty() && sizes.of(page) > MethodSize.LIMIT) {
          byPage.put(file, changes.undone(Reason.TOO_LARGE));
          sizes.replace(file, file);
        }
      }
    }
  }

  private void noteCharset(Changes changes) {
    Page page = changes.page();
    Charset charset = application.settingsOf(page).response();
    if (application.isPage(page)
        && !changes.texts().isEmpty()
        && !PageSettings.isUnicode(charset)) {
      changes.note(0, Reason.CHARSET, charset.name());
    }
  }
}
