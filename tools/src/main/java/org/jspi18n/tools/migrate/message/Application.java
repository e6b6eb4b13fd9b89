package org.jspi18n.tools.migrate.message;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.page.IncludeGraph;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Scripts;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.project.JspConfig;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.ResponseCharsets;
import org.jspi18n.tools.webapp.Webapp;

/** What a migration asks about the application's pages and texts. Each answer is found once. */
public final class Application {
  private static final String JSTL_1_0 = "http://java.sun.com/jstl/fmt";
  private static final Pattern ENDS_IN_SINGLE_QUOTES = Pattern.compile("=\\s*'[^'<>]*+$");
  private static final Pattern JSON_SCRIPT = Pattern.compile("<script[^>]*json");
  private static final int LONGEST_ATTRIBUTE = 200;

  private record Question(String name, Page page) {}

  private final Webapp webapp;
  private final Pages pages;
  private final String prefix;
  private final JspConfig config;
  private final ResponseCharsets responseCharsets;
  private final Captures captures;
  private final IncludeGraph includes;
  private final Map<Question, Boolean> answers = new HashMap<>();
  private final Map<Page, PageVariables> variables = new HashMap<>();

  private final Map<Page, BitSet> scripts = new HashMap<>();
  private final Map<Bundle, BundleTexts> texts = new HashMap<>();

  /** The prefix is the one that this library's tags get. */
  public Application(Webapp webapp, String prefix) throws IOException {
    this.webapp = webapp;
    this.pages = webapp.pages();
    this.prefix = prefix;
    this.config = new JspConfig(webapp);
    this.responseCharsets = new ResponseCharsets(webapp);
    this.captures = new Captures(webapp);
    this.includes = new IncludeGraph(pages);
  }

  public Webapp webapp() {
    return webapp;
  }

  public String prefix() {
    return prefix;
  }

  public IncludeGraph includes() {
    return includes;
  }

  public BundleTexts textsOf(Bundle bundle, TagLibrary library) {
    return texts.computeIfAbsent(
        bundle, absent -> new BundleTexts(webapp, bundle, library.charsetOf(bundle)));
  }

  /** Whether labels must ask Spring for these texts, since its files do not hold them all. */
  public boolean readsMessageSource(Framework framework, List<Bundle> asked) {
    return (asked.isEmpty() ? framework : asked.get(0).framework()) == Framework.SPRING
        && asked.stream().allMatch(Bundle::found)
        && !webapp.bundles().areAllKnown(Framework.SPRING);
  }

  /** The name of the bean that they then ask, which is its dictionary's id. */
  public String messageSource() {
    return Objects.requireNonNullElse(webapp.parameter(Settings.MESSAGE_SOURCE), "messageSource");
  }

  public PageVariables variablesOf(Page page) {
    return variables.computeIfAbsent(page, absent -> new PageVariables(pages.relatedTo(page)));
  }

  public boolean isCaptured(Tag message) {
    return captures.isCaptured(message);
  }

  public boolean isInScript(Page page, Tag tag) {
    return scripts.computeIfAbsent(page, Scripts::in).get(tag.open().start());
  }

  /** Whether a tag stands in a page or a script element whose type is JSON. */
  public boolean isInJson(Page page, Tag tag) {
    int script = page.template().lastIndexOf("<script", tag.open().start());
    return hasType(page, "json")
        || (script >= 0
            && isInScript(page, tag)
            && JSON_SCRIPT.matcher(page.template()).region(script, tag.open().start()).lookingAt());
  }

  /** Whether a word is in the content type that a page declares. */
  public boolean hasType(Page page, String word) {
    return anyRelated("is " + word, page, each -> each.directive("contentType").contains(word));
  }

  /** Whether an apostrophe in a tag's output could end a string or an attribute. */
  public boolean isInQuotes(Page page, Tag tag) {
    int start = tag.open().start();
    return isInScript(page, tag)
        || ENDS_IN_SINGLE_QUOTES
            .matcher(page.template())
            .region(Math.max(0, start - LONGEST_ATTRIBUTE), start)
            .find();
  }

  /** The prefix that a page has for a library; or null. */
  public @Nullable String prefixOf(Page page, Taglib library) {
    return Stream.concat(Stream.of(page), includes.above(page, page.text().length()).stream())
        .flatMap(each -> each.declarations().stream())
        .filter(declaration -> declaration.library() == library)
        .map(Page.Declaration::prefix)
        .findFirst()
        .orElse(null);
  }

  public boolean trimsWhitespace(Page page) {
    return anyRelated(
        "trims",
        page,
        each ->
            each.directive("trimDirectiveWhitespaces").equals("true")
                || property(each, "trim-directive-whitespaces").equals("true"));
  }

  public boolean ignoresEl(Page page) {
    boolean asksForEl =
        anyRelated("asks for EL", page, each -> each.directive("isELIgnored").equals("false"));
    return anyRelated(
        "ignores EL",
        page,
        each ->
            each.directive("isELIgnored").equals("true")
                || each.declarations().stream()
                    .anyMatch(declaration -> declaration.uri().equals(JSTL_1_0))
                || (!asksForEl
                    && !each.file().isTagFile()
                    && (config.predatesEl() || property(each, "el-ignored").equals("true"))));
  }

  /** The charset that a page or web.xml declares for its response; empty if none does. */
  public String charsetOf(Page page) {
    return responseCharsets.declaredFor(page);
  }

  /** Whether it sets its response's headers, as far as the pages show. */
  public boolean isServedAlone(Page page) {
    return !pages.isFragment(page)
        && !includes.isIncludedAtRunTime(page)
        && page.file().name().matches("(?i).*\\.jspx?");
  }

  private String property(Page page, String name) {
    return config.property(page.file().name(), name);
  }

  private boolean anyRelated(String name, Page page, Predicate<Page> test) {
    return answers.computeIfAbsent(
        new Question(name, page), absent -> pages.relatedTo(page).stream().anyMatch(test));
  }
}
