package org.jspi18n.tools.migrate.label;

import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Lookup;
import org.jspi18n.tools.migrate.message.Argument;
import org.jspi18n.tools.migrate.message.BundleText;
import org.jspi18n.tools.migrate.message.Value;

/**
 * What a trial passes for one argument.
 *
 * @param literal null where the page computes it
 */
record Sample(Param.Form form, boolean wasEscaped, boolean mayBeNumber, @Nullable String literal) {
  /** A label treats this specially inside a tag of the text, where c:out did not. */
  private static final String AWKWARD = "x:a&b";

  static Sample of(Param param) {
    Value value = param.value();
    Argument.Type type = param.argument().type();
    boolean mayBeNumber =
        param.form() != Param.Form.BODY
            && !param.wasEscaped()
            && (type == Argument.Type.OBJECT || type == Argument.Type.LIST);
    return new Sample(
        param.form(), param.wasEscaped(), mayBeNumber, value == null ? null : value.literal());
  }

  Object forOldTag(BundleText text, int index, long number) {
    Object value = value(text, index, number);
    return wasEscaped ? Value.escapeHtml(value.toString()) : value;
  }

  Object forLabel(BundleText text, int index, long number) {
    Object value = value(text, index, number);
    return form == Param.Form.BODY ? Lookup.body(value.toString()) : value;
  }

  private Object value(BundleText text, int index, long number) {
    if (literal != null) {
      return literal;
    }
    if (mayBeNumber && text.formats(index)) {
      return number;
    }
    return wasEscaped ? AWKWARD : "value" + index;
  }
}
