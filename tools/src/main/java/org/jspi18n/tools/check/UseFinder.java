package org.jspi18n.tools.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Options;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;

/** Finds the terms that one page prints, through tags and through EL. */
final class UseFinder {
  private static final Pattern EL_CALL = Pattern.compile("\\bi18n\\s*\\.\\s*(t|js|text)\\s*\\(");

  private static final Pattern EL_HAS = Pattern.compile("i18n\\.has\\(\\s*['\"]([^'\"]+)");

  private final Page page;
  private final String file;
  private final boolean runsInsideOthers;
  private final Predicate<String> isDictionary;
  private final boolean knowsJstlBundles;
  private final Set<String> askedFor;
  private final List<Use> uses = new ArrayList<>();

  /** A page that runs inside others may have their sections. */
  UseFinder(
      Page page,
      String file,
      boolean runsInsideOthers,
      Predicate<String> isDictionary,
      boolean knowsJstlBundles) {
    this.page = page;
    this.askedFor =
        EL_HAS.matcher(page.text()).results().map(has -> has.group(1)).collect(Collectors.toSet());
    this.file = file;
    this.runsInsideOthers = runsInsideOthers;
    this.isDictionary = isDictionary;
    this.knowsJstlBundles = knowsJstlBundles;
  }

  List<Use> find() {
    for (Tag tag : page.tags()) {
      if (tag.is(Taglib.I18N, "label")) {
        add(
            tag.open().start(),
            termOf(tag.attribute("term")),
            Supply.of(tag, page),
            hasDefaultText(tag));
      } else if (tag.is(Taglib.FMT, "message") || tag.is(Taglib.SPRING, "message")) {
        addForeign(tag);
      }
      tag.attributes().forEach(attribute -> addCalls(attribute.value(), attribute.span().start()));
    }
    page.expressions().forEach(span -> addCalls(span.of(page.text()), span.start()));
    return uses;
  }

  private boolean hasDefaultText(Tag label) {
    return !page.ownText(label).isEmpty()
        || label.children().stream().anyMatch(child -> child.is(Taglib.CORE, "out"));
  }

  private static @Nullable String termOf(@Nullable Attribute attribute) {
    if (attribute == null) {
      return null;
    }
    String code = Expressions.only(attribute.value());
    return code != null ? Expressions.string(code) : attribute.literal();
  }

  private void addCalls(String code, int position) {
    for (Matcher call = EL_CALL.matcher(code); call.find(); ) {
      List<String> arguments = Expressions.items(code, call.end());
      Supply supply = new Supply();
      if (arguments.size() > 1) {
        supply.addMap(arguments.get(1));
      }
      add(
          position,
          arguments.isEmpty() ? null : Expressions.string(arguments.get(0)),
          supply,
          false);
    }
  }

  private void add(int position, @Nullable String term, Supply supply, boolean hasDefaultText) {
    List<Tag> scopes =
        page.tags(Taglib.I18N, "scope").stream()
            .filter(scope -> scope.body().contains(position))
            .toList();
    Set<String> sections = runsInsideOthers ? null : Set.of();
    // A page that asks whether a term exists expects that it may not.
    boolean mustExist = term == null || !askedFor.contains(term);
    List<String> dictionaries = new ArrayList<>();
    for (Tag scope : scopes) {
      String section = scope.literal("section");
      String ids = scope.literal("use");
      if (section != null) {
        sections = section.equals("@") ? Set.of() : Set.of(section);
      } else if (scope.has("section")) {
        sections = null;
      }
      dictionaries.addAll(Options.split(Objects.requireNonNullElse(ids, "")));
      mustExist &=
          !scope.has("use") || (ids != null && Options.split(ids).stream().allMatch(isDictionary));
    }
    uses.add(
        new Use(
            file,
            page.file().lineOf(position),
            term,
            sections,
            runsInsideOthers ? List.of() : dictionaries,
            supply,
            hasDefaultText,
            mustExist));
  }

  /** A page that is still to be moved uses its terms all the same. */
  private void addForeign(Tag message) {
    boolean jstl = message.library() == Taglib.FMT;
    String key = termOf(message.attribute(jstl ? "key" : "code"));
    Tag bundle = message.enclosing(Taglib.FMT, "bundle");
    String prefix =
        bundle == null || !bundle.has("prefix") || message.has("bundle")
            ? ""
            : bundle.literal("prefix");
    String term = key == null || prefix == null ? null : prefix + key;
    int line = page.file().lineOf(message.open().start());
    uses.add(
        new Use(
            file,
            line,
            term,
            Set.of(),
            List.of(),
            Supply.of(message, page),
            false,
            jstl && knowsJstlBundles));
  }
}
