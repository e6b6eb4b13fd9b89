package org.jspi18n.tools.exchange.unit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Wording;

/**
 * What a term's source and translation were when it was sent out. It travels with the term, so that
 * an import can tell what has changed meanwhile.
 *
 * @param source the start of its fingerprint, as is the translation's
 */
public record Stamp(Language language, String source, String translation) {
  private static final int LENGTH = 8;
  private static final String NONE = "new";
  private static final Pattern WRITTEN =
      Pattern.compile("i18n1:([\\w-]{2,80}):(\\p{XDigit}{8}):(\\p{XDigit}{8}|" + NONE + ")");

  static Stamp of(Language language, Translation source, @Nullable Translation translation) {
    return new Stamp(language, startOf(source), translation == null ? NONE : startOf(translation));
  }

  private static String startOf(Translation translation) {
    return Wording.of(translation).fingerprint().substring(0, LENGTH);
  }

  /** Whether this is the translation that was sent out. */
  public boolean wasSent(Wording returned) {
    return returned.fingerprint().startsWith(translation);
  }

  /** The first that stands in a text; or null. */
  public static @Nullable Stamp in(String text) {
    if (!text.contains("i18n1:")) {
      return null;
    }
    Matcher stamp = WRITTEN.matcher(text);
    Language language = stamp.find() ? Language.parse(stamp.group(1)) : null;
    return language == null ? null : new Stamp(language, stamp.group(2), stamp.group(3));
  }

  @Override
  public String toString() {
    return "i18n1:" + language + ":" + source + ":" + translation;
  }
}
