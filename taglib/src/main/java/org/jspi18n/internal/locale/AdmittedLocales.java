package org.jspi18n.internal.locale;

import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.ULocale;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Logging;
import org.jspi18n.internal.support.Sets;

/**
 * Decides how much of a tag's variant and extensions the JDK and ICU are shown. Both remember each
 * locale for good, and a page may pass on a tag that a visitor has made up. So only the keywords
 * that change a format are kept, and only so many different locales are let through.
 */
public final class AdmittedLocales {
  private static final Pattern KEYWORD =
      Pattern.compile("-([a-z]{2})-([a-z0-9]{3,8}(?:-[a-z0-9]{3,8})*)");

  // Apart, so that made-up variants cannot crowd out the keywords.
  private static final Quota WITH_KEYWORDS = new Quota("Unicode extensions");
  private static final Quota WITH_VARIANTS = new Quota("variants");

  /** Loaded only when a tag has a keyword. */
  private static final class Known {
    static final Set<String> NUMBERS = Sets.of(NumberingSystem.getAvailableNames());
    static final Set<String> CALENDARS =
        Stream.of(Calendar.getKeywordValuesForLocale("calendar", ULocale.ROOT, false))
            .map(name -> ULocale.toUnicodeLocaleType("ca", name))
            .collect(Collectors.toSet());
    static final Set<String> CURRENCIES =
        java.util.Currency.getAvailableCurrencies().stream()
            .map(currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
  }

  private AdmittedLocales() {}

  /** The locale whose formats serve the language, in the calendar and digits that it asks for. */
  public static ULocale forFormats(Language language) {
    ULocale plain = Cldr.locale(language);
    String keywords = keywordsOf(language);
    Language extended =
        keywords.isEmpty() ? null : Language.parse(plain.toLanguageTag() + keywords);
    return extended != null && WITH_KEYWORDS.admits(extended)
        ? ULocale.forLanguageTag(extended.tag())
        : plain;
  }

  /** As {@link Cldr#nearest}, but with the variant and the keywords. It may become a Locale. */
  public static @Nullable Language nearest(Language language) {
    Language plain = Cldr.nearest(language);
    if (plain == null || !language.hasVariant()) {
      return plain;
    }
    Language whole = plain.withVariantOf(language);
    if (language.withoutKeywords().hasVariant() && WITH_VARIANTS.admits(whole)) {
      return whole.equals(language) ? language : whole;
    }
    Language extended = Language.parse(plain.tag() + keywordsOf(language));
    return extended != null && extended.hasVariant() && WITH_KEYWORDS.admits(extended)
        ? extended
        : plain;
  }

  /** An extension such as {@code -u-nu-latn} with those that are known; or empty. */
  private static String keywordsOf(Language language) {
    if (!language.hasVariant()) {
      return "";
    }
    Map<String, String> known = new TreeMap<>();
    for (Matcher keyword = KEYWORD.matcher(language.keywords()); keyword.find(); ) {
      if (isKnown(keyword.group(1), keyword.group(2))) {
        known.putIfAbsent(keyword.group(1), keyword.group());
      }
    }
    // The one variant that has formats of its own.
    if (language.variant().startsWith("-posix")) {
      known.put("va", "-va-posix");
    }
    return known.isEmpty() ? "" : "-u" + String.join("", known.values());
  }

  private static boolean isKnown(String key, String value) {
    return switch (key) {
      case "ca" -> Known.CALENDARS.contains(value);
      case "cf" -> value.equals("account");
      case "cu" -> Known.CURRENCIES.contains(value);
      case "fw" -> value.matches("sun|mon|tue|wed|thu|fri|sat");
      case "hc" -> value.matches("h11|h12|h23|h24");
      case "nu" -> Known.NUMBERS.contains(value) || value.matches("native|traditio|finance");
      case "rg" ->
          value.matches("..zzzz") && Cldr.isRegion(value.substring(0, 2).toUpperCase(Locale.ROOT));
      case "va" -> value.equals("posix");
      default -> false;
    };
  }

  /** Lets the first so many through, and those again at any time. */
  private static final class Quota {
    private static final int SIZE = 1024;

    private final Set<Language> admitted = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean warned = new AtomicBoolean();
    private final String subject;

    Quota(String subject) {
      this.subject = subject;
    }

    boolean admits(Language language) {
      if (admitted.size() < SIZE) {
        admitted.add(language);
      }
      boolean admits = admitted.contains(language);
      if (!admits && warned.compareAndSet(false, true)) {
        Logging.warn(
            SIZE
                + " locales with "
                + subject
                + " have been used. Any other, such as "
                + language
                + ", now counts as its plain language and region. Does a page pass on a visitor's tag?");
      }
      return admits;
    }
  }
}
