package org.jspi18n.tag;

import jakarta.servlet.jsp.JspTagException;
import jakarta.servlet.jsp.PageContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Options;
import org.jspi18n.internal.support.Sequences;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.CompiledTemplate;

/** Checks the attributes that take only some values. Empty means absent, as EL makes it of null. */
final class Attributes {
  private static final Pattern ELEMENT_NAME = Pattern.compile("[a-zA-Z][a-zA-Z0-9-]*+");

  /** Where {@code var} is stored. */
  enum VarScope {
    PAGE,
    REQUEST,
    SESSION,
    APPLICATION;

    int constant() {
      return switch (this) {
        case PAGE -> PageContext.PAGE_SCOPE;
        case REQUEST -> PageContext.REQUEST_SCOPE;
        case SESSION -> PageContext.SESSION_SCOPE;
        case APPLICATION -> PageContext.APPLICATION_SCOPE;
      };
    }
  }

  private Attributes() {}

  static <E extends Enum<E>> E oneOf(String name, String word, E absent) {
    return word.isEmpty()
        ? absent
        : Options.choose(name, word, absent.getDeclaringClass().getEnumConstants());
  }

  static String orEmpty(@Nullable Object value) {
    return value == null ? "" : Strings.strip(value.toString());
  }

  /** Tags separated by commas, from those, a Locale, or a list of either. */
  static String languages(@Nullable Object value) {
    List<?> items = Sequences.itemsOf(value);
    return items == null
        ? orEmpty(tagOf(value))
        : items.stream().map(Attributes::languages).collect(Collectors.joining(","));
  }

  private static @Nullable Object tagOf(@Nullable Object value) {
    return value instanceof Locale ? Language.from(value) : value;
  }

  static int part(String number) {
    if (!number.matches("\\d{0,9}")) {
      throw new IllegalArgumentException(
          "part takes a whole number from 0, not " + Warnings.quote(number));
    }
    return number.isEmpty() ? CompiledTemplate.WHOLE : Integer.parseInt(number);
  }

  /**
   * The wrapper's element, or empty for none. A script or a style is refused, since escaping for
   * HTML would not make a value safe in one.
   */
  static String wrapper(String tagName, String className) {
    if (tagName.isEmpty()) {
      return className.isEmpty() ? "" : "span";
    }
    if (!ELEMENT_NAME.matcher(tagName).matches() || tagName.matches("(?i)script|style")) {
      throw new IllegalArgumentException(
          "tagName takes an element's name such as h2, but for script and style, not "
              + Warnings.quote(tagName));
    }
    return tagName;
  }

  static JspTagException error(String tag, Exception cause) {
    return new JspTagException("<i18n:" + tag + ">: " + cause.getMessage(), cause);
  }
}
