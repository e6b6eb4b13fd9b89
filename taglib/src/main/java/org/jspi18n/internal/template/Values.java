package org.jspi18n.internal.template;

import java.lang.reflect.InvocationTargetException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.Message;
import org.jspi18n.internal.format.Format;
import org.jspi18n.internal.format.JointType;
import org.jspi18n.internal.format.Numbers;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.support.Sequences;
import org.jspi18n.internal.support.Strings;

/**
 * Finds a placeholder's value and turns it into plain text. A value that throws while it is read,
 * as a lazy collection may, counts as null and is warned of.
 */
record Values(RenderContext context, Arguments arguments, JointType jointType)
    implements Supplier<ZoneId> {

  private static final Pattern INTERPOLATION = Pattern.compile("\\{\\{-?\\s*+([^{}\\s]++)\\s*+}}");

  /** The value of a variable or a path, or {@link Arguments#ABSENT}. */
  @Nullable Object find(String name, LocalizedTemplate text) {
    try {
      Object value = arguments.variable(name);
      return value == Arguments.ABSENT && name.indexOf('.') >= 0
          ? follow(name.split("\\.", -1))
          : value;
    } catch (InvocationTargetException failed) {
      warn(name, text, failed.getTargetException());
    } catch (RuntimeException failure) {
      warn(name, text, failure);
    }
    return null;
  }

  private @Nullable Object follow(String[] path) throws InvocationTargetException {
    Object value = arguments.variable(path[0]);
    for (int i = 1; i < path.length && value != null && value != Arguments.ABSENT; i++) {
      value = context.properties().read(value, path[i]);
    }
    return value;
  }

  /** What a variable's value gives when it is read in some way; null if that throws. */
  <T> @Nullable T read(String name, LocalizedTemplate text, Supplier<@Nullable T> reading) {
    try {
      return reading.get();
    } catch (RuntimeException failure) {
      warn(name, text, failure);
      return null;
    }
  }

  /**
   * Warns of a variable that a dictionary's text needs, and the page does not pass. For {@code
   * user.name} that is only if {@code user} itself is missing.
   */
  void notPassed(String name, LocalizedTemplate text) {
    String root = name.split("\\.", -1)[0];
    if (text.template().origin().syntax() == Syntax.UNTRUSTED
        || find(root, text) != Arguments.ABSENT) {
      return;
    }
    String advice = "";
    for (NamedValue each = arguments.named(); each != null; each = each.next()) {
      advice = each.name().equalsIgnoreCase(root) ? "; it passes " + each.name() : advice;
    }
    context.warn(
        text.template().place()
            + ": the text uses the variable "
            + root
            + ", which the page does not pass"
            + advice);
  }

  private void warn(String name, LocalizedTemplate text, Throwable thrown) {
    context.warn(
        text.template().place() + ": reading " + name + " threw " + thrown.getClass().getName());
  }

  /**
   * What a placeholder prints; null for a param's body, which is markup, unless a format takes it.
   */
  @Nullable String text(Node.Variable variable, @Nullable Object value, LocalizedTemplate text) {
    Format format = variable.format();
    boolean bare = variable.isBare();
    if (value instanceof String string && bare) {
      return string;
    }
    if (value == Arguments.ABSENT) {
      // In an old bundle, {uid} is far likelier an example than a variable.
      boolean example =
          variable.spelling() == Node.Spelling.BRACES
              && text.template().origin().syntax() == Syntax.BUNDLE;
      if (variable.fallback() == null && !example) {
        notPassed(variable.name(), text);
      }
      return variable.typed();
    }
    if (value == null) {
      return variable.spelling() == Node.Spelling.BUNDLE_ARGUMENT ? "null" : "";
    }
    if (value instanceof ParamBody body) {
      String html = body.toString();
      if (format != null && format.type().equals("url")) {
        return displayOne(Escape.NONE.fromHtml(html), format);
      }
      return html.isEmpty() || (!bare && Arguments.countOf(body) != null)
          ? displayOne(html, format)
          : null;
    }
    return value instanceof Message
        ? displayOne(value, format)
        : read(variable.name(), text, () -> display(value, format, text));
  }

  String display(Object value, @Nullable Format format, LocalizedTemplate text) {
    List<?> items = Sequences.itemsOf(value);
    if (items == null) {
      return displayOne(value, format);
    }
    List<String> words = new ArrayList<>(items.size());
    for (Object item : items) {
      if (item != null) {
        words.add(displayOne(item, format));
      }
    }
    return format != null && format.takesList()
        ? displayOne(words, format)
        : context.joints(text).join(words, jointType);
  }

  /**
   * The text of a value that is a message. It has only its own variables: a scope's may hold the
   * message itself.
   */
  String print(Message message, Escape escape) {
    return context.print(
        message, Arguments.NONE.in(null, arguments.timeZone()), RenderOptions.of(escape));
  }

  private String displayOne(Object given, @Nullable Format format) {
    Object value = given instanceof Message message ? print(message, Escape.NONE) : given;
    String formatted = format == null ? null : context.formats().format(format, value, this);
    if (formatted != null) {
      return formatted;
    }
    return value instanceof Number number
        ? Numbers.plain(number)
        : String.valueOf(value.toString());
  }

  /**
   * A text with its <code>{{name}}</code>s filled in. One that is nothing else gives the value
   * itself.
   */
  @Nullable Object interpolate(String typed, LocalizedTemplate text) {
    Matcher whole = INTERPOLATION.matcher(typed);
    if (whole.matches()) {
      return find(whole.group(1), text);
    }
    return Strings.replace(
        typed, INTERPOLATION, name -> keyOf(find(name.group(1), text), name.group(1), text));
  }

  /** A value as part of a term; empty if there is none. */
  String keyOf(@Nullable Object value, String name, LocalizedTemplate text) {
    return value == null || value == Arguments.ABSENT
        ? ""
        : Objects.toString(read(name, text, () -> Arguments.keyOf(value)), "");
  }

  /** The same, and before them the variables that a {@code $t} passes. */
  Values with(Map<String, String> options, LocalizedTemplate text) {
    Arguments all = arguments;
    for (Map.Entry<String, String> option : options.entrySet()) {
      Object value = interpolate(option.getValue(), text);
      all = value == Arguments.ABSENT ? all : all.with(option.getKey(), value);
    }
    return new Values(context, all, jointType);
  }

  /** The zone for a date that has none of its own. */
  @Override
  public ZoneId get() {
    ZoneId zone = arguments.timeZone().get();
    return zone != null ? zone : context.timeZone();
  }
}
