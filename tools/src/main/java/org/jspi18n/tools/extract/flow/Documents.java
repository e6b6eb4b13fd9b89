package org.jspi18n.tools.extract.flow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.code.Comparison;
import org.jspi18n.tools.extract.html.Construct;
import org.jspi18n.tools.extract.html.Document;
import org.jspi18n.tools.extract.html.HtmlLexer;
import org.jspi18n.tools.extract.html.Printer;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.PageSettings;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.TagDescriptors;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.project.JspConfig;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.text.Span;
import org.jspi18n.tools.webapp.ResponseCharsets;
import org.jspi18n.tools.webapp.Webapp;

/** An application's pages as a visitor gets them. Each is read when it is first asked for. */
public final class Documents {
  private static final Pattern OWN_I18N =
      Pattern.compile("(?:var=|id=|Attribute\\()[\"']i18n[\"']");

  private final Pages pages;
  private final JspConfig config;
  private final TagDescriptors descriptors;
  private final TagRoles roles = new TagRoles(this);
  private final ResponseCharsets charsets;
  private final Charset charsetOfTagFiles;
  private final boolean ownI18n;
  private final Map<String, Page> byName = new HashMap<>();
  private final Map<Page, PageSettings> settings = new HashMap<>();
  private final Map<Page, NavigableMap<Integer, Construct>> constructs = new HashMap<>();
  private final Map<Page, Document> documents = new HashMap<>();
  private final Map<Page, Map<Integer, Construct>> shown = new HashMap<>();
  private final Map<Page, Map<String, String>> libraries = new HashMap<>();
  private final Map<Page, List<Comparison>> ownComparisons = new HashMap<>();
  private final Map<Page, Set<Comparison>> comparisons = new HashMap<>();
  private final Set<Comparison> inScriptFiles = new HashSet<>();
  private final Set<Page> beingRead = new HashSet<>();

  public Documents(Webapp webapp) throws IOException {
    this.pages = webapp.pages();
    this.config = new JspConfig(webapp);
    this.descriptors = new TagDescriptors(webapp);
    pages.all().forEach(page -> byName.put(page.file().name(), page));
    this.ownI18n =
        pages.all().stream()
            .map(Page::text)
            .filter(text -> text.contains("i18n\"") || text.contains("i18n'"))
            .anyMatch(OWN_I18N.asPredicate());
    for (Path script : Folders.files(List.of(webapp.project().webapp()), ".js")) {
      // What is minified is a library, which knows none of the application's texts.
      if (!script.toString().matches("(?s).*[.-]min\\.js")) {
        inScriptFiles.addAll(Comparison.in(Webapp.textOf(script)));
      }
    }
    this.charsets = new ResponseCharsets(webapp);
    this.charsetOfTagFiles = narrowestCharset(pages.all().stream());
  }

  /** Of the charsets that some pages are sent in, one that is not Unicode if there is one. */
  private Charset narrowestCharset(Stream<Page> files) {
    return files
        .filter(this::isPage)
        .map(page -> PageSettings.firstCharset(charsets.declaredFor(page)))
        .min(Comparator.comparing(PageSettings::isUnicode))
        .orElse(UTF_8);
  }

  /** Whether it is neither a fragment nor a tag file. */
  public boolean isPage(Page file) {
    return !file.file().isTagFile() && !pages.isFragment(file);
  }

  public Pages pages() {
    return pages;
  }

  public TagDescriptors descriptors() {
    return descriptors;
  }

  public PageSettings settingsOf(Page page) {
    return settings.computeIfAbsent(
        page,
        absent -> {
          Set<Page> related = pages.relatedTo(page);
          boolean inTagFile = related.stream().anyMatch(each -> each.file().isTagFile());
          Charset response = inTagFile ? charsetOfTagFiles : narrowestCharset(related.stream());
          return PageSettings.of(page, pages, config, response, ownI18n);
        });
  }

  /** Whether reading it has led back to it, as with a tag file that calls itself. */
  boolean isBeingRead(Page page) {
    return beingRead.contains(page);
  }

  public Document documentOf(Page page) {
    Document document = documents.get(page);
    if (document == null) {
      beingRead.add(page);
      constructs.put(page, Construct.in(page, settingsOf(page), roles));
      document = documentOf(page, new Span(0, page.text().length()));
      documents.put(page, document);
      beingRead.remove(page);
    }
    return document;
  }

  /** A stretch of a page that was read, such as the body of a tag. */
  public Document documentOf(Page page, Span stretch) {
    return HtmlLexer.read(
        Printer.print(page, settingsOf(page), requireNonNull(constructs.get(page)), stretch));
  }

  /** Whether what starts at a position prints where people read, and not into code or a form. */
  public boolean isShown(Page page, int position) {
    if (isBeingRead(page)) {
      return false;
    }
    Document document = documentOf(page);
    return shown.computeIfAbsent(page, absent -> document.shownConstructs()).containsKey(position);
  }

  /** The file that a directive or a {@code jsp:include} names; null if it is not there. */
  public @Nullable Page includedBy(Page page, Tag tag) {
    String path = tag.is(Taglib.JSP, "include") ? tag.literal("page") : null;
    return byName.get(
        path != null ? Pages.resolve(page, path.split("\\?", -1)[0]) : Pages.target(page, tag));
  }

  /** Where a tag's library is: its URI, or its folder of tag files. Empty if it is not declared. */
  public String libraryOf(Page page, Tag tag) {
    return libraries
        .computeIfAbsent(page, absent -> new HashMap<>())
        .computeIfAbsent(
            tag.prefix(),
            prefix ->
                Stream.of(List.of(page), pages.relatedTo(page), pages.all())
                    .flatMap(Collection::stream)
                    .flatMap(each -> declaredIn(each, prefix))
                    .findFirst()
                    .orElse(""));
  }

  private static Stream<String> declaredIn(Page page, String prefix) {
    return Stream.concat(
            page.directives().stream()
                .filter(directive -> prefix.equals(directive.literal("prefix")))
                .map(directive -> directive.literal("tagdir")),
            page.declarations().stream()
                .filter(declaration -> declaration.prefix().equals(prefix))
                .map(declaration -> declaration.uri().replaceFirst("^urn:jsp(tld|tagdir):", "")))
        .filter(Objects::nonNull);
  }

  /** Whether a script that is compiled with a page makes it, or one in a file of its own. */
  public boolean makes(Comparison comparison, Page page) {
    return inScriptFiles.contains(comparison) || comparisonsOf(page).contains(comparison);
  }

  private Set<Comparison> comparisonsOf(Page page) {
    return comparisons.computeIfAbsent(
        page,
        absent ->
            pages.relatedTo(page).stream()
                .flatMap(
                    each ->
                        ownComparisons
                            .computeIfAbsent(each, file -> Comparison.in(file.text()))
                            .stream())
                .collect(Collectors.toSet()));
  }

  public @Nullable Page tagFileOf(Page page, Tag tag) {
    if (tag.library() != Taglib.OTHER) {
      return null;
    }
    String folder = libraryOf(page, tag);
    String stem = folder + (folder.endsWith("/") ? "" : "/") + tag.name();
    return byName.getOrDefault(stem + ".tag", byName.get(stem + ".tagx"));
  }
}
