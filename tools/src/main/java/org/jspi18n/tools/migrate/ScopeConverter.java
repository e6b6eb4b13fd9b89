package org.jspi18n.tools.migrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Span;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.rewrite.Edits;

/**
 * Turns one page's fmt:bundle and fmt:setBundle into scopes, and adds those that its labels need.
 */
final class ScopeConverter {
  /** A scope to be, over a stretch of the page. */
  private record Region(Span span, String baseName) {}

  private final Page page;
  private final Application application;
  private final List<Conversion> conversions;
  private final Predicate<Tag> isLeft;
  private final Edits edits = new Edits();
  private final List<Note> notes = new ArrayList<>();
  private final List<Region> regions = new ArrayList<>();

  /** The predicate tells the messages that stay, which still need their bundle. */
  ScopeConverter(
      Page page, Application application, List<Conversion> conversions, Predicate<Tag> isLeft) {
    this.page = page;
    this.application = application;
    this.conversions = conversions;
    this.isLeft = isLeft;
  }

  /** Converts the page's bundle tags. */
  ScopeConverter convert() {
    for (Tag tag : page.tags(Taglib.FMT, "bundle", "setBundle")) {
      try {
        if (tag.literal("basename") == null || page.fault() != null) {
          throw new Unsafe(
              page.fault() != null ? "the page has a malformed tag" : "its base name is computed");
        } else if (application.readsOwnI18n(page)) {
          throw new Unsafe("a scope would hide the page's own attribute i18n");
        } else if (tag.name().equals("bundle")) {
          bundle(tag);
        } else {
          setBundle(tag);
        }
      } catch (Unsafe unsafe) {
        notes.add(Note.left(page, tag, String.valueOf(unsafe.getMessage())));
      }
    }
    if (application.needsScopes()) {
      wrapPage();
      conversions.stream().filter(conversion -> !isInItsScope(conversion)).forEach(this::wrapLabel);
    }

    return this;
  }

  Edits edits() {
    return edits;
  }

  List<Note> notes() {
    return notes;
  }

  boolean addsTags() {
    return !regions.isEmpty();
  }

  private void bundle(Tag bundle) throws Unsafe {
    if (bundle
        .descendants()
        .anyMatch(inner -> isLeft.test(inner) || inner.is(Taglib.JSP, "directive.include"))) {
      throw new Unsafe("a fmt:message or an included file inside it still needs it");
    }
    checkLocaleStays(bundle.body());
    Attribute baseName = Objects.requireNonNull(bundle.attribute("basename"));
    edits.rename(bundle, application.prefix() + ":scope");
    edits.replace(
        new Span(baseName.span().start(), baseName.span().start() + baseName.name().length()),
        "use");
    Stream.ofNullable(bundle.attribute("prefix"))
        .forEach(prefix -> edits.remove(prefix, page.text()));
    regions.add(new Region(bundle.body(), baseName.value()));
  }

  private void setBundle(Tag set) throws Unsafe {
    Pages pages = application.webapp().pages();
    if (!Bindings.isForItsPage(set) || pages.isFragment(page)) {
      throw new Unsafe("it serves other files too; delete it once no fmt:message reads its bundle");
    }
    if (pages.relatedTo(page).stream().flatMap(each -> each.tags().stream()).anyMatch(isLeft)) {
      throw new Unsafe("a fmt:message that is left may still need it");
    }
    String variable = set.literal("var");
    if (variable != null) {
      checkOnlyMessagesRead(variable);
      edits.replace(set.whole(), "");
      return;
    }
    Tag parent = set.parent();
    Span rest =
        new Span(set.whole().end(), parent == null ? page.text().length() : parent.body().end());
    if (!canWrap(rest) || (parent != null && parent.is(Taglib.CORE, "choose"))) {
      throw new Unsafe(
          "a scope cannot close where its block of Java does; delete it once no fmt:message is left");
    }
    checkLocaleStays(rest);
    open(set.whole(), new Region(rest, Objects.requireNonNull(set.literal("basename"))));
  }

  private void checkOnlyMessagesRead(String variable) throws Unsafe {
    Pattern mention =
        Pattern.compile("(?:\\$\\{[^}]*|Attribute\\(\\\\?\")\\b" + Pattern.quote(variable) + "\\b");
    Pattern bundleAttribute = Pattern.compile("\\bbundle\\s*=\\s*[\"']\\$\\{[\\w.\\s]*}");
    for (Page related : application.webapp().pages().relatedTo(page)) {
      String rest = related.text();
      for (Tag message : related.tags(Taglib.FMT, "message")) {
        String typed = message.open().of(related.text());
        rest =
            message.has("bundle")
                ? rest.replace(typed, bundleAttribute.matcher(typed).replaceAll(""))
                : rest;
      }
      if (mention.matcher(rest).find()) {
        throw new Unsafe("the page reads its variable " + variable + " elsewhere");
      }
    }
  }

  /** A scope keeps the language that it starts with. */
  private void checkLocaleStays(Span stretch) throws Unsafe {
    if (!localeStays(stretch)) {
      throw new Unsafe("the locale is set after it, which a scope would not follow");
    }
  }

  private boolean localeStays(Span stretch) {
    boolean includes =
        page.directives().stream()
            .anyMatch(
                each -> Pages.target(page, each) != null && stretch.contains(each.open().start()));
    boolean inIncluded =
        includes
            && application.webapp().pages().relatedTo(page).stream()
                .anyMatch(
                    other ->
                        !other.equals(page)
                            && Application.setsLocale(other, new Span(0, other.text().length())));
    return !inIncluded && !Application.setsLocale(page, stretch);
  }

  private boolean canWrap(Span stretch) {
    boolean inElement = page.file().isXml() && !isWellNested(stretch.of(page.template()));
    return !inElement
        && JavaBlocks.areBalanced(page, stretch)
        && application.webapp().pages().relatedTo(page).stream()
            .allMatch(each -> JavaBlocks.areBalanced(each, new Span(0, each.text().length())));
  }

  /** In XML syntax the template's own elements must nest with the scope too. */
  private static boolean isWellNested(String xml) {
    int depth = 0;
    for (Matcher tag = Pattern.compile("<(/?)[a-zA-Z][^>]*?(/?)>").matcher(xml);
        depth >= 0 && tag.find(); ) {
      depth += tag.group(1).isEmpty() ? 1 - tag.group(2).length() : -1;
    }
    return depth == 0;
  }

  /** One scope from the first label that has none to the end, in place of one around each. */
  private void wrapPage() {
    Conversion first =
        conversions.stream()
            .filter(each -> regionAt(each.message().open().start()) == null)
            .findFirst()
            .orElse(null);
    String baseName = first == null ? null : first.binding().baseName();
    if (first == null
        || baseName == null
        || conversions.size() < 2
        || page.file().isXml()
        || application.webapp().pages().isFragment(page)) {
      return;
    }
    int start =
        first.message().ancestors().reduce(first.message(), (inner, outer) -> outer).open().start();
    Span rest = new Span(start, page.text().length());
    boolean leavesRoom = regions.stream().allMatch(region -> region.span().start() > start);
    if (leavesRoom && !application.readsOwnI18n(page) && canWrap(rest) && localeStays(rest)) {
      open(new Span(start, start), new Region(rest, baseName));
    }
  }

  private void open(Span replaced, Region region) {
    edits.replace(replaced, startTag(region.baseName()));
    regions.add(region);
    edits.insert(region.span().end(), endTag());
  }

  private @Nullable Region regionAt(int position) {
    return regions.stream()
        .filter(region -> region.span().contains(position))
        .max(Comparator.comparing(region -> region.span().start()))
        .orElse(null);
  }

  private boolean isInItsScope(Conversion conversion) {
    Region region = regionAt(conversion.message().open().start());
    String baseName = conversion.binding().baseName();
    return baseName == null || (region != null && region.baseName().equals(baseName));
  }

  private void wrapLabel(Conversion conversion) {
    Span label = conversion.message().whole();
    String baseName = Objects.requireNonNull(conversion.binding().baseName());
    // Tied to the label's own first and last characters, so that neighbours' tags cannot cross.
    edits.replace(new Span(label.start(), label.start() + 1), startTag(baseName) + "<");
    edits.replace(new Span(label.end() - 1, label.end()), ">" + endTag());
    regions.add(new Region(label, baseName));
  }

  private String startTag(String baseName) {
    return "<" + application.prefix() + ":scope use=\"" + baseName + "\">";
  }

  private String endTag() {
    return "</" + application.prefix() + ":scope>";
  }
}
