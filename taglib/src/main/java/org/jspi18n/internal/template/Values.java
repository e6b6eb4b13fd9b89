package org.jspi18n.internal.template;

import java.lang.reflect.InvocationTargetException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.Format;
import org.jspi18n.internal.format.Numbers;
import org.jspi18n.internal.support.Sequences;

/** Finds a placeholder's value and turns it into plain text. */
record Values(RenderContext context, Arguments arguments) implements Supplier<ZoneId> {
  /** The value of a variable or a path, or {@link Arguments#ABSENT}. */
  @Nullable Object find(String name, LocalizedTemplate localized) {
    Object value = arguments.variable(name);
    int dot = value == Arguments.ABSENT ? name.indexOf('.') : -1;
    if (dot < 0) {
      return value;
    }
    value = arguments.variable(name.substring(0, dot));
    try {
      for (String step : name.substring(dot + 1).split("\\.", -1)) {
        if (value == null || value == Arguments.ABSENT) {
          break;
        }
        value = context.properties().read(value, step);
      }
      return value;
    } catch (InvocationTargetException failed) {
      String thrown = String.valueOf(failed.getTargetException().getClass().getName());
      context.warn(localized.text().place() + ": reading " + name + " threw " + thrown);
      return null;
    }
  }

  String display(Object value, @Nullable Format format, LocalizedTemplate localized) {
    List<?> items =
        value instanceof String || value instanceof Number || value instanceof Date
            ? null
            : Sequences.itemsOf(value);
    if (items == null) {
      return displayOne(value, format);
    }
    List<String> words = new ArrayList<>(items.size());
    for (Object item : items) {
      if (item != null) {
        words.add(displayOne(item, format));
      }
    }
    return context.joints(localized).join(words, arguments.jointType());
  }

  /** A param's body in a number format, or null if it is no number and prints as it is. */
  @Nullable String displayNumeric(ParamBody body, Format format) {
    boolean numeric = !format.type().isEmpty() && Arguments.countOf(body) != null;
    return numeric ? displayOne(body.toString(), format) : null;
  }

  private String displayOne(Object value, @Nullable Format format) {
    String formatted = format == null ? null : context.formats().format(format, value, this);
    if (formatted != null) {
      return formatted;
    }
    return value instanceof Number number
        ? Numbers.plain(number)
        : String.valueOf(value.toString());
  }

  /** The zone for a date that has none of its own. */
  @Override
  public ZoneId get() {
    ZoneId zone = arguments.timeZone();
    return zone != null ? zone : context.timeZone();
  }
}
