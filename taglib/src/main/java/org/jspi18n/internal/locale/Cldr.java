package org.jspi18n.internal.locale;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Lists;

/**
 * What CLDR knows about a language.
 *
 * <p>ICU is only asked about the locales it has data for. It would answer for any other from the
 * JVM's default locale, and remember the question for good.
 */
public final class Cldr {
  private static final Set<Language> LOCALES = locales();
  private static final Set<String> CODES = codes();
  private static final Set<String> REGIONS = regions();
  private static final Set<String> CODES_WITH_SCRIPTS =
      LOCALES.stream()
          .filter(locale -> !locale.script().isEmpty())
          .map(Language::code)
          .collect(Collectors.toSet());
  private static final Map<Language, Facts> FACTS = new ConcurrentHashMap<>();
  private static final BoundedCache<Language, String> OWN_NAMES = new BoundedCache<>(1024);

  private record Facts(
      ULocale locale, String script, boolean rightToLeft, @Nullable Language parent) {}

  private Cldr() {}

  /** Whether the language, script and region are all real ones, or the tag is {@code world}. */
  public static boolean isKnown(Language language) {
    return language.equals(Language.WORLD)
        || (CODES.contains(language.code())
            && (language.script().isEmpty() || scriptCode(language) != UScript.INVALID_CODE)
            && (language.region().isEmpty() || REGIONS.contains(language.region())));
  }

  static boolean isScript(String word) {
    return word.length() == 4 && UScript.getCodeFromName(word) != UScript.INVALID_CODE;
  }

  /** Whether it is a real region, in capitals. */
  public static boolean isRegion(String region) {
    return !region.isEmpty() && REGIONS.contains(region);
  }

  /** Whether CLDR can name the language of a code, as it can many that it has no data for. */
  static boolean hasName(String code) {
    return shortestCode(code).equals(code)
        && !ULocale.getDisplayLanguage(code, ULocale.ENGLISH).equals(code);
  }

  /** Whether anything is known of the language, whatever its script and region. */
  public static boolean hasHeardOf(Language language) {
    return language.equals(Language.WORLD)
        || CODES.contains(language.code())
        || (language.code().length() == 3 && hasName(language.code()));
  }

  /** {@code de} for {@code deu}. */
  static String shortestCode(String code) {
    return code.length() == 3 ? ULocale.getName(code) : code;
  }

  /** The letters that a language is written with, in both cases. */
  public static UnicodeSet letters(Language language) {
    return LocaleData.getExemplarSet(locale(language), UnicodeSet.CASE_INSENSITIVE);
  }

  /** Whether CLDR has data for just this tag. */
  public static boolean hasLocale(Language language) {
    return LOCALES.contains(language);
  }

  /** The closest of the finitely many tags that CLDR or ISO 639 names; null if there is none. */
  public static @Nullable Language nearest(Language language) {
    if (LOCALES.contains(language)) {
      return language;
    }
    String code = language.code();
    String region = language.region();
    Language plain = Language.of(code, language.script(), region);
    Language inScript = Language.of(code, language.script(), "");
    Language inRegion = Language.of(code, "", region);
    for (Language candidate : Lists.of(plain, inScript, inRegion)) {
      if (LOCALES.contains(candidate)) {
        return candidate;
      }
    }
    return CODES.contains(code) ? Language.of(code, "", "") : null;
  }

  /** The locale whose formats serve the language: English, if CLDR has nothing closer. */
  public static ULocale locale(Language language) {
    return facts(language).locale();
  }

  /** {@code rtl} or {@code ltr}. */
  public static String direction(Language language) {
    int script = language.script().isEmpty() ? UScript.INVALID_CODE : scriptCode(language);
    boolean rightToLeft =
        script == UScript.INVALID_CODE
            ? facts(language).rightToLeft()
            : UScript.isRightToLeft(script);
    return rightToLeft ? "rtl" : "ltr";
  }

  /** What a language that the application names calls itself. */
  public static String ownName(Language language) {
    return OWN_NAMES.get(language, Cldr::lookUpOwnName);
  }

  private static String lookUpOwnName(Language language) {
    return CODES.contains(language.code())
        ? ULocale.forLocale(language.withoutKeywords().toLocale()).getDisplayName(locale(language))
        : language.tag();
  }

  /** The script of a tag: its own, else the likely one where the language has several. */
  public static String script(Language language) {
    boolean implied = language.script().isEmpty() && CODES_WITH_SCRIPTS.contains(language.code());
    return implied ? facts(language).script() : language.script();
  }

  /** The parent that CLDR names where it is not the shortened tag: es-419 for es-AR. */
  static @Nullable Language parent(Language language) {
    return LOCALES.contains(language) ? facts(language).parent() : null;
  }

  private static int scriptCode(Language language) {
    return UScript.getCodeFromName(language.script());
  }

  private static Facts facts(Language language) {
    Language nearest = Optional.ofNullable(nearest(language)).orElse(Language.ENGLISH);
    Facts facts = FACTS.get(nearest);
    return facts != null ? facts : FACTS.computeIfAbsent(nearest, Cldr::lookUp);
  }

  private static Facts lookUp(Language language) {
    ULocale asked = ULocale.forLanguageTag(language.tag());
    ULocale likely = ULocale.addLikelySubtags(asked);
    if (!LOCALES.contains(language)) {
      return new Facts(ULocale.ENGLISH, likely.getScript(), asked.isRightToLeft(), null);
    }
    UResourceBundle bundle = UResourceBundle.getBundleInstance(asked);
    Language parent =
        bundle.containsKey("%%Parent") ? Language.parse(bundle.getString("%%Parent")) : null;
    boolean real = parent != null && !parent.equals(language) && !parent.code().equals("root");
    return new Facts(asked, likely.getScript(), asked.isRightToLeft(), real ? parent : null);
  }

  private static Set<Language> locales() {
    Set<Language> locales = new HashSet<>();
    for (ULocale locale : ULocale.getAvailableLocales()) {
      Language language = Language.parse(locale.toLanguageTag());
      if (language != null) {
        locales.add(Language.of(language.code(), language.script(), language.region()));
        // CLDR files zh-TW under zh-Hant-TW.
        locales.add(Language.of(language.code(), "", language.region()));
      }
    }
    // Not Set.copyOf: its linear probing is slow on the clustered hashes of short tags.
    return locales;
  }

  private static Set<String> codes() {
    return Stream.concat(Stream.of(Locale.getISOLanguages()), LOCALES.stream().map(Language::code))
        .collect(Collectors.toSet());
  }

  private static Set<String> regions() {
    return Stream.of(
            Stream.of(Locale.getISOCountries()),
            LOCALES.stream().map(Language::region),
            Stream.of("EU"))
        .flatMap(Function.identity())
        .collect(Collectors.toSet());
  }
}
