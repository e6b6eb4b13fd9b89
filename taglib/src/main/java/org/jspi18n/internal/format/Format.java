package org.jspi18n.internal.format;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Strings;

/**
 * How a placeholder asks for its value to be written.
 *
 * @param type such as {@code number} or {@code date}; empty for a bare MessageFormat argument
 * @param style such as {@code long}, {@code EUR} or {@code ::yMMM}; may be empty
 * @param jdk whether to print as {@code java.text.MessageFormat} does, and not by ICU
 */
public record Format(String type, String style, boolean jdk) {
  /** A bare argument in an ICU message. */
  public static final Format BARE = new Format("", "", false);

  /** A bare argument in a bundle. */
  public static final Format BARE_JDK = new Format("", "", true);

  public static final Format NUMBER = new Format("number", "", false);

  /**
   * A format that is known to work.
   *
   * @throws IllegalArgumentException with the cause, if it does not
   */
  public static Format checked(String type, String style, boolean jdk) {
    Format format = new Format(Strings.strip(type).toLowerCase(Locale.ROOT), style, jdk);
    Formats.of(Language.ENGLISH).formatter(format);
    return format;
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
