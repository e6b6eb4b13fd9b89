package org.jspi18n.tools.migrate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Options;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Span;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.webapp.Webapp;

/** Works out which bundle each fmt:message reads, by JSTL's rules, as far as the source tells. */
final class Bindings {
  /** Stands among base names for one that is computed. */
  private static final String COMPUTED = "${}";

  private final Pages pages;
  private final Set<String> baseNames = new TreeSet<>();

  /** What a page that sets no bundle may get: web.xml's, and those set beyond one page. */
  private final Set<String> inherited = new TreeSet<>();

  private final Map<String, Set<String>> byVariable = new HashMap<>();
  private final Set<String> includedInBundleTag = new HashSet<>();

  Bindings(Webapp webapp) {
    pages = webapp.pages();
    baseNames.addAll(webapp.jstlBundles());
    Stream.ofNullable(webapp.webXml().jstl("localizationContext")).forEach(inherited::add);
    for (Page page : pages.all()) {
      page.tags(Taglib.FMT, "setBundle").forEach(this::addSetBundle);
      page.tags(Taglib.FMT, "bundle", "setBundle").forEach(tag -> baseNames.add(baseNameOf(tag)));
      // Pages that an earlier run converted have bundles too.
      page.tags(Taglib.I18N, "scope").stream()
          .map(scope -> scope.literal("use"))
          .filter(Objects::nonNull)
          .flatMap(ids -> Options.split(ids).stream())
          .filter(webapp.settings().bundles()::contains)
          .forEach(baseNames::add);
      page.directives().stream()
          .filter(directive -> directive.enclosing(Taglib.FMT, "bundle") != null)
          .map(directive -> Pages.target(page, directive))
          .filter(Objects::nonNull)
          .forEach(includedInBundleTag::add);
    }
    if (baseNames.isEmpty()) {
      baseNames.addAll(webapp.settings().bundles());
    }
  }

  private void addSetBundle(Tag setBundle) {
    String variable = setBundle.literal("var");
    if (variable != null) {
      byVariable.computeIfAbsent(variable, absent -> new TreeSet<>()).add(baseNameOf(setBundle));
    } else if (!isForItsPage(setBundle)) {
      inherited.add(baseNameOf(setBundle));
    }
  }

  static boolean isForItsPage(Tag tag) {
    return !tag.has("scope") || "page".equals(tag.literal("scope"));
  }

  private static String baseNameOf(Tag tag) {
    return Objects.requireNonNullElse(tag.literal("basename"), COMPUTED);
  }

  /** The bundles that the application names. */
  Set<String> baseNames() {
    return baseNames.stream()
        .filter(name -> !name.equals(COMPUTED))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  Binding of(Page page, Tag message) throws Unsafe {
    Attribute explicit = message.attribute("bundle");
    if (explicit != null) {
      return ofVariable(
          page, message, Objects.requireNonNullElse(Expressions.only(explicit.value()), ""));
    }
    Tag enclosing = message.enclosing(Taglib.FMT, "bundle");
    if (enclosing != null) {
      String prefix = enclosing.has("prefix") ? enclosing.literal("prefix") : "";
      if (prefix == null) {
        throw new Unsafe("the prefix of its fmt:bundle is computed");
      }
      return new Binding(only(Set.of(baseNameOf(enclosing))), prefix, enclosing);
    }
    if (includedInBundleTag.contains(page.file().name())) {
      throw new Unsafe("its file is included inside another's fmt:bundle");
    }
    return lastSet(page, message, null, () -> fromOtherFiles(page));
  }

  private Binding ofVariable(Page page, Tag message, String code) throws Unsafe {
    String variable = code.replaceFirst("^(page|request|session|application)Scope\\.", "");
    Set<String> anywhere = byVariable.get(variable);
    if (anywhere == null) {
      throw new Unsafe("its bundle attribute is not a variable that a fmt:setBundle sets");
    }
    return lastSet(page, message, variable, () -> anywhere);
  }

  /** By the fmt:setBundle tags before the message in its own file, and else by what it inherits. */
  private Binding lastSet(
      Page page, Tag message, @Nullable String variable, Supplier<Set<String>> otherwise)
      throws Unsafe {
    Set<String> candidates = new TreeSet<>(otherwise.get());
    Tag last = null;
    for (Tag set : page.tags(Taglib.FMT, "setBundle")) {
      if (set.open().start() < message.open().start()
          && Objects.equals(set.literal("var"), variable)) {
        boolean overrides = last == null || isForItsPage(set) || !isForItsPage(last);
        if (overrides && (JavaBlocks.isUnconditional(page, set) || covers(page, set, message))) {
          candidates.clear();
        }
        candidates.add(baseNameOf(set));
        last = set;
      }
    }
    if (candidates.isEmpty() && baseNames.size() < 2) {
      return new Binding(baseNames().stream().findFirst().orElse(null), "", null);
    }
    return new Binding(only(candidates), "", last);
  }

  /** Whether the message cannot run without the tag before it having run. */
  private static boolean covers(Page page, Tag set, Tag message) {
    return message.ancestors().anyMatch(outer -> outer == set.parent())
        && JavaBlocks.areBalanced(page, new Span(set.open().start(), message.open().start()));
  }

  private Set<String> fromOtherFiles(Page page) {
    Set<String> candidates = new TreeSet<>();
    for (List<Page> unit : pages.unitsOf(page)) {
      List<String> set =
          unit.stream()
              .filter(other -> !other.equals(page))
              .flatMap(other -> other.tags(Taglib.FMT, "setBundle").stream())
              .filter(tag -> !tag.has("var"))
              .map(Bindings::baseNameOf)
              .toList();
      candidates.addAll(set.isEmpty() ? inherited : set);
    }
    return candidates;
  }

  private static String only(Set<String> candidates) throws Unsafe {
    if (candidates.contains(COMPUTED)) {
      throw new Unsafe("the base name of its bundle is computed");
    }
    if (candidates.size() != 1) {
      throw new Unsafe(
          candidates.isEmpty()
              ? "no page or setting says which bundle it reads"
              : "it may read any of the bundles " + candidates);
    }
    return candidates.iterator().next();
  }
}
