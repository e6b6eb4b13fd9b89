package org.jspi18n.tools.webapp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.IncludeGraph;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Pages;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Span;

/**
 * Works out which bundle each fmt:message reads. It follows each page from top to bottom, through
 * the files that it includes, and keeps what each fmt:setBundle may have set so far.
 */
public final class JstlBindings {
  /** Stands for a base name or a prefix that is computed. */
  private static final String COMPUTED = "${}";

  /** Stands among variables for the bundle of a message that names none. */
  private static final String NO_VARIABLE = "";

  /** Stands among variables for the enclosing fmt:bundle. */
  private static final String ENCLOSING = "<>";

  /** What holds until the page itself sets a bundle. */
  private static final Binding INHERITED = new Binding("", "", false);

  /** Java that gives JSTL a bundle. */
  public static final Pattern SETS_BUNDLE =
      Pattern.compile(
          "\\bset\\w*\\s*\\([^;]*?(?:FMT_LOCALIZATION_CONTEXT|fmt\\.localizationContext)");

  private static final Pattern SETS_LOCALE = Pattern.compile("FMT_LOCALE\\b|fmt\\.locale");

  /**
   * The bundle that a message reads.
   *
   * @param baseName empty for the application's default
   * @param prefix what fmt:bundle puts before the key
   * @param stale whether the locale was set after the bundle was found
   */
  public record Binding(String baseName, String prefix, boolean stale) {
    /** Whether the pages do not tell its base name or its prefix. */
    public boolean isComputed() {
      return baseName.equals(COMPUTED) || prefix.equals(COMPUTED);
    }
  }

  private final Webapp webapp;
  private final IncludeGraph includes;
  private final Map<Tag, Set<Binding>> candidates = new HashMap<>();

  /** By variable, the base names that some page sets for its request, its session or all. */
  private final Map<String, Set<String>> shared = new HashMap<>();

  private final Map<Tag, Page> lateLocales = new HashMap<>();
  private final Deque<Page> including = new ArrayDeque<>();
  private final Deque<Map<String, Set<Binding>>> beforeJavaBlocks = new ArrayDeque<>();

  /** By variable, what may be set at this point. It is replaced, never changed. */
  private Map<String, Set<Binding>> state = Map.of();

  JstlBindings(Webapp webapp) {
    this.webapp = webapp;
    this.includes = webapp.pages().includes();
    Pages pages = webapp.pages();
    for (Page page : pages.all()) {
      for (Tag tag : page.tags(Taglib.FMT, "setBundle")) {
        if (!isForItsPage(tag)) {
          shared
              .computeIfAbsent(variableOf(tag), absent -> new HashSet<>())
              .add(literal(tag, "basename"));
        }
      }
      if (!pages.isFragment(page)) {
        state = Map.of();
        beforeJavaBlocks.clear();
        pages.preludesOf(page).forEach(this::follow);
        follow(page);
      }
    }
  }

  public static boolean isForItsPage(Tag tag) {
    return !tag.has("scope") || "page".equals(tag.literal("scope"));
  }

  /**
   * The fmt:setLocale tags that come after a bundle was chosen, and so count from the next request.
   */
  public Map<Tag, Page> lateLocales() {
    return lateLocales;
  }

  /** Each bundle that a message may read, by some way through the pages. */
  public Set<Binding> of(Page page, Tag message) {
    Set<Binding> bindings = new HashSet<>(candidates.getOrDefault(message, Set.of(INHERITED)));
    if (bindings.remove(INHERITED)) {
      inherited(message).forEach(baseName -> bindings.add(new Binding(baseName, "", false)));
    }
    if (page.file().isTagFile()
        && !message.has("bundle")
        && message.enclosing(Taglib.FMT, "bundle") == null) {
      // A tag file's tags find a fmt:bundle that stands around its call.
      includes.leadingTo(page).stream()
          .map(call -> call.tag().enclosing(Taglib.FMT, "bundle"))
          .filter(Objects::nonNull)
          .forEach(bundle -> bindings.add(bindingOf(bundle)));
    }
    return bindings;
  }

  private static Binding bindingOf(Tag bundle) {
    return new Binding(literal(bundle, "basename"), literal(bundle, "prefix"), false);
  }

  private Set<String> inherited(Tag message) {
    Set<String> baseNames = new HashSet<>(shared.getOrDefault(variableReadBy(message), Set.of()));
    if (message.has("bundle")) {
      return baseNames.isEmpty() ? Set.of(COMPUTED) : baseNames;
    }
    Bundle configured = webapp.bundles().keyed(Framework.JSTL, "");
    if (configured != null && !configured.guessed()) {
      baseNames.add(configured.baseName());
    }
    return baseNames.isEmpty() ? Set.of("") : baseNames;
  }

  private void follow(Page page) {
    if (including.contains(page)) {
      return;
    }
    including.push(page);
    TreeMap<Integer, Runnable> steps = new TreeMap<>();
    page.code().forEach(code -> steps.put(code.start() + 1, () -> run(code.of(page.text()))));
    for (Tag directive : page.directives()) {
      Page included = includes.targetOf(directive);
      if (included != null) {
        steps.put(directive.start(), () -> follow(included));
      }
    }
    Deque<Map<String, Set<Binding>>> beforeTags = new ArrayDeque<>();
    for (Tag tag : page.tags()) {
      Span close = tag.close();
      boolean mayBeSkipped =
          close != null && !tag.is(Taglib.JSP, "root") && !tag.is(Taglib.I18N, "scope");
      steps.put(
          tag.start(),
          () -> {
            if (mayBeSkipped) {
              beforeTags.push(state);
            }
            start(tag);
          });
      if (close != null && mayBeSkipped) {
        steps.put(close.start(), () -> end(tag, beforeTags.pop()));
      }
    }
    steps.values().forEach(Runnable::run);
    including.pop();
  }

  private void start(Tag tag) {
    if (webapp.frameworkOf(tag) == Framework.JSTL) {
      boolean enclosed = !tag.has("bundle") && !get(ENCLOSING).equals(Set.of(INHERITED));
      candidates
          .computeIfAbsent(tag, absent -> new HashSet<>())
          .addAll(get(enclosed ? ENCLOSING : variableReadBy(tag)));
    } else if (tag.is(Taglib.FMT, "bundle") && tag.close() != null) {
      set(ENCLOSING, Set.of(bindingOf(tag)));
    } else if (tag.is(Taglib.FMT, "setBundle")) {
      Set<Binding> bindings = new HashSet<>(Set.of(bindingOf(tag)));
      if (!isForItsPage(tag)) {
        // What the page has set for itself hides this.
        get(variableOf(tag)).stream()
            .filter(each -> !each.equals(INHERITED))
            .forEach(bindings::add);
      }
      set(variableOf(tag), bindings);
    } else if (tag.is(Taglib.FMT, "setLocale") && outlastsRequest(tag)) {
      if (state.values().stream().anyMatch(each -> !each.equals(Set.of(INHERITED)))) {
        lateLocales.put(tag, including.element());
      }
    } else if (tag.is(Taglib.FMT, "setLocale") || includesChangeOfLocale(tag)) {
      changeLocale();
    }
  }

  private static boolean outlastsRequest(Tag setLocale) {
    return literal(setLocale, "scope").matches("session|application");
  }

  private boolean includesChangeOfLocale(Tag tag) {
    Page included = includes.targetOf(tag);
    return included != null
        && !included.tags(Taglib.FMT, "setLocale").stream().allMatch(JstlBindings::isForItsPage);
  }

  private void end(Tag tag, Map<String, Set<Binding>> before) {
    if (tag.is(Taglib.FMT, "bundle")) {
      set(ENCLOSING, before.getOrDefault(ENCLOSING, Set.of(INHERITED)));
    } else {
      allowFor(before);
    }
  }

  private void run(String java) {
    if (SETS_LOCALE.matcher(java).find()) {
      changeLocale();
    }
    if (SETS_BUNDLE.matcher(java).find()) {
      set(NO_VARIABLE, Set.of(new Binding(COMPUTED, "", false)));
    }
    for (char c : Expressions.withoutComments(java, true).toCharArray()) {
      if (c == '{') {
        beforeJavaBlocks.push(state);
      } else if (c == '}' && !beforeJavaBlocks.isEmpty()) {
        allowFor(beforeJavaBlocks.pop());
      }
    }
  }

  /** After a block that may not have run, what held before it may still hold. */
  private void allowFor(Map<String, Set<Binding>> before) {
    for (String variable : state.equals(before) ? Set.<String>of() : state.keySet()) {
      Set<Binding> either = new HashSet<>(get(variable));
      either.addAll(before.getOrDefault(variable, Set.of(INHERITED)));
      set(variable, either);
    }
  }

  private void changeLocale() {
    UnaryOperator<Binding> stale =
        each -> each.equals(INHERITED) ? each : new Binding(each.baseName(), each.prefix(), true);
    state.forEach(
        (variable, all) -> set(variable, all.stream().map(stale).collect(Collectors.toSet())));
  }

  private Set<Binding> get(String variable) {
    return state.getOrDefault(variable, Set.of(INHERITED));
  }

  private void set(String variable, Set<Binding> bindings) {
    state = new HashMap<>(state);
    state.put(variable, bindings);
  }

  private static String variableOf(Tag setBundle) {
    return Objects.requireNonNullElse(setBundle.literal("var"), NO_VARIABLE);
  }

  private static String variableReadBy(Tag message) {
    Attribute bundle = message.attribute("bundle");
    return bundle == null
        ? NO_VARIABLE
        : Objects.requireNonNullElse(Expressions.only(bundle.value()), COMPUTED)
            .replaceFirst("^(page|request|session|application)Scope\\.", "");
  }

  private static String literal(Tag tag, String attribute) {
    return tag.has(attribute) ? Objects.requireNonNullElse(tag.literal(attribute), COMPUTED) : "";
  }
}
