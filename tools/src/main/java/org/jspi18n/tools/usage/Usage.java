package org.jspi18n.tools.usage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.page.IncludeGraph;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.webapp.Webapp;

/** How a webapp's pages use terms. */
public final class Usage {
  private final Translations translations;
  private final List<Use> uses = new ArrayList<>();
  private final Set<String> sections = new HashSet<>();
  private final Set<String> scopeVariables = new TreeSet<>();
  private final Set<String> wholeSections = new HashSet<>();
  private final Set<String> labelled = new HashSet<>();

  /** Each {@code fallbackLang} that a scope sets. */
  private final Set<String> fallbacks = new TreeSet<>();

  /** For a term as a page may write it, the pages' sections that have it. */
  private final Map<String, List<String>> sectionsByTerm = new HashMap<>();

  private final Map<String, Supply> supplies = new HashMap<>();

  /** What is given to computed terms, by what they can spell. */
  private final Spellings<Supply> computedSupplies = new Spellings<>();

  private boolean anySection;
  private boolean setsLanguage;

  public Usage(Webapp webapp, Translations translations) {
    this.translations = translations;
    for (Page page : webapp.pages().all()) {
      page.tags(Taglib.I18N, "scope", "translate", "only").forEach(this::addScope);
    }
    indexSections();
    FrameworkUseFinder frameworks =
        new FrameworkUseFinder(webapp, new TagBundles(webapp, translations));
    for (Page page : webapp.progress().over("Finding terms in pages", webapp.pages().all())) {
      boolean alone = standsAlone(page, webapp.pages());
      uses.addAll(
          new UseFinder(webapp, page, outermost(alone), alone, translations::isDictionary).find());
      uses.addAll(frameworks.find(page));
    }
    uses.forEach(this::addSupply);
  }

  /**
   * Whether no scope of another file can lie around it. A tag file's would, around the body of its
   * tag.
   */
  private static boolean standsAlone(Page page, Pages pages) {
    IncludeGraph includes = pages.includes();
    return page.file().name().matches("(?i).*\\.jspx?")
        && !pages.isFragment(page)
        && includes.inclusionsOf(page).isEmpty()
        && !includes.hasComputedPath()
        && page.tags().stream().allMatch(tag -> includes.tagFileOf(tag) == null);
  }

  private ScopeFacts outermost(boolean standsAlone) {
    boolean visible = !translations.hasUnseenDictionary();
    return standsAlone
        ? new ScopeFacts("", List.of(), visible, "", List.of(), Set.of())
        : new ScopeFacts(
            null,
            List.of(),
            visible,
            fallbacks.isEmpty() ? "" : null,
            setsLanguage ? null : List.of(),
            scopeVariables);
  }

  private void addScope(Tag scope) {
    anySection |= scope.has("section") && scope.literal("section") == null;
    Stream.ofNullable(scope.literal("section")).map(String::strip).forEach(sections::add);
    setsLanguage |= scope.literal("lang") != null;
    if (scope.has("fallbackLang")) {
      // One that is computed may be any.
      fallbacks.add(
          Objects.requireNonNullElseGet(
              scope.literal("fallbackLang"),
              () ->
                  translations.languages().stream()
                      .map(Language::tag)
                      .collect(Collectors.joining(","))));
    }
    scopeVariables.addAll(ScopeFacts.variablesOf(scope));
  }

  private void indexSections() {
    for (String name :
        anySection || !sections.isEmpty() ? translations.names() : Set.<String>of()) {
      for (String section : Translations.prefixesOf(name)) {
        if (isSection(section)) {
          sectionsByTerm
              .computeIfAbsent(name.substring(section.length() + 1), absent -> new ArrayList<>())
              .add(section);
        }
      }
    }
  }

  private void addSupply(Use use) {
    Use.Term term = use.written();
    if (term.isComputed()) {
      List<String> pieces = term.startingWith(translations.withoutQualifier(term.start())).pieces();
      computedSupplies.of(new Spelling(pieces), Supply::new).add(use.supply());
      return;
    }
    for (String key : keysOf(use.written().start(), use.scope().section())) {
      supplies.computeIfAbsent(key, absent -> new Supply()).add(use.supply());
      if (use.framework() == null) {
        labelled.add(key);
      }
      if (use.is(Use.Trait.SECTION)) {
        wholeSections.add(key.equals("@") ? "" : key);
      }
    }
  }

  public List<Use> uses() {
    return uses;
  }

  Set<String> fallbacks() {
    return fallbacks;
  }

  /** Whether a page may set this section. */
  boolean isSection(String name) {
    return anySection || sections.contains(name);
  }

  /**
   * The sections in which a term may be looked up with success, and then the top level. Null stands
   * for any section.
   */
  List<String> sectionsFor(String term, @Nullable String section) {
    return section != null
        ? List.of(section)
        : Stream.concat(
                sectionsByTerm
                    .getOrDefault(translations.withoutQualifier(term), List.of())
                    .stream(),
                Stream.of(""))
            .toList();
  }

  /** The whole keys that a term may stand for there. */
  public List<String> keysOf(String term, @Nullable String section) {
    String name = translations.withoutQualifier(term);
    return Stream.concat(
            sectionsFor(term, section).stream()
                .filter(each -> !each.isEmpty())
                .map(each -> each + "." + name),
            Stream.of(name))
        .toList();
  }

  /**
   * Whether a page prints the term: by its own name, as a variant of another, or with its section.
   */
  public boolean prints(String term, boolean inBundle) {
    for (String parent : Translations.parentsOf(term)) {
      Supply supply = supplies.get(parent);
      boolean inSection =
          term.charAt(parent.length()) == '.' && (!inBundle || wholeSections.contains(parent));
      if (supply != null && (supply.chooses() || inSection)) {
        return true;
      }
    }
    return supplies.containsKey(term) || wholeSections.contains("");
  }

  /**
   * What the pages give to a term, directly, as a variant or by a computed name, and what any scope
   * holds.
   */
  public Supply supplyOf(String term) {
    Supply all = new Supply();
    all.addAll(scopeVariables);
    Stream.concat(Translations.parentsOf(term).stream(), Stream.of(term, "", "@"))
        .map(supplies::get)
        .filter(Objects::nonNull)
        .forEach(all::add);
    computing(term).forEach(each -> all.add(each.getValue()));
    return all;
  }

  /** The computed terms that can spell a term, or one that it is a variant of. */
  private Stream<Map.Entry<Spelling, Supply>> computing(String term) {
    return namesOf(term).stream()
        .flatMap(
            name ->
                Stream.concat(
                    computedSupplies.spelling(name),
                    Translations.parentsOf(name).stream()
                        .flatMap(computedSupplies::spelling)
                        .filter(each -> each.getValue().chooses())));
  }

  /**
   * Whether a page prints a text, or computes a term that can spell it. A term of which nothing is
   * known does not count, since one such page would make every text seem used.
   */
  public boolean mayPrint(Translation translation) {
    return prints(translation.term(), translation.first().isInBundle())
        || translation.texts().stream().anyMatch(form -> prints(form.term(), true))
        || Stream.concat(
                Stream.of(translation.term()), translation.texts().stream().map(Text::term))
            .distinct()
            .flatMap(this::computing)
            .anyMatch(each -> !each.getKey().isBlank());
  }

  /** Whether a page that is seen to print a term gives it a numbered argument. */
  public boolean getsArguments(String term) {
    return Stream.concat(
            Stream.ofNullable(supplies.get(term)),
            computing(term).filter(each -> !each.getKey().isBlank()).map(Map.Entry::getValue))
        .anyMatch(supply -> supply.mayHold("0"));
  }

  /** Whether a label or EL names the term, and not only a framework's tag. */
  public boolean hasLabel(String term) {
    return labelled.contains(term);
  }

  /** Whether a page passes a context to this term. */
  public boolean hasContext(String term) {
    Supply supply = supplies.get(term);
    return supply != null && supply.mayHold("context");
  }

  /** How pages may write a term: whole, or less a section that they set. */
  public List<String> namesOf(String term) {
    return Stream.concat(
            Stream.of(term),
            Translations.prefixesOf(term).stream()
                .filter(this::isSection)
                .map(section -> term.substring(section.length() + 1)))
        .toList();
  }
}
