package org.jspi18n.internal.location;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kinds of dictionary file. */
public enum FileType {
  JSON,
  YAML,
  PROPERTIES;

  /** Hidden files and folders, and what editors and merge tools leave behind. */
  private static final Pattern PASSED_OVER =
      Pattern.compile("(?:^|/)[.#~]|(?:~|\\.bak|\\.orig)\\.\\w+$");

  /** The type of a file below a location; null if it is to be passed over. */
  public static @Nullable FileType of(String relativePath) {
    String path = relativePath.toLowerCase(Locale.ROOT);
    FileType type =
        switch (path.substring(Math.max(0, path.lastIndexOf('.')))) {
          case ".json" -> JSON;
          case ".yml", ".yaml" -> YAML;
          case ".properties" -> PROPERTIES;
          default -> null;
        };
    return type == null || PASSED_OVER.matcher(path).find() ? null : type;
  }
}
