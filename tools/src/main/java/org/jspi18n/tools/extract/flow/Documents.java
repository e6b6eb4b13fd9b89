package org.jspi18n.tools.extract.flow;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.code.Comparison;
import org.jspi18n.tools.extract.html.Construct;
import org.jspi18n.tools.extract.html.Document;
import org.jspi18n.tools.extract.html.HtmlLexer;
import org.jspi18n.tools.extract.html.Printer;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.project.Build;
import org.jspi18n.tools.project.WebXml;
import org.jspi18n.tools.project.XmlElement;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.text.Span;
import org.jspi18n.tools.webapp.Webapp;

/** An application's pages as a visitor gets them. Each is read when it is first asked for. */
public final class Documents {
  /** In characters of the pages. */
  private static final int MOST_KEPT = 400_000;

  private final Pages pages;
  private final boolean utf8Requests;
  private final TagRoles roles = new TagRoles(this);
  private final Map<Page, NavigableMap<Integer, Construct>> constructs = new HashMap<>();
  private final Map<Page, Document> documents = new HashMap<>();
  private final Map<Page, Map<Integer, Construct>> shown = new HashMap<>();
  private final Map<Comparison, Set<Page>> comparisons = new HashMap<>();
  private final Set<Comparison> inScriptFiles = new HashSet<>();
  private final Set<Page> beingRead = new HashSet<>();

  public Documents(Webapp webapp) throws IOException {
    this.pages = webapp.pages();
    WebXml webXml = webapp.webXml();
    this.utf8Requests =
        Stream.concat(
                    webXml.texts("request-character-encoding"),
                    webXml
                        .elements("filter")
                        .flatMap(filter -> filter.descendants("param-value"))
                        .map(XmlElement::text))
                .anyMatch("UTF-8"::equalsIgnoreCase)
            || webXml.texts("filter-class").anyMatch(name -> name.startsWith("org.apache.struts2."))
            || new Build(webapp.project()).boot().isPresent();

    for (Page page : pages.all()) {
      Comparison.in(page.text())
          .forEach(each -> comparisons.computeIfAbsent(each, absent -> new HashSet<>()).add(page));
    }
    for (Path script : Folders.files(List.of(webapp.project().webapp()), ".js")) {
      // What is minified is a library, which knows none of the application's texts.
      if (!script.toString().matches("(?s).*[.-]min\\.js")) {
        inScriptFiles.addAll(Comparison.in(Folders.textOf(script)));
      }
    }
  }

  /** Whether the application is seen to set that charset for its requests. */
  public boolean readsRequestsAsUtf8() {
    return utf8Requests;
  }

  public Pages pages() {
    return pages;
  }

  public @Nullable Page tagFileOf(Tag tag) {
    return pages.includes().tagFileOf(tag);
  }

  /** Whether reading it has led back to it, as with a tag file that calls itself. */
  boolean isBeingRead(Page page) {
    return beingRead.contains(page);
  }

  public Document documentOf(Page page) {
    Document document = documents.get(page);
    if (document == null) {
      beingRead.add(page);
      constructs.put(page, roles.constructsOf(page));
      document = documentOf(page, new Span(0, page.text().length()));
      documents.put(page, document);
      beingRead.remove(page);
    }
    return document;
  }

  /**
   * Forgets the pages that were read if they have grown many, since a document takes many times the
   * room of its page. Call it only between pages.
   */
  public void makeRoom() {
    if (documents.keySet().stream().mapToLong(page -> page.text().length()).sum() > MOST_KEPT) {
      constructs.clear();
      documents.clear();
      shown.clear();
    }
  }

  /** A stretch of a page that was read, such as the body of a tag. */
  public Document documentOf(Page page, Span stretch) {
    return HtmlLexer.read(
        Printer.print(page, pages.settingsOf(page), requireNonNull(constructs.get(page)), stretch));
  }

  /** Whether what starts at a position prints where people read, and not into code or a form. */
  public boolean isShown(Page page, int position) {
    if (isBeingRead(page)) {
      return false;
    }
    Document document = documentOf(page);
    return shown.computeIfAbsent(page, absent -> document.shownConstructs()).containsKey(position);
  }

  /** Whether a script that is compiled with a page makes it, or one in a file of its own. */
  public boolean makes(Comparison comparison, Page page) {
    return inScriptFiles.contains(comparison)
        || comparisons.getOrDefault(comparison, Set.of()).stream()
            .anyMatch(pages.relatedTo(page)::contains);
  }

  /** Whether such a script compares a text with a field's value or with an element's text. */
  public boolean comparesWith(String text, Page page) {
    return makes(new Comparison(text, true), page) || makes(new Comparison(text, false), page);
  }
}
