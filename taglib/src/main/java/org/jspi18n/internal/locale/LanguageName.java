package org.jspi18n.internal.locale;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Sets;

/**
 * A language as people write it in the name of a file or in a key: as a tag, or in the way of Java
 * ({@code no_NO_NY}), gettext ({@code sr@latin}) or Android ({@code pt-rBR}).
 *
 * @param word whether its code is also an everyday word, as {@code in} is in {@code sign-in}
 */
public record LanguageName(Language language, Certainty certainty, boolean word) {
  /** How sure it is, from the spelling alone, that a language is meant. */
  public enum Certainty {
    /** {@code fr}, {@code pt_br}, {@code en-UK}, {@code de@informal}. */
    CERTAIN,
    /** A rare language or pairing: {@code kaa}, {@code en_eu}. */
    LIKELY,
    /** Only well-formed: {@code hrx}, {@code de_berlin}, {@code my_orders}. */
    POSSIBLE
  }

  private static final Pattern SHAPE =
      Pattern.compile("[a-zA-Z]{2,3}(?:[-_@][-_@#a-zA-Z0-9]{1,40})?");
  private static final Pattern REGION = Pattern.compile("[a-zA-Z]{2}|[0-9]{3}");
  private static final Pattern JOINED_REGION = Pattern.compile("^([a-z]{2})(?:-r)?([A-Z]{2})$");
  private static final Pattern KNOWN_VARIANT =
      Pattern.compile("(?i)(?:in)?formal|valencia|tarask|x_.+");

  private static final Set<String> WORDS =
      words(
          "am an as be co cv he hi hr id in is it ms my no or os sh so to ts world"
              + " ace alt arc ban bar bin bug cad car cop del den fan fat fit got hit jam lag mad mag man men"
              + " mic mul non pal pro rap rom sad sat see sel ses sid sms str tok war was zen");

  /** Language codes too, but in a file's name they mark a copy or a part of the application. */
  private static final Set<String> NEVER =
      words("all api app bak def dev ext gui min new old qqq src tmp web");

  /** The language that a name spells; null if it spells none. */
  public static @Nullable LanguageName parse(String typed) {
    if (typed.equalsIgnoreCase(Language.WORLD.tag())) {
      return new LanguageName(Language.WORLD, Certainty.CERTAIN, true);
    }
    String spelled = respelled(typed);
    if (!SHAPE.matcher(spelled).matches()) {
      return null;
    }
    Deque<String> parts = new ArrayDeque<>(Arrays.asList(spelled.split("[-_@#]+", 0)));
    String code = parts.remove().toLowerCase(Locale.ROOT);
    String script = take(parts, Cldr::isScript);
    String region = take(parts, part -> REGION.matcher(part).matches());
    // Locale.toString puts the script last.
    script = script.isEmpty() ? take(parts, part -> part.matches("Latn|Cyrl|Han[st]")) : script;
    String variant = String.join("_", parts);
    Language plain = Language.parse(Language.join(Cldr.shortestCode(code), script, region));
    Language language = plain == null || variant.isEmpty() ? plain : withVariant(plain, variant);
    if (plain == null || language == null || NEVER.contains(code) || NEVER.contains(variant)) {
      return null;
    }
    boolean word = WORDS.contains(code);
    // In shop_en_US_validation the last word is hardly a variant. In shop_es_ES_Traditional it is.
    boolean topic = !Language.fitsInTag(variant) && !Character.isUpperCase(variant.charAt(0));
    boolean loose = topic || (!isCapitals(region) && !isKnownVariant(variant, typed));
    Certainty ofRest = loose ? Certainty.POSSIBLE : certaintyOf(plain, script, region, word);
    return new LanguageName(
        language, Collections.max(Lists.of(certaintyOf(code, word), ofRest)), word);
  }

  private static String take(Deque<String> parts, Predicate<String> test) {
    return !parts.isEmpty() && test.test(parts.element()) ? parts.remove() : "";
  }

  private static boolean isKnownVariant(String variant, String typed) {
    return variant.isEmpty() || typed.contains("@") || KNOWN_VARIANT.matcher(variant).matches();
  }

  /** Rewrites the conventions that are not made of a code, a script, a region and a variant. */
  private static String respelled(String typed) {
    Matcher joined = JOINED_REGION.matcher(typed);
    if (joined.matches() && Cldr.hasLocale(Language.of(joined.group(1), "", joined.group(2)))) {
      return joined.group(1) + "-" + joined.group(2);
    }
    return switch (typed.toLowerCase(Locale.ROOT).replace('_', '-')) {
      case "eng" -> "en";
      case "zh-yue" -> "yue";
      case "no-no-ny" -> "nn-NO";
      case "sr-el", "sr-latin" -> "sr-Latn";
      case "sr-ec" -> "sr-Cyrl";
      default ->
          typed.contains("@")
              ? typed
                  .replaceFirst("^([a-z]+)(.*)@(?i:latin|latn)$", "$1-Latn$2")
                  .replaceFirst("^([a-z]+)(.*)@(?i:cyrillic|cyrl)$", "$1-Cyrl$2")
              : typed;
    };
  }

  /** A variant that no tag can hold, as in {@code en_US_WIN}, is spelled as a Locale spells it. */
  private static @Nullable Language withVariant(Language plain, String variant) {
    Language language = Language.parse(plain + "-" + variant);
    if (language == null || !language.script().equals(plain.script())) {
      language = Language.from(new Locale(plain.code(), plain.region(), variant));
    }
    return language == null || plain.equals(language) ? null : language.spelling(variant);
  }

  private static Certainty certaintyOf(String code, boolean word) {
    Language language = Language.parse(code);
    if (language != null && Cldr.isKnown(language)) {
      return Certainty.CERTAIN;
    }
    return !word && Cldr.hasName(code) ? Certainty.LIKELY : Certainty.POSSIBLE;
  }

  /** A pairing that CLDR lacks must look meant: {@code en_CN} does, and {@code in_de} does not. */
  private static Certainty certaintyOf(Language plain, String script, String region, boolean word) {
    boolean real = Cldr.isRegion(plain.region()) || plain.region().equals("UK");
    if (Cldr.hasLocale(plain) || (isCapitals(region) && (real || !word))) {
      return Certainty.CERTAIN;
    }
    if (region.isEmpty()) {
      return script.isEmpty() || script.equals(plain.script())
          ? Certainty.CERTAIN
          : Certainty.LIKELY;
    }
    if (real && Character.isDigit(region.charAt(0))) {
      return Certainty.CERTAIN;
    }
    return real && !word ? Certainty.LIKELY : Certainty.POSSIBLE;
  }

  private static boolean isCapitals(String region) {
    return !region.isEmpty() && region.chars().allMatch(Character::isUpperCase);
  }

  private static Set<String> words(String words) {
    return Sets.of(words.split(" ", -1));
  }

  /** Whether it can hardly be anything but a language. */
  public boolean isUnmistakable() {
    return certainty == Certainty.CERTAIN && !word;
  }

  // Written out: on Java 17 a record's own equals and hashCode pin its class loader.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LanguageName that
        && language.equals(that.language)
        && certainty == that.certainty
        && word == that.word;
  }

  @Override
  public int hashCode() {
    return language.hashCode();
  }
}
