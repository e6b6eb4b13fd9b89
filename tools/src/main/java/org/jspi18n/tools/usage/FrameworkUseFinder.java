package org.jspi18n.tools.usage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.usage.Use.Term;
import org.jspi18n.tools.usage.Use.Trait;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.JstlBindings;
import org.jspi18n.tools.webapp.Webapp;

/** Finds the terms that pages print through the tags of JSTL, Spring and Struts. */
record FrameworkUseFinder(Webapp webapp, TagBundles bundles) {

  List<Use> find(Page page) {
    List<Use> uses = new ArrayList<>();
    for (Tag tag : page.tags()) {
      Framework framework = webapp.bundlesReadBy(tag);
      if (framework == null) {
        continue;
      }
      Place place = webapp.placeOf(page, tag.start());
      ScopeFacts scope = bundles.scopeOf(framework, tag, page);
      if (webapp.frameworkOf(tag) != null) {
        Set<Trait> traits =
            hasDefaultText(framework, tag, page) ? Set.of(Trait.HAS_DEFAULT_TEXT) : Set.of();
        Term term = termOf(framework, tag, page);
        uses.add(
            new Use(
                page,
                tag.start(),
                place,
                framework,
                term,
                scope,
                Supply.ofMessage(tag, page),
                traits));
      }
      for (Attribute key : Framework.keysOfFormTag(tag)) {
        // In Struts 2 the key also names the field, and is its label if there is no such text.
        Set<Trait> traits = framework == Framework.STRUTS2 ? Set.of(Trait.OPTIONAL) : Set.of();
        uses.add(
            new Use(
                page,
                tag.start(),
                place,
                framework,
                termOf(framework, key),
                scope,
                new Supply(),
                traits));
      }
    }
    return uses;
  }

  private static boolean hasDefaultText(Framework framework, Tag tag, Page page) {
    return framework != Framework.JSTL && (tag.has("text") || !page.ownText(tag).isEmpty());
  }

  private Term termOf(Framework framework, Tag tag, Page page) {
    Term term =
        tag.has("message") ? Term.ANY : termOf(framework, tag.attribute(framework.keyAttribute()));
    if (framework != Framework.JSTL) {
      return term;
    }
    String key = framework.literalKey(tag, page);
    if (key != null) {
      term = Term.of(key);
    }
    List<String> prefixes =
        webapp.jstlBindings().of(page, tag).stream()
            .map(JstlBindings.Binding::prefix)
            .distinct()
            .toList();
    return prefixes.size() > 1 || prefixes.get(0).contains("${")
        ? Term.ANY
        : term.startingWith(prefixes.get(0) + term.start());
  }

  private static Term termOf(Framework framework, @Nullable Attribute key) {
    return key != null && framework == Framework.STRUTS2 && key.value().contains("%{")
        ? Term.ofOgnl(key.value())
        : Term.of(key);
  }
}
