package org.jspi18n.internal.locale;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Options;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.support.Warnings;

/**
 * A well-formed language tag in one canonical spelling.
 *
 * <p>It is not a {@link Locale}, because the JDK and ICU remember every locale they are asked to
 * make, and a tag may come from a visitor.
 */
public final class Language {
  /** The pseudo-language of texts that hold for every language. */
  public static final Language WORLD = new Language("world", "world", "", "");

  public static final Language ENGLISH = new Language("en", "en", "", "");

  private static final int MAX_LENGTH = 80;
  private static final int MAX_LIST = 256;
  private static final Pattern WELL_FORMED =
      Pattern.compile(
          "([a-z]{2,3}(?:-[a-z]{3}){0,3}|[a-z]{4,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|[0-9]{3}))?"
              + "((?:-(?:[a-z0-9]{5,8}|[0-9][a-z0-9]{3}))*(?:-[0-9a-wyz](?:-[a-z0-9]{2,8})+)*"
              + "(?:-x(?:-[a-z0-9]{1,8})+)?)");
  private static final Pattern PRIVATE_USE = Pattern.compile("x(?:-[a-z0-9]{1,8})+");

  /** As {@link Locale#toString} spells a variant, which may be any word. */
  private static final Pattern JAVA_VARIANT =
      Pattern.compile("([a-z]{2,3})_([A-Z]{2}|[0-9]{3}|)_([a-zA-Z0-9][\\w-]*)");

  private static final Pattern LONG_WORD = Pattern.compile("([a-zA-Z0-9]{8})(?=[a-zA-Z0-9])");

  /** The Unicode extension, unless it stands in the private part. */
  private static final Pattern KEYWORDS =
      Pattern.compile("^((?:-(?!x-)[a-z0-9]+)*?)(-u(?:-[a-z0-9]{2,8})+)(?![a-z0-9])");

  private final String tag;
  private final String code;
  private final String script;
  private final String region;

  /** The variant as Java was given it, since a bundle's name has it in that letter case. */
  private final String javaVariant;

  /** Each request asks for it. Racing threads would make the same. */
  private @Nullable Locale locale;

  private Language(String tag, String code, String script, String region) {
    this(tag, code, script, region, "");
  }

  private Language(String tag, String code, String script, String region, String javaVariant) {
    this.javaVariant = javaVariant;
    this.tag = tag;
    this.code = code;
    this.script = script;
    this.region = region;
  }

  /** The language of a tag in any letter case, with {@code -} or {@code _}; null if malformed. */
  public static @Nullable Language parse(@Nullable String text) {
    if (text == null || text.length() > MAX_LENGTH) {
      return null;
    }
    String lower = Strings.strip(text).replace('_', '-').toLowerCase(Locale.ROOT);
    if (lower.equals("sh") || lower.startsWith("sh-")) {
      return parseInFull(
          lower.replaceFirst("^sh(?=-(latn|cyrl))", "sr").replaceFirst("^sh", "sr-latn"));
    }
    // Nearly every tag of every request is like "en" or "en-us".
    if (isTwoLetters(lower, 0)
        && (lower.length() == 2
            || (lower.length() == 5 && lower.charAt(2) == '-' && isTwoLetters(lower, 3)))) {
      String code = lower.substring(0, 2);
      return of(
          currentCode(code),
          "",
          lower.length() == 2 ? "" : lower.substring(3).toUpperCase(Locale.ROOT));
    }
    Language language = parseInFull(lower);
    Matcher java = language == null ? JAVA_VARIANT.matcher(Strings.strip(text)) : null;
    return java != null && java.matches()
        ? of(currentCode(java.group(1)), "", java.group(2)).withJavaVariant(java.group(3))
        : language;
  }

  /**
   * A variant that no tag can hold is put where {@link Locale#toLanguageTag} puts it. That drops a
   * word of more than eight letters, which is cut up here: es-ES-x-lvariant-traditio-nal.
   */
  private @Nullable Language withJavaVariant(String variant) {
    String words = LONG_WORD.matcher(variant).replaceAll("$1-");
    Language language = parse(tag + "-x-lvariant-" + words);
    return language == null ? null : language.spelling(variant);
  }

  /** The same language, whose {@link Locale} has the variant in this letter case. */
  Language spelling(String variant) {
    boolean onlyVariant = script.isEmpty() && !tag.matches(".*-(?!x-lvariant).-.*");
    return onlyVariant && hasVariant() ? new Language(tag, code, script, region, variant) : this;
  }

  static boolean fitsInTag(String variant) {
    return !LONG_WORD.matcher(variant).find();
  }

  private static String currentCode(String code) {
    return switch (code) {
      case "iw" -> "he";
      case "in" -> "id";
      case "ji" -> "yi";
      case "no" -> "nb";
      default -> code;
    };
  }

  private static boolean isTwoLetters(String text, int start) {
    return text.length() >= start + 2
        && isLetter(text.charAt(start))
        && isLetter(text.charAt(start + 1));
  }

  private static boolean isLetter(char c) {
    return c >= 'a' && c <= 'z';
  }

  private static @Nullable Language parseInFull(String lower) {
    Matcher parts = WELL_FORMED.matcher(lower);
    if (!parts.matches()) {
      return PRIVATE_USE.matcher(lower).matches() ? new Language(lower, lower, "", "") : null;
    }
    String code = currentCode(parts.group(1));
    if (code.equals("und")) {
      return null;
    }
    String script = parts.group(2) == null ? "" : capitalized(parts.group(2));
    String region = parts.group(3) == null ? "" : parts.group(3).toUpperCase(Locale.ROOT);
    return new Language(join(code, script, region) + parts.group(4), code, script, region);
  }

  /** The language of a {@link Locale} or a tag; null if there is none or it is malformed. */
  public static @Nullable Language from(@Nullable Object value) {
    if (value instanceof Locale locale) {
      Language language = parse(locale.toLanguageTag());
      String variant = locale.getVariant();
      if (language == null) {
        // new Locale("pt_BR") is a common slip, and has no language tag.
        return parse(locale.toString());
      }
      if (variant.isEmpty()) {
        return language;
      }
      Language whole =
          fitsInTag(variant)
              ? language.spelling(variant)
              : of(language.code, language.script, language.region).withJavaVariant(variant);
      if (whole == null || !whole.hasVariant()) {
        return language;
      }
      whole.locale = locale;
      return whole;
    }
    return value == null ? null : parse(value.toString());
  }

  /**
   * The language of a tag that a developer wrote.
   *
   * @throws IllegalArgumentException naming the option, if the tag is malformed
   */
  public static Language require(String option, String tag) {
    Language language = parse(tag);
    if (language == null) {
      throw new IllegalArgumentException(
          option + " takes language tags such as pt-BR, not " + Warnings.quote(tag));
    }
    return language;
  }

  /** The tags of an attribute. A malformed one may be a visitor's, so it is only warned of. */
  public static List<Language> parseList(String attribute, String tags, Warnings warnings) {
    List<Language> languages = new ArrayList<>();
    for (String tag : Options.split(tags)) {
      Language language = parse(tag);
      if (language == null) {
        warnings.warn(
            attribute + " takes language tags such as pt-BR; passed over: " + Warnings.quote(tag));
      } else if (languages.size() < MAX_LIST) {
        languages.add(language);
      }
    }
    return Lists.copyOf(languages);
  }

  static Language of(String code, String script, String region) {
    return new Language(join(code, script, region), code, script, region);
  }

  static String join(String code, String script, String region) {
    String start = script.isEmpty() ? code : code + "-" + script;
    return region.isEmpty() ? start : start + "-" + region;
  }

  private static String capitalized(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  public String tag() {
    return tag;
  }

  /** The bare language: {@code pt} of {@code pt-BR}. */
  public String code() {
    return code;
  }

  /** The script, or empty. */
  public String script() {
    return script;
  }

  /** The region, or empty. */
  public String region() {
    return region;
  }

  /** Whether anything follows the script and the region, as in {@code ca-valencia}. */
  public boolean hasVariant() {
    return tag.length() > code.length() + lengthWithHyphen(script) + lengthWithHyphen(region);
  }

  private static int lengthWithHyphen(String subtag) {
    return subtag.isEmpty() ? 0 : subtag.length() + 1;
  }

  /** What follows the script and the region, with its hyphen; or empty. */
  String variant() {
    return tag.substring(join(code, script, region).length());
  }

  /** Its Unicode extension, such as {@code -u-nu-latn}; or empty. */
  String keywords() {
    Matcher keywords = KEYWORDS.matcher(variant());
    return keywords.find() ? keywords.group(2) : "";
  }

  /** The same without its Unicode extension, which changes formats and no text. */
  public Language withoutKeywords() {
    String rest = hasVariant() ? KEYWORDS.matcher(variant()).replaceFirst("$1") : "";
    return rest.equals(variant())
        ? this
        : new Language(join(code, script, region) + rest, code, script, region);
  }

  /** The same with the variant and extensions of another form of this language, if it has any. */
  public Language withVariantOf(Language other) {
    return other.code.equals(code) && other.hasVariant() && !other.variant().equals(variant())
        ? new Language(
            join(code, script, region) + other.variant(),
            code,
            script,
            region,
            script.isEmpty() ? other.javaVariant : "")
        : this;
  }

  /** Only for languages that the application or CLDR names: the JDK caches the result. */
  public Locale toLocale() {
    Locale made = locale;
    if (made == null) {
      made =
          javaVariant.isEmpty()
              ? Locale.forLanguageTag(tag)
              : new Locale(code, region, javaVariant);
      locale = made;
    }
    return made;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Language language && tag.equals(language.tag);
  }

  @Override
  public int hashCode() {
    return tag.hashCode();
  }

  @Override
  public String toString() {
    return tag;
  }
}
