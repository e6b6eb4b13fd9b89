package org.jspi18n.tools.extract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.extract.flow.Documents;
import org.jspi18n.tools.extract.html.HtmlNames;
import org.jspi18n.tools.extract.label.Reason;
import org.jspi18n.tools.extract.label.Terms;
import org.jspi18n.tools.page.IncludeGraph;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.PageSettings;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.webapp.Webapp;

/** Extracts an application's pages, and leaves whole those that it must not change. */
final class Extraction {
  private static final Pattern LAYOUT =
      Pattern.compile("(?i)html|form|table|.*(layout|insert|definition).*");
  private static final Pattern STARTS_AS_SCRIPT =
      Pattern.compile(
          "[\\s\ufffc]*+(?://|/\\*|\\(?function\\b|(?:var|let|const) \\w++\\s*+[=;]|(?:jQuery|\\$)[(.]|[\\[{][\\s\ufffc{]*+\")");

  private final Documents documents;
  private final Map<Page, Changes> byPage = new LinkedHashMap<>();
  private final Set<Page> includedInText = new HashSet<>();
  private final Set<Page> includedInCode = new HashSet<>();

  private Extraction(Documents documents) {
    this.documents = documents;
  }

  /** The changes to each of some pages. */
  static Collection<Changes> of(Webapp webapp, Collection<Page> chosen, Terms terms, String prefix)
      throws IOException {
    return of(webapp, new Documents(webapp), chosen, terms, prefix);
  }

  static Collection<Changes> of(
      Webapp webapp, Documents documents, Collection<Page> chosen, Terms terms, String prefix) {
    Extraction extraction = new Extraction(documents);
    for (Page page : webapp.progress().over("Reading the pages", webapp.pages().all())) {
      extraction.inTurn(page, () -> extraction.followIncludes(page));
    }
    for (Page page : webapp.progress().over("Finding the texts", chosen)) {
      extraction.inTurn(page, () -> extraction.extract(new Changes(page, terms, prefix)));
    }
    extraction.keepMethodsSmall(prefix);

    return extraction.byPage.values();
  }

  /** Does one page's share of the work, and names the page if that fails. */
  private void inTurn(Page page, Runnable work) {
    documents.makeRoom();
    try {
      work.run();
    } catch (StackOverflowError failure) {
      throw new IllegalStateException(page.file().name() + " is nested too deeply", failure);
    } catch (IllegalArgumentException | UncheckedIOException explained) {
      throw explained;
    } catch (RuntimeException failure) {
      throw new IllegalStateException(page.file().name() + ": " + failure, failure);
    }
  }

  private void followIncludes(Page page) {
    Pages pages = documents.pages();
    for (IncludeGraph.Inclusion by : pages.includes().inclusionsOf(page)) {
      if (!page.file().isTagFile() && !by.tag().name().equals("forward")) {
        boolean shown =
            documents.isShown(by.page(), by.tag().start())
                && !by.tag().has("var")
                && pages.settingsOf(by.page()).contents().contains(PageSettings.Content.HTML);
        (shown ? includedInText : includedInCode).add(page);
      }
    }
  }

  private void extract(Changes changes) {
    Page page = changes.page();
    if (documents.pages().settingsOf(page).contents().contains(PageSettings.Content.HTML)) {
      new PageExtractor(documents, changes).extract();
      Reason reason = reasonToLeave(page, changes.lang());
      byPage.put(page, reason == null ? changes : changes.undone(reason));
    } else {
      byPage.put(page, changes);
    }
  }

  /** Many a page says {@code lang="en"} only because its template did. */
  private @Nullable Reason reasonToLeave(Page page, @Nullable Language source) {
    PageSettings settings = documents.pages().settingsOf(page);
    Language said = settings.language();
    if (page.fault() != null) {
      return Reason.MALFORMED;
    }
    if (settings.servedAsItIs()) {
      return Reason.SERVED_AS_IT_IS;
    }
    if (said != null
        && source != null
        && !said.code().equals("en")
        && !said.code().equals(source.code())) {
      return Reason.OTHER_LANGUAGE;
    }
    if (includedInCode.contains(page) && !(includedInText.contains(page) && hasHtml(page))) {
      return Reason.INCLUDED_IN_CODE;
    }
    return isForPeople(page) ? null : Reason.NOT_HTML;
  }

  /** A page with no HTML at all is often the answer to a script's request. */
  private boolean isForPeople(Page page) {
    if (STARTS_AS_SCRIPT.matcher(documents.documentOf(page).printout().text()).lookingAt()) {
      return false;
    }
    return page.file().isTagFile()
        || includedInText.contains(page)
        || documents.pages().relatedTo(page).stream().anyMatch(this::hasHtml);
  }

  private boolean hasHtml(Page page) {
    return documents.documentOf(page).tags().stream().anyMatch(tag -> HtmlNames.isKnown(tag.name()))
        || page.tags().stream()
            .anyMatch(
                tag -> documents.tagFileOf(tag) != null || LAYOUT.matcher(tag.name()).matches());
  }

  /** Where a page would grow too large, its own texts are left first, and then its fragments'. */
  private void keepMethodsSmall(String prefix) {
    MethodSize sizes = new MethodSize(documents);
    byPage.forEach(
        (page, changes) -> {
          if (!changes.texts().isEmpty()) {
            sizes.replace(
                page,
                documents.pages().reparse(page, changes.edits().applyTo(page.text()), prefix));
          }
        });
    for (Page page : documents.pages().all()) {
      List<Page> files =
          documents.pages().isFragment(page) ? List.of() : documents.pages().unitsOf(page).get(0);
      for (Page file : files) {
        Changes changes = byPage.get(file);
        if (changes != null && !changes.texts().isEmpty() && sizes.of(page) > MethodSize.LIMIT) {
          byPage.put(file, changes.undone(Reason.TOO_LARGE));
          sizes.replace(file, file);
        }
      }
    }
  }
}
