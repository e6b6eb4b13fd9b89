package org.jspi18n.tools.page;

import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Span;

/**
 * An attribute of a tag or a directive.
 *
 * @param span from its name to its closing quote
 * @param typed what stands between the quotes
 * @param value the same with the page's quoting resolved
 */
public record Attribute(String name, Span span, char quote, String typed, String value) {
  /** Whether it is known only when the page runs. */
  public boolean isComputed() {
    return isScriptlet() || !Expressions.in(value).isEmpty();
  }

  public boolean isScriptlet() {
    return (value.startsWith("<%=") && value.endsWith("%>"))
        || (value.startsWith("%=") && value.endsWith("%"));
  }

  /** The Java of a value that {@link #isScriptlet}. */
  public String scriptletCode() {
    return value.replaceAll("^<?%=|%>?$", "");
  }

  /** The value, unless it is computed. */
  public @Nullable String literal() {
    return isComputed() ? null : value.replace("\\$", "$").replace("\\#", "#");
  }
}
