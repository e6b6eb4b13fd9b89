package org.jspi18n.tools.webapp;

import java.util.Map;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.project.BootConfig;
import org.jspi18n.tools.project.Setting;
import org.jspi18n.tools.text.Place;

/**
 * A family of {@code .properties} files that a framework reads.
 *
 * @param key empty for a default bundle; else the name by which a page or an action asks for it
 * @param baseName on the class path, unless it starts with {@code /} or {@code file:}
 * @param found whether it has a file
 * @param guessed whether it is only taken to be the framework's, with no configuration saying so
 * @param place where it is named; its file if nothing names it
 * @param options what is set beside it, for {@link #option} to read
 */
public record Bundle(
    Framework framework,
    String key,
    String baseName,
    boolean found,
    boolean guessed,
    Place place,
    Map<String, String> options) {
  /** The id of its dictionary, once {@link #setting} names it. */
  public String id() {
    return isOnClassPath() ? baseName : baseName.substring(baseName.lastIndexOf('/') + 1);
  }

  /** The setting through which labels can read it. */
  public String setting() {
    return hasBaseNameForLabels() ? Settings.BUNDLES : Settings.LOCATIONS;
  }

  /** How that setting names it. */
  public String value() {
    return hasBaseNameForLabels()
        ? baseName
        : baseName.substring(0, Math.max(1, baseName.lastIndexOf('/')));
  }

  /** Whether its framework takes every text for a MessageFormat, also one with no arguments. */
  public boolean unquotesEveryText() {
    return framework == Framework.STRUTS2
        || flag("alwaysUseMessageFormat", false)
        || !flag("escape", true);
  }

  /** An option that is true or false. */
  public boolean flag(String option, boolean otherwise) {
    String value = option(option);
    return value.isEmpty() ? otherwise : Setting.isTrue(value);
  }

  /**
   * An option however it is spelt, as {@code defaultEncoding} or {@code default-encoding}; or
   * empty.
   */
  public String option(String name) {
    return options.getOrDefault(BootConfig.relaxed(name), "");
  }

  /** The path of a bundle's file, less its locale as ResourceBundle writes it and its extension. */
  public static String baseNameOf(String path) {
    return path.replaceFirst("(?:_[a-z]{2}(?:_\\w+)?|_[a-z]{3}_[A-Z]\\w+)?\\.properties$", "");
  }

  /** In the webapp, a base name reaches only below {@code WEB-INF}. */
  private boolean hasBaseNameForLabels() {
    return !baseName.startsWith("/") || baseName.startsWith("/WEB-INF/");
  }

  boolean isOnClassPath() {
    return isOnClassPath(baseName);
  }

  static boolean isOnClassPath(String baseName) {
    return !baseName.startsWith("/") && !baseName.startsWith("file:");
  }
}
