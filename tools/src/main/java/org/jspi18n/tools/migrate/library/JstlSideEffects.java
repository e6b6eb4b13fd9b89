package org.jspi18n.tools.migrate.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspi18n.tools.migrate.message.Note;
import org.jspi18n.tools.migrate.message.Outcome;
import org.jspi18n.tools.migrate.message.Value;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.JstlBindings;
import org.jspi18n.tools.webapp.Webapp;

/**
 * What JSTL's tags do besides printing a message. A bundle tag also gives fmt:formatNumber its
 * locale and other code its texts.
 */
final class JstlSideEffects {
  static final String[] FORMATTING = {"formatNumber", "formatDate", "parseNumber", "parseDate"};
  private static final Pattern READS_BUNDLE =
      Pattern.compile(
          "LocaleSupport\\s*\\.|getLocalizedMessage|[lL]ocalizationContext\\b|FMT_LOCALIZATION_CONTEXT");

  private final Webapp webapp;
  private final Outcome outcome;

  private final Map<Page, Optional<String>> bundleReaders = new HashMap<>();
  private final Map<Page, Set<String>> namesRead = new HashMap<>();

  JstlSideEffects(Webapp webapp, Outcome outcome) {
    this.webapp = webapp;
    this.outcome = outcome;
  }

  void removeUnusedBundleTags() {
    for (Page page : webapp.pages().all()) {
      for (Tag tag : page.tags(Taglib.FMT, "bundle", "setBundle")) {
        reasonToKeep(page, tag)
            .ifPresentOrElse(
                reason -> outcome.note(Note.Kind.KEPT, page, tag, ": " + reason),
                () -> remove(page, tag));
      }
    }
  }

  private void remove(Page page, Tag tag) {
    Edits edits = outcome.rewrite().cleanUpOf(page);
    Stream.of(tag.open(), tag.close())
        .filter(Objects::nonNull)
        .forEach(span -> edits.replace(span, ""));
  }

  private Optional<String> reasonToKeep(Page page, Tag tag) {
    if (page.fault() != null) {
      return Optional.of("the page has a malformed tag");
    } else if (tag.literal("basename") == null) {
      return Optional.of("its base name is computed");
    } else if (!JstlBindings.isForItsPage(tag) || webapp.pages().mayLackContext(page)) {
      return Optional.of("it may serve other files too");
    }
    return readerOf(page, tag);
  }

  private Optional<String> readerOf(Page page, Tag tag) {
    Set<Page> related = webapp.pages().relatedTo(page);
    String variable = tag.literal("var");
    if (variable != null) {
      return related.stream()
              .anyMatch(
                  each -> namesRead.computeIfAbsent(each, this::namesReadBy).contains(variable))
          ? Optional.of("the page still reads " + variable)
          : Optional.empty();
    } else if (tag.name().equals("bundle")) {
      return tag.descendants()
          .filter(inner -> readsBundle(inner) || inner.is(Taglib.JSP, "directive.include"))
          .findFirst()
          .map(JstlSideEffects::neededBy);
    }
    return related.stream()
        .flatMap(each -> bundleReaders.computeIfAbsent(each, this::readerIn).stream())
        .findFirst();
  }

  private Optional<String> readerIn(Page page) {
    return page.code().stream().anyMatch(code -> READS_BUNDLE.matcher(code.of(page.text())).find())
        ? Optional.of("a scriptlet reads its bundle")
        : page.tags().stream().filter(this::readsBundle).findFirst().map(JstlSideEffects::neededBy);
  }

  /** The tags of an unknown library may call LocaleSupport. */
  private boolean readsBundle(Tag tag) {
    return webapp.frameworkOf(tag) == Framework.JSTL
        ? outcome.isLeft(tag)
        : tag.is(Taglib.FMT, FORMATTING) || tag.library() == Taglib.OTHER;
  }

  private static String neededBy(Tag tag) {
    return tag.qualifiedName() + " may still use its bundle or its locale";
  }

  /** The words in a page's EL, and in its Java's strings, but for the bundles of converted tags. */
  private Set<String> namesReadBy(Page page) {
    List<String> code = new ArrayList<>();
    for (Tag tag : page.tags()) {
      boolean converted = webapp.frameworkOf(tag) != null && !outcome.isLeft(tag);
      tag.attributes().stream()
          .filter(each -> !(converted && each.name().equals("bundle")))
          .forEach(each -> code.addAll(Value.of(each).code()));
    }
    page.code().forEach(java -> code.addAll(Expressions.strings(java.of(page.text()))));
    page.expressions().forEach(el -> code.add(el.of(page.text())));
    return new HashSet<>(List.of(String.join(" ", code).split("\\W+")));
  }
}
