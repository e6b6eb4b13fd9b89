package org.jspi18n.tools.usage;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Span;
import org.jspi18n.tools.usage.Use.Term;
import org.jspi18n.tools.usage.Use.Trait;
import org.jspi18n.tools.webapp.Webapp;

/** Finds the terms that one page prints through labels and through EL. */
final class UseFinder {
  private static final Pattern EL_CALL =
      Pattern.compile("\\bi18n\\s*\\.\\s*(t|js|text|parts|group|json)\\s*\\(");
  private static final Pattern EL_HAS = Pattern.compile("i18n\\.has\\(\\s*['\"]([^'\"]+)");

  private final Webapp webapp;
  private final Page page;
  private final ScopeFacts outermost;
  private final boolean standsAlone;
  private final Predicate<String> isDictionary;
  private final Set<String> askedFor;
  private final Map<Tag, ScopeFacts> scopes = new HashMap<>();
  private final List<Use> uses = new ArrayList<>();

  /** A page that does not stand alone may run inside the scopes of others. */
  UseFinder(
      Webapp webapp,
      Page page,
      ScopeFacts outermost,
      boolean standsAlone,
      Predicate<String> isDictionary) {
    this.webapp = webapp;
    this.page = page;
    this.outermost = outermost;
    this.standsAlone = standsAlone;
    this.isDictionary = isDictionary;
    this.askedFor =
        EL_HAS.matcher(page.text()).results().map(has -> has.group(1)).collect(Collectors.toSet());
  }

  List<Use> find() {
    for (Tag tag : page.tags()) {
      ScopeFacts around = scopeIn(tag.parent());
      scopes.put(tag, scopeInside(tag, around));
      if (tag.is(Taglib.I18N, "label")) {
        addLabel(tag, around);
      }
      tag.attributes()
          .forEach(attribute -> addCalls(attribute.value(), attribute.span().start(), around));
    }
    for (Span span : page.expressions()) {
      addCalls(span.of(page.text()), span.start(), scopeIn(page.tagAround(span.start())));
    }
    return uses;
  }

  private ScopeFacts scopeIn(@Nullable Tag tag) {
    return scopes.getOrDefault(tag, outermost);
  }

  private ScopeFacts scopeInside(Tag tag, ScopeFacts around) {
    if (tag.is(Taglib.I18N, "scope")) {
      return around.inside(tag, standsAlone, isDictionary);
    }
    return tag.is(Taglib.I18N, "only") ? around.onlyIn(tag.literal("lang")) : around;
  }

  private void addLabel(Tag label, ScopeFacts scope) {
    Attribute term = label.attribute("term");
    if (term != null && isMap(Expressions.only(term.value()))) {
      return;
    }
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (!page.ownText(label).isEmpty()
        || label.children().stream().anyMatch(child -> child.is(Taglib.CORE, "out"))) {
      traits.add(Trait.HAS_DEFAULT_TEXT);
    }
    if (label.has("part")) {
      traits.add(Trait.PART);
    }
    if (label.has("var")
        || isValueOfParent(label)
        || String.valueOf(label.literal("escape")).matches("(?i)js|url")) {
      traits.add(Trait.HANDED_ON);
    }
    add(label.start(), Term.of(term), scope, Supply.ofLabel(label, page), traits);
  }

  /** As in {@code c:set}, or a table tag's property that holds a pattern. */
  private boolean isValueOfParent(Tag label) {
    Tag parent = label.parent();
    return parent != null
        && (parent.library() == Taglib.OTHER
            || parent.is(Taglib.CORE, "set")
            || parent.is(Taglib.JSP, "attribute"))
        && parent.children().size() == 1
        && page.ownText(parent).isEmpty();
  }

  /** A term that is a map holds its own texts. */
  private static boolean isMap(@Nullable String code) {
    return code != null && code.startsWith("{");
  }

  private void addCalls(String code, int position, ScopeFacts scope) {
    for (Matcher call = EL_CALL.matcher(code); call.find(); ) {
      List<String> arguments = Expressions.items(code, call.end());
      if (!arguments.isEmpty() && !isMap(arguments.get(0))) {
        addCall(call.group(1), arguments, position, scope);
      }
    }
  }

  private void addCall(String method, List<String> arguments, int position, ScopeFacts scope) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    Supply supply = new Supply();
    boolean hasDefault =
        arguments.size() > 2
            || (arguments.size() == 2 && arguments.get(1).matches("(?s)['\"].*|i18n\\.text\\(.*"));
    if (hasDefault && !arguments.get(1).matches("''|\"\"|null")) {
      traits.add(Trait.HAS_DEFAULT_TEXT);
    }
    if (method.equals("json")) {
      supply.addMap(null);
    } else if (arguments.size() > (hasDefault ? 2 : 1)) {
      supply.addMap(arguments.get(arguments.size() - 1));
    }
    if (method.matches("group|json")) {
      traits.add(Trait.SECTION);
    }
    if (method.equals("parts")) {
      traits.add(Trait.PART);
    }
    if (method.matches("js|text")) {
      traits.add(Trait.HANDED_ON);
    }
    add(position, Term.ofCode(arguments.get(0)), scope, supply, traits);
  }

  private void add(int position, Term term, ScopeFacts scope, Supply supply, Set<Trait> traits) {
    if (askedFor.contains(term.start())) {
      traits.add(Trait.OPTIONAL);
    }
    uses.add(
        new Use(page, position, webapp.placeOf(page, position), null, term, scope, supply, traits));
  }
}
