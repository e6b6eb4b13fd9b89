package org.jspi18n.tools.webapp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspi18n.tools.project.BootConfig;
import org.jspi18n.tools.project.Setting;
import org.jspi18n.tools.text.Place;

/** A Spring message source, however it is configured. */
final class MessageSourceConfig {
  /** The one name under which Spring looks for it. */
  static final String NAME = "messageSource";

  /** An option that a subclass sets itself, or whose getter it overrides. */
  private static final Pattern OWN_OPTION =
      Pattern.compile(
          "(?:set|is)(UseCodeAsDefaultMessage|AlwaysUseMessageFormat|FallbackToSystemLocale)\\s*\\(\\s*(?:\\)\\s*\\{\\s*return\\s+)?(true|false)");

  private final String className;
  private final Place place;
  private final List<String> baseNames = new ArrayList<>();
  private final Map<String, String> options = new HashMap<>();

  MessageSourceConfig(String className, Place place) {
    this.className = className.substring(className.lastIndexOf('.') + 1);
    this.place = place;
  }

  /** Sets a property to one value, or to a list of them. */
  void set(String property, List<String> values) {
    if (property.matches("basenames?")) {
      values.forEach(value -> baseNames.addAll(new Setting(value, place).items()));
    } else if (values.size() == 1) {
      options.put(BootConfig.relaxed(property), values.get(0));
    }
  }

  void addTo(Bundles bundles) {
    boolean springsOwn = className.matches("(Reloadable)?ResourceBundleMessageSource");
    if (!springsOwn) {
      OWN_OPTION
          .matcher(bundles.codeOf(className))
          .results()
          .forEach(set -> options.putIfAbsent(BootConfig.relaxed(set.group(1)), set.group(2)));
    }
    bundles.addMessageSource(
        Setting.isTrue(options.getOrDefault(BootConfig.relaxed("useCodeAsDefaultMessage"), "")),
        springsOwn);
    if (springsOwn) {
      // A subclass is often there only to read another.
      options.putIfAbsent(BootConfig.relaxed("defaultEncoding"), "ISO-8859-1");
    }
    baseNames.forEach(name -> bundles.add(Framework.SPRING, "", baseNameOf(name), place, options));
    if (!springsOwn) {
      bundles.addUnknown(
          Framework.SPRING,
          place,
          "the message source is " + (className.isEmpty() ? "made by code" : "a " + className));
    } else if (baseNames.isEmpty()) {
      bundles.addUnknown(Framework.SPRING, place, "the message source names no bundle");
    }
  }

  /** The reloadable source takes resource paths, which start at the webapp's root. */
  private String baseNameOf(String name) {
    if (name.startsWith("classpath")) {
      return name.replaceFirst("^classpath\\*?:/?", "");
    }
    boolean isPath = className.contains("Reloadable") || name.contains("WEB-INF/");
    return isPath && Bundle.isOnClassPath(name) ? "/" + name : name;
  }
}
