package org.jspi18n.tools.exchange.unit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.usage.Use;

/**
 * A place where a page prints a text.
 *
 * @param role such as {@code button}; empty if it is not known
 * @param tag null for a call in EL
 * @param quotes finds those that would end the attribute or the string in which it is printed
 *     unescaped; null if there is none
 */
record Occurrence(Use use, String role, @Nullable Tag tag, @Nullable Pattern quotes) {
  /** What the page passes, by variable. */
  Map<String, String> values() {
    if (tag == null) {
      return Map.of();
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (Attribute attribute : tag.attributes()) {
      String name = attribute.name();
      if (use.supply().names().contains(name) || name.matches("args|arguments|values")) {
        values.put(name.replaceFirst("^(?:arg|text)(\\d+)$", "{$1}"), attribute.value());
      }
    }
    int number = 0;
    for (Tag param : tag.children()) {
      if (param.name().matches("param|argument")) {
        Attribute value = param.attribute("value");
        String name = param.literal("name");
        values.put(
            name != null ? name : "{" + number++ + "}",
            value != null ? value.value() : param.body().of(use.page().text()));
      }
    }
    return values;
  }
}
