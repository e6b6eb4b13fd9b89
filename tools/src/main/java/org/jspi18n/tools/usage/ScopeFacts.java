package org.jspi18n.tools.usage;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.resolve.LikelyMistakes;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Tag;

/**
 * What is known of the scopes around a use.
 *
 * @param section empty at the top level; null if it may be any that a page sets
 * @param use the ids of the dictionaries to look in; empty for all that labels can read
 * @param isVisible false if it may also read a dictionary that the tools cannot see
 * @param fallbackLang empty if it is not set; null if it is not known
 * @param languages the tags that a scope or {@code i18n:only} limits it to; empty for the
 *     visitor's, null if not known
 * @param variables those that its scopes may hold
 */
public record ScopeFacts(
    @Nullable String section,
    List<String> use,
    boolean isVisible,
    @Nullable String fallbackLang,
    @Nullable List<String> languages,
    Set<String> variables) {

  /** That of a framework's tag, which knows only its bundles. */
  static ScopeFacts ofBundles(List<String> ids, boolean isVisible) {
    return new ScopeFacts("", ids, isVisible, null, null, Set.of());
  }

  public static List<String> variablesOf(Tag scope) {
    return scope.attributes().stream()
        .map(Attribute::name)
        .filter(name -> !LikelyMistakes.OF_SCOPE.contains(name))
        .toList();
  }

  /** The items of an attribute that is a list separated by commas. */
  public static List<String> items(@Nullable String list) {
    return Stream.ofNullable(list)
        .flatMap(each -> Stream.of(each.split("[,\\n]")))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /**
   * The scope inside a scope tag. Its {@code use} counts only where no unknown scope may lie around
   * it.
   */
  ScopeFacts inside(Tag scope, boolean outermostIsKnown, Predicate<String> isDictionary) {
    List<String> ids = items(scope.literal("use"));
    String inner = value(scope, "section", section);
    String lang = value(scope, "lang", "");
    return new ScopeFacts(
        "@".equals(inner) ? "" : inner,
        outermostIsKnown
            ? Stream.concat(ids.stream().filter(isDictionary), use.stream()).toList()
            : use,
        isVisible && value(scope, "use", "") != null && ids.stream().allMatch(isDictionary),
        value(scope, "fallbackLang", fallbackLang),
        // A computed language is the visitor's, as far as can be told.
        lang == null ? List.of() : lang.isEmpty() ? languages : List.of(lang),
        Stream.concat(variables.stream(), variablesOf(scope).stream()).collect(Collectors.toSet()));
  }

  ScopeFacts onlyIn(@Nullable String tags) {
    return new ScopeFacts(
        section, use, isVisible, fallbackLang, tags == null ? null : items(tags), variables);
  }

  /** Null if the attribute is computed. */
  private static @Nullable String value(Tag scope, String attribute, @Nullable String inherited) {
    String literal = scope.has(attribute) ? scope.literal(attribute) : "";
    if (literal == null) {
      return null;
    }
    return literal.isBlank() ? inherited : literal.strip();
  }
}
