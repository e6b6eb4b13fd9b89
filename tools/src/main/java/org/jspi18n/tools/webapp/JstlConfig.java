package org.jspi18n.tools.webapp;

import java.util.Map;
import java.util.stream.Stream;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;

/** Finds JSTL's bundles: the default one in a context parameter, and those that pages name. */
final class JstlConfig {
  private JstlConfig() {}

  static void read(Webapp webapp, Bundles bundles) {
    Stream.of("jakarta", "javax")
        .map(prefix -> webapp.setting(prefix + ".servlet.jsp.jstl.fmt.localizationContext"))
        .filter(setting -> setting != null && !setting.value().isEmpty())
        .findFirst()
        .ifPresent(
            setting -> bundles.add(Framework.JSTL, "", setting.value(), setting.place(), Map.of()));
    for (Page page : webapp.pages().all()) {
      for (Tag tag : page.tags(Taglib.FMT, "bundle", "setBundle")) {
        String baseName = tag.literal("basename");
        if (baseName != null && !baseName.isEmpty()) {
          bundles.add(
              Framework.JSTL,
              baseName,
              baseName,
              webapp.placeOf(page, tag.open().start()),
              Map.of());
        }
      }
    }
  }
}
