package org.jspi18n.internal.load.name;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspi18n.internal.locale.LanguageName;

/** Notices a language that a path names in words, and that is therefore not taken for one. */
public final class LanguageWords {
  private static final Set<String> ENGLISH_NAMES =
      Arrays.stream(Locale.getISOLanguages())
          .map(code -> Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH))
          .map(name -> name.toLowerCase(Locale.ROOT))
          .collect(Collectors.toSet());
  private static final Pattern WORD = Pattern.compile("\\p{Lu}?\\p{Ll}++");
  private static final Pattern JOINED_CODE = Pattern.compile("[a-z]([A-Z][a-zA-Z])\\.\\w+$");

  private LanguageWords() {}

  /** As in {@code german.json}, {@code French/shop.json} or {@code MessagesDe.properties}. */
  public static boolean areIn(String path) {
    for (Matcher word = WORD.matcher(path); word.find(); ) {
      if (ENGLISH_NAMES.contains(word.group().toLowerCase(Locale.ROOT))) {
        return true;
      }
    }
    Matcher joined = JOINED_CODE.matcher(path);
    LanguageName name = joined.find() ? LanguageName.parse(joined.group(1)) : null;
    return name != null && name.isUnmistakable();
  }
}
