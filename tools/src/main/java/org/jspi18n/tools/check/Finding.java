package org.jspi18n.tools.check;

import java.util.Map;
import org.jspi18n.internal.template.Template;

/**
 * One fault.
 *
 * @param group what a long list of its kind is summed up by: a file, or a language
 */
record Finding(Kind kind, String file, int line, String message, String group) {
  Finding(Kind kind, String file, int line, String message) {
    this(kind, file, line, message, "in " + file);
  }

  static Finding at(Kind kind, Template text, String message) {
    return new Finding(kind, text.origin().name(), text.line(), message);
  }

  /** The same with the library's names for files replaced by the report's. */
  Finding renamed(Map<String, String> names) {
    String name = names.getOrDefault(file, file);
    String text = message;
    if (kind == Kind.DUPLICATE_TERM) {
      for (Map.Entry<String, String> each : names.entrySet()) {
        text = text.replace(" " + each.getKey() + ":", " " + each.getValue() + ":");
      }
    }
    return new Finding(kind, name, Math.max(1, line), text, group.replace(file, name));
  }
}
