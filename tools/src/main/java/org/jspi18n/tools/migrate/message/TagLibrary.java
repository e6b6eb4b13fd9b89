package org.jspi18n.tools.migrate.message;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Framework;

/** The rules of one library's message tag. To convert another library, implement this. */
public interface TagLibrary {
  /** How JSTL marks a missing key, as {@code i18n.missing} spells it. */
  String QUESTION_MARKS = "???{term}???";

  Framework framework();

  /** The attributes that {@link #read} understands. A tag with any other is left. */
  Set<String> attributes();

  OldMessage read(Page page, Tag tag) throws UnsafeException;

  /**
   * What the tag prints for a text, before any escaping.
   *
   * @throws IllegalArgumentException if it fails the page
   * @throws Unsafe if that cannot be told from the text
   */
  String format(BundleText text, List<Object> arguments, Locale locale) throws UnsafeException;

  /** What the tag prints for a missing key, as {@code i18n.missing} spells it; null if it fails. */
  @Nullable String missing(List<Bundle> bundles);

  /** How it reads a bundle's files; null for ResourceBundle's way. */
  default @Nullable Charset charsetOf(Bundle bundle) {
    return null;
  }

  /** The text that it takes from one bundle; or null. */
  default @Nullable BundleText find(BundleTexts bundle, String key, String language) {
    return bundle.find(key, language);
  }

  /** The {@code i18n.defaultLang} that stands for its own last resort; or null. */
  default @Nullable String defaultLanguage() {
    return null;
  }

  /** Whether the tag prints its body, before the message. */
  default boolean printsBody() {
    return false;
  }

  /** Whether a label may print the lone apostrophes that the tag lost. */
  default boolean allowsRepairs() {
    return false;
  }

  /** Tidies up after all messages were converted or left, and says what else will differ. */
  void finish(Outcome outcome) throws IOException;

  /** An attribute that is true or false. */
  static boolean flag(Tag tag, String attribute) throws UnsafeException {
    if (tag.has(attribute) && tag.literal(attribute) == null) {
      throw new UnsafeException("its " + attribute + " is computed");
    }
    return Boolean.parseBoolean(tag.literal(attribute));
  }
}
