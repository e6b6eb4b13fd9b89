package org.jspi18n.tools.migrate;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.internal.support.Options;
import org.jspi18n.tools.webapp.Webapp;

/** The settings under which migrated pages print what they did. */
final class Advice {
  private Advice() {}

  static String on(Application application) {
    Webapp webapp = application.webapp();
    Set<String> bundles =
        new LinkedHashSet<>(
            Options.split(webapp.webXml().parameters().getOrDefault(Settings.BUNDLES, "")));
    Map<String, String> settings = new LinkedHashMap<>();
    if (bundles.addAll(application.bindings().baseNames()) || bundles.isEmpty()) {
      settings.put(
          Settings.BUNDLES,
          bundles.isEmpty() ? "the base names of your bundles" : String.join(", ", bundles));
    }
    Language fallback = Language.parse(webapp.webXml().jstl("fallbackLocale"));
    if (fallback != null && webapp.settings().defaultLanguage() == null) {
      settings.put(Settings.DEFAULT_LANG, fallback.tag());
    }
    if (!webapp.webXml().parameters().containsKey(Settings.MISSING)) {
      settings.put(Settings.MISSING, "???{term}???");
    }
    StringBuilder advice =
        new StringBuilder(
            settings.isEmpty()
                ? ""
                : "\nAdd the jsp-i18n jar, and these settings in WEB-INF/web.xml:\n");
    settings.forEach(
        (name, value) ->
            advice.append(
                "  <context-param><param-name>"
                    + name
                    + "</param-name><param-value>"
                    + value
                    + "</param-value></context-param>\n"));
    for (String baseName : application.bindings().baseNames()) {
      if (!application.texts().has(baseName)) {
        advice.append(
            "\nThe bundle "
                + baseName
                + " was not found, so no label was tried against its texts. Name its folder with --classpath.\n");
      }
    }
    return advice.toString();
  }
}
