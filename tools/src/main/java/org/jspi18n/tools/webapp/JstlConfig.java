package org.jspi18n.tools.webapp;

import java.util.Map;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.project.Setting;
import org.jspi18n.tools.text.Place;

/** Finds JSTL's bundles: the default one in a context parameter, and those that pages name. */
final class JstlConfig {
  private JstlConfig() {}

  static void read(Webapp webapp, Bundles bundles) {
    Setting context = webapp.jstlSetting("localizationContext");
    if (context != null && !context.value().isEmpty()) {
      bundles.add(Framework.JSTL, "", context.value(), context.place(), Map.of());
    }
    for (Page page : webapp.pages().all()) {
      for (Tag tag : page.tags(Taglib.FMT, "bundle", "setBundle")) {
        String baseName = tag.literal("basename");
        if (baseName != null && !baseName.isEmpty()) {
          Place place = webapp.placeOf(page, tag.start());
          bundles.add(Framework.JSTL, baseName, baseName, place, Map.of());
        }
      }
    }
  }
}
