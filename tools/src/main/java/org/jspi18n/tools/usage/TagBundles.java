package org.jspi18n.tools.usage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Bundles;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;

/** The dictionaries that a framework's tag may read. Where that is in doubt, all that it may be. */
record TagBundles(Webapp webapp, Translations translations) {
  ScopeFacts scopeOf(Framework framework, Tag tag, Page page) {
    return switch (framework) {
      case JSTL -> ofJstl(tag, page);
      case SPRING -> scope(framework, true, List.of());
      case STRUTS1 -> ofStruts1(tag.has("bundle") ? String.valueOf(tag.literal("bundle")) : "");
      case STRUTS2 -> ofStruts2(tag.enclosing(Taglib.STRUTS2, "i18n"));
    };
  }

  private ScopeFacts ofStruts1(String name) {
    boolean hasDefault = name.isEmpty() && webapp.bundles().keyed(Framework.STRUTS1, "") != null;
    return scope(Framework.STRUTS1, hasDefault, keysOf(webapp.bundles().inStrutsModules(name)));
  }

  private ScopeFacts ofStruts2(@Nullable Tag around) {
    List<String> keys = new ArrayList<>(keysOf(webapp.bundles().of(Framework.STRUTS2)));
    Stream.ofNullable(around).forEach(tag -> keys.add(0, String.valueOf(tag.literal("name"))));
    return scope(Framework.STRUTS2, true, keys);
  }

  private ScopeFacts ofJstl(Tag message, Page page) {
    Set<String> names = new TreeSet<>();
    webapp.jstlBindings().of(page, message).forEach(binding -> names.add(binding.baseName()));
    if (webapp.pages().mayLackContext(page) && message.enclosing(Taglib.FMT, "bundle") == null) {
      // A file that is not here may have set any bundle.
      names.addAll(keysOf(webapp.bundles().of(Framework.JSTL)));
    }
    Bundle configured = webapp.bundles().keyed(Framework.JSTL, "");
    boolean withDefaults =
        names.remove("") || (configured != null && names.remove(configured.baseName()));
    return scope(
        Framework.JSTL,
        withDefaults && (names.isEmpty() || !webapp.bundles().defaults(Framework.JSTL).isEmpty()),
        names);
  }

  private static List<String> keysOf(List<Bundle> bundles) {
    return bundles.stream().map(Bundle::key).filter(key -> !key.isEmpty()).toList();
  }

  private ScopeFacts scope(Framework framework, boolean withDefaults, Collection<String> keys) {
    Bundles bundles = webapp.bundles();
    List<Bundle> read = new ArrayList<>();
    boolean visible = withDefaults ? bundles.areAllKnown(framework) : !keys.isEmpty();
    for (String key : keys) {
      Bundle bundle = bundles.keyed(framework, key);
      visible &= bundle != null && bundle.found();
      Stream.ofNullable(bundle).forEach(read::add);
    }
    read.addAll(withDefaults ? bundles.defaults(framework) : List.of());
    return ScopeFacts.ofBundles(
        read.stream().map(translations::idOf).filter(Objects::nonNull).distinct().toList(),
        visible);
  }
}
