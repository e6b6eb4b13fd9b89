package org.jspi18n.tools.check.usage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Bundles;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;

/**
 * Tells which bundles a framework's tag may read. Where that is in doubt, it names all that it may
 * be.
 */
final class TagBundles {
  private final Webapp webapp;
  private final Bundles bundles;
  private final Translations translations;

  /**
   * The base names that {@code fmt:setBundle} gives to each {@code var}; a computed one is empty.
   */
  private final Map<Page, Map<String, Set<String>>> setInPage = new HashMap<>();

  private final Map<String, Set<String>> setAnywhere = new HashMap<>();
  private final Map<List<Object>, ScopeFacts> scopes = new HashMap<>();

  TagBundles(Webapp webapp, Translations translations) {
    this.webapp = webapp;
    this.bundles = webapp.bundles();
    this.translations = translations;
    for (Page page : webapp.pages().all()) {
      for (Tag tag : page.tags(Taglib.FMT, "setBundle", "bundle")) {
        String variable = Objects.requireNonNullElse(tag.literal("var"), "");
        String baseName = Objects.requireNonNullElse(tag.literal("basename"), "");
        setInPage
            .computeIfAbsent(page, absent -> new HashMap<>())
            .computeIfAbsent(variable, absent -> new TreeSet<>())
            .add(baseName);
        setAnywhere.computeIfAbsent(variable, absent -> new TreeSet<>()).add(baseName);
      }
    }
  }

  ScopeFacts scopeOf(Framework framework, Tag tag, Page page) {
    Attribute bundle = tag.attribute("bundle");
    Tag around =
        framework == Framework.STRUTS2
            ? tag.enclosing(Taglib.STRUTS2, "i18n")
            : tag.enclosing(Taglib.FMT, "bundle");
    String named =
        around == null
            ? null
            : Objects.requireNonNullElse(
                around.literal(around.has("name") ? "name" : "basename"), "");
    return scopes.computeIfAbsent(
        Arrays.asList(framework, page, bundle == null ? null : bundle.value(), named),
        absent ->
            switch (framework) {
              case JSTL -> ofJstl(bundle, named, page);
              case SPRING -> scope(framework, true, List.of());
              case STRUTS1 -> ofStruts1(bundle);
              case STRUTS2 ->
                  scope(
                      framework,
                      true,
                      Stream.concat(Stream.ofNullable(named), keys(framework)).toList());
            });
  }

  private ScopeFacts ofJstl(@Nullable Attribute bundle, @Nullable String enclosing, Page page) {
    if (bundle == null) {
      Set<String> set = setAnywhere.getOrDefault("", Set.of());
      boolean hasDefault = set.isEmpty() || !bundles.defaults(Framework.JSTL).isEmpty();
      return enclosing != null
          ? scope(Framework.JSTL, false, List.of(enclosing))
          : scope(Framework.JSTL, hasDefault, set);
    }
    String variable =
        String.valueOf(Expressions.only(bundle.value())).replaceFirst("^\\w+Scope\\.", "");
    Set<String> names = new TreeSet<>();
    for (Page related : webapp.pages().relatedTo(page)) {
      names.addAll(setInPage.getOrDefault(related, Map.of()).getOrDefault(variable, Set.of()));
    }
    return scope(
        Framework.JSTL,
        false,
        names.isEmpty() ? setAnywhere.getOrDefault(variable, Set.of("")) : names);
  }

  /** A page may be served in any module. */
  private ScopeFacts ofStruts1(@Nullable Attribute bundle) {
    String key = bundle == null ? "" : bundle.literal();
    List<String> keys =
        keys(Framework.STRUTS1)
            .filter(each -> each.equals(key) || each.startsWith(key + "/"))
            .toList();
    return scope(
        Framework.STRUTS1, bundle == null && bundles.keyed(Framework.STRUTS1, "") != null, keys);
  }

  private Stream<String> keys(Framework framework) {
    return bundles.of(framework).stream().map(Bundle::key).filter(key -> !key.isEmpty());
  }

  /** An empty key stands for a bundle that cannot be told. */
  private ScopeFacts scope(Framework framework, boolean withDefaults, Collection<String> keys) {
    List<Bundle> read = new ArrayList<>();
    boolean visible = withDefaults ? bundles.areAllKnown(framework) : !keys.isEmpty();
    for (String key : keys) {
      Bundle bundle = key.isEmpty() ? null : bundles.keyed(framework, key);
      visible &= bundle != null && bundle.found();
      Stream.ofNullable(bundle).forEach(read::add);
    }
    read.addAll(withDefaults ? bundles.defaults(framework) : List.of());
    return ScopeFacts.ofBundles(
        read.stream().map(translations::idOf).filter(Objects::nonNull).distinct().toList(),
        visible);
  }
}
