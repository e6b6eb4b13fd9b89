package org.jspi18n.internal.format;

import java.time.ZoneOffset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.support.Warnings;

/**
 * How a placeholder asks for its value to be written.
 *
 * @param type such as {@code number} or {@code date}; empty for a bare MessageFormat argument
 * @param style such as {@code long}, {@code EUR} or {@code ::yMMM}; may be empty
 * @param jdk whether to print as {@code java.text.MessageFormat} does, and not by ICU
 */
public record Format(String type, String style, boolean jdk) {
  static final String SKELETON = "::";

  /**
   * The type of a format that is written as in i18next. Its style is all of it: {@code
   * currency(EUR)}.
   */
  public static final String I18NEXT = "i18next";

  /** A bare argument in an ICU message. */
  public static final Format BARE = new Format("", "", false);

  /** A bare argument in a bundle. */
  public static final Format BARE_JDK = new Format("", "", true);

  /** The {@code #} of an ICU message. */
  public static final Format NUMBER = new Format("number", asInIcuMessage(""), false);

  /**
   * A number style as ICU's MessageFormat has it, which groups 1.000 even where CLDR writes 1000.
   */
  public static String asInIcuMessage(String style) {
    return switch (Strings.strip(style).toLowerCase(Locale.ROOT)) {
      case "" -> "::.### group-on-aligned";
      case "integer" -> "::precision-integer group-on-aligned";
      case "percent" -> "::precision-integer percent scale/100 group-on-aligned";
      default -> style;
    };
  }

  /**
   * A format that is known to work.
   *
   * @throws IllegalArgumentException with the cause, if it does not
   */
  public static Format checked(String type, String style, boolean jdk) {
    String name = Strings.strip(type).toLowerCase(Locale.ROOT);
    Format format = new Format(name, style, jdk && !name.equals("url"));
    try {
      // ICU finds some faults only when it formats.
      Formats.of(Language.ENGLISH).formatter(format).format(1, () -> ZoneOffset.UTC);
    } catch (IllegalArgumentException refusal) {
      throw refusal;
    } catch (RuntimeException | AssertionError failure) {
      throw new IllegalArgumentException("there is no style " + Warnings.quote(style), failure);
    }
    return format;
  }

  /** Whether it joins a list itself, where any other is applied to each item. */
  public boolean takesList() {
    return type.equals(I18NEXT) && style.regionMatches(true, 0, "list", 0, 4);
  }

  // Written out: on Java 17 a record's own equals and hashCode pin its class loader.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Format that
        && jdk == that.jdk
        && type.equals(that.type)
        && style.equals(that.style);
  }

  @Override
  public int hashCode() {
    return 31 * type.hashCode() + style.hashCode();
  }
}
