package org.jspi18n.internal.resolve;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.PropertyReader;

/** The variables of a scope, and of the scopes around it. */
public record ScopeVariables(Map<String, @Nullable Object> own, @Nullable ScopeVariables outer) {
  @Nullable Object find(String name) {
    Object value = PropertyReader.entry(own, name);
    return value != Arguments.ABSENT || outer == null ? value : outer.find(name);
  }

  void copyTo(Map<String, @Nullable Object> all) {
    if (outer != null) {
      outer.copyTo(all);
    }
    all.putAll(own);
  }
}
