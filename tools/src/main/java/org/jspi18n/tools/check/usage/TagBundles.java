package org.jspi18n.tools.check.usage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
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
    Bundles bundles = webapp.bundles();
    return switch (framework) {
      case JSTL -> ofJstl(tag, page);
      case SPRING -> scope(framework, true, List.of());
      case STRUTS1 ->
          scope(
              framework,
              !tag.has("bundle") && bundles.keyed(framework, "") != null,
              bundles
                  .inStrutsModules(tag.has("bundle") ? String.valueOf(tag.literal("bundle")) : "")
                  .stream()
                  .map(Bundle::key)
                  .filter(key -> !key.isEmpty())
                  .toList());
      case STRUTS2 ->
          scope(
              framework,
              true,
              Stream.concat(
                      Stream.ofNullable(tag.enclosing(Taglib.STRUTS2, "i18n"))
                          .map(around -> String.valueOf(around.literal("name"))),
                      keys(framework))
                  .toList());
    };
  }

  private ScopeFacts ofJstl(Tag message, Page page) {
    Set<String> names = new TreeSet<>();
    webapp.jstlBindings().of(page, message).forEach(binding -> names.add(binding.baseName()));
    if (webapp.pages().mayLackContext(page) && message.enclosing(Taglib.FMT, "bundle") == null) {
      // A file that is not here may have set any bundle.
      keys(Framework.JSTL).forEach(names::add);
    }
    Bundle configured = webapp.bundles().keyed(Framework.JSTL, "");
    boolean withDefaults =
        names.remove("") || (configured != null && names.remove(configured.baseName()));
    return scope(
        Framework.JSTL,
        withDefaults && (names.isEmpty() || !webapp.bundles().defaults(Framework.JSTL).isEmpty()),
        names);
  }

  private Stream<String> keys(Framework framework) {
    return webapp.bundles().of(framework).stream().map(Bundle::key).filter(key -> !key.isEmpty());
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
