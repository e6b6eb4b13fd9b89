package org.jspi18n.tools.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspi18n.internal.resolve.DictionaryIndex;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.webapp.Webapp;

/** How a webapp's pages use terms. */
final class Usage {
  private static final Set<String> SCOPE_ATTRIBUTES =
      Set.of("use", "lang", "fallbackLang", "section", "className");

  private final List<Use> uses = new ArrayList<>();
  private final Set<String> sections = new TreeSet<>();
  private final Set<String> scopeVariables = new TreeSet<>();
  private final Map<String, Supply> supplies = new HashMap<>();

  Usage(Webapp webapp, Translations translations) {
    DictionaryIndex dictionaries = translations.byId();
    Set<String> jstlBundles = webapp.jstlBundles();
    boolean knowsJstlBundles =
        !jstlBundles.isEmpty() && jstlBundles.stream().allMatch(dictionaries::has);
    Set<String> includeTargets = new HashSet<>();
    for (Page page : webapp.pages().all()) {
      page.tags(Taglib.I18N, "scope", "translate").forEach(scope -> addScope(scope, translations));
      page.tags().stream()
          .filter(tag -> tag.is(Taglib.JSP, "include", "forward") || tag.is(Taglib.CORE, "import"))
          .map(tag -> Objects.requireNonNullElse(tag.literal(tag.has("page") ? "page" : "url"), ""))
          .forEach(target -> includeTargets.add(fileNameOf(target.replaceFirst("\\?.*", ""))));
    }
    for (Page page : webapp.pages().all()) {
      String name = page.file().name();
      boolean standsAlone =
          name.matches("(?i).*\\.jspx?")
              && !webapp.pages().isFragment(page)
              && !includeTargets.contains(fileNameOf(name))
              && !includeTargets.contains("");
      // The body of a tag file's tag runs in that file's scopes.
      boolean inTagFiles =
          page.declarations().stream()
              .anyMatch(each -> each.uri().isEmpty() || each.uri().startsWith("urn:jsptagdir"));
      uses.addAll(
          new UseFinder(
                  page,
                  webapp.nameOf(page.file().path()),
                  !standsAlone || inTagFiles,
                  dictionaries::has,
                  knowsJstlBundles)
              .find());
    }
    for (Use use : uses) {
      for (String key : use.term() == null ? List.<String>of() : use.keys(sections)) {
        supplies.computeIfAbsent(key, absent -> new Supply()).add(use.supply());
      }
    }
  }

  private static String fileNameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private void addScope(Tag scope, Translations translations) {
    String section = scope.literal("section");
    if (section != null && !section.equals("@")) {
      sections.add(section);
    } else if (section == null && scope.has("section")) {
      translations.terms().forEach(term -> sections.addAll(prefixesOf(term)));
    }
    scope.attributes().stream()
        .map(Attribute::name)
        .filter(name -> !SCOPE_ATTRIBUTES.contains(name))
        .forEach(scopeVariables::add);
  }

  /** {@code a} and {@code a.b} for {@code a.b.c}. */
  static List<String> prefixesOf(String term) {
    return IntStream.range(1, term.length())
        .filter(i -> term.charAt(i) == '.')
        .mapToObj(i -> term.substring(0, i))
        .toList();
  }

  List<Use> uses() {
    return uses;
  }

  /** Every section that a page sets. */
  Set<String> sections() {
    return sections;
  }

  /**
   * The keys that a reference inside a term may stand for: in a section around the term, or not.
   */
  List<String> keysOfReference(String term, String reference) {
    Stream<String> around =
        sections.stream().sorted(Comparator.comparing(section -> !term.startsWith(section + ".")));
    List<String> keys = new ArrayList<>(around.map(section -> section + "." + reference).toList());
    keys.add(
        (int) sections.stream().filter(section -> term.startsWith(section + ".")).count(),
        reference);
    return keys;
  }

  /** Whether a page prints the term, by its own name or as a variant of a term above it. */
  boolean prints(String term, boolean inBundle) {
    return supplies.containsKey(term)
        || prefixesOf(term).stream()
            .map(supplies::get)
            .anyMatch(supply -> supply != null && (supply.chooses() || !inBundle));
  }

  /** What the pages give to a term, directly or as a variant, and what any scope holds. */
  Supply supplyOf(String term) {
    Supply all = new Supply();
    all.addAll(scopeVariables);
    Stream.concat(prefixesOf(term).stream(), Stream.of(term))
        .map(supplies::get)
        .filter(Objects::nonNull)
        .forEach(all::add);
    return all;
  }
}
