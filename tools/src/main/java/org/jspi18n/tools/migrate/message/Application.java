package org.jspi18n.tools.migrate.message;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.PageSettings;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;

/** What a migration asks about the application's pages and texts. Each answer is found once. */
public final class Application {
  private static final Pattern ENDS_IN_SINGLE_QUOTES = Pattern.compile("=\\s*'[^'<>]*+$");
  private static final int LONGEST_ATTRIBUTE = 200;

  private final Webapp webapp;
  private final Pages pages;
  private final String prefix;
  private final Captures captures;
  private final Map<Page, PageVariables> variables = new HashMap<>();

  private final Map<Bundle, BundleTexts> texts = new HashMap<>();

  /** The prefix is the one that this library's tags get. */
  public Application(Webapp webapp, String prefix) {
    this.webapp = webapp;
    this.pages = webapp.pages();
    this.prefix = prefix;

    this.captures = new Captures(webapp);
  }

  public Webapp webapp() {
    return webapp;
  }

  public String prefix() {
    return prefix;
  }

  public PageSettings settingsOf(Page page) {
    return pages.settingsOf(page);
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
    return pages.isScript(page, tag.start());
  }

  /** Whether an apostrophe in a tag's output could end a string or an attribute. */
  public boolean isInQuotes(Page page, Tag tag) {
    int start = tag.start();
    return isInScript(page, tag)
        || ENDS_IN_SINGLE_QUOTES
            .matcher(page.template())
            .region(Math.max(0, start - LONGEST_ATTRIBUTE), start)
            .find();
  }

  /** The prefix that a page has for a library; or null. */
  public @Nullable String prefixOf(Page page, Taglib library) {
    return Stream.concat(
            page.declarations().stream(),
            Pages.declarationsIn(pages.above(page, page.text().length())))
        .filter(declaration -> declaration.library() == library)
        .map(Page.Declaration::prefix)
        .findFirst()
        .orElse(null);
  }
}
