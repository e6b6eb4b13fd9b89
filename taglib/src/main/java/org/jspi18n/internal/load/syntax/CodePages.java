package org.jspi18n.internal.load.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.UnicodeSet;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Strings;

/** Guesses the encoding of a file that is not Unicode, from its language. */
final class CodePages {
  static final Charset WESTERN = Charset.forName("windows-1252");

  /**
   * The bytes of a UTF-8 letter, a sign inside a word, or more accents in a row than a word has.
   */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          "[\\xc2-\\xc5\\xd0\\xd1][\\x80-\\xbf]|[\\xe2-\\xef][\\x80-\\x9f][\\x80-\\xbf]|[\\xa1-\\xff]{4}|[a-z][\\xa1\\xa3\\xa5\\xaf\\xb1\\xb3\\xb6\\xb9\\xbc\\xbe\\xbf][a-z]");

  private static final Pattern CYRILLIC_WORD =
      Pattern.compile("(?<![a-zA-Z])[\\xc0-\\xff]{2,}+(?![a-zA-Z])");

  private static final Pattern ESCAPED_LETTER =
      Pattern.compile("\\\\u(?:0[1-9a-fA-F]|[3-9a-dA-D])");

  /** In Latin-1's characters: a well-formed UTF-8 sequence, or else one stray byte. */
  private static final Pattern SEQUENCE_OR_STRAY =
      Pattern.compile(
          "([\\xc2-\\xdf][\\x80-\\xbf]|[\\xe0-\\xef][\\x80-\\xbf]{2}|[\\xf0-\\xf4][\\x80-\\xbf]{3})|[\\x80-\\xff]");

  private CodePages() {}

  /**
   * Whether the bytes are UTF-8 with some strays, and not another encoding that looks so in places.
   */
  static boolean isMostlyUtf8(byte[] bytes, @Nullable Language language) {
    UnicodeSet letters =
        language == null || namesFor(language).isEmpty() ? null : Cldr.letters(language);
    int strays = 0;
    int sequences = 0;
    for (Matcher next = SEQUENCE_OR_STRAY.matcher(new String(bytes, ISO_8859_1)); next.find(); ) {
      if (next.group(1) == null) {
        strays++;
        continue;
      }
      int c = decode(bytes, next).codePointAt(0);
      if (letters == null && c > 'à' && c < 'û') {
        // No western word has an Ã before a sign, other than a closing quote.
        return true;
      }
      boolean plausible =
          letters == null
              ? c < 'À' || !next.group().endsWith("»")
              : letters.contains(c) || c <= 'ÿ' || (c >= '\u2010' && c <= '€');
      sequences += plausible ? 1 : 0;
    }
    return sequences >= strays && sequences > 0;
  }

  static String decodeWithStrays(byte[] bytes) {
    return Strings.replace(
        new String(bytes, ISO_8859_1), SEQUENCE_OR_STRAY, next -> decode(bytes, next));
  }

  private static String decode(byte[] bytes, MatchResult next) {
    return new String(
        bytes, next.start(), next.end() - next.start(), next.group(1) != null ? UTF_8 : WESTERN);
  }

  static boolean looksWestern(byte[] bytes) {
    return !NOT_WESTERN.matcher(new String(bytes, ISO_8859_1)).find();
  }

  /**
   * Whether its writer escaped the letters that Latin-1 lacks, and so meant the rest as Latin-1:
   * the ñ of "Español" in a Polish bundle is not ń.
   */
  static boolean isMeantAsWestern(byte[] bytes) {
    return looksWestern(bytes) && ESCAPED_LETTER.matcher(new String(bytes, ISO_8859_1)).find();
  }

  /** The one in which the bytes give the most letters of the language; Windows-1252 in a tie. */
  static Charset likeliest(byte[] bytes, @Nullable Language language) {
    if (language == null) {
      return WESTERN;
    }
    // Serbian is also written in Latin letters, where accents do not come as whole words.
    if (language.code().equals("sr")
        && language.script().isEmpty()
        && !CYRILLIC_WORD.matcher(new String(bytes, ISO_8859_1)).find()) {
      return likeliest(bytes, Language.parse("sr-Latn"));
    }
    Charset best = WESTERN;
    // A second choice, such as ISO-8859-2, has letters where Western text has « and ©. So it is not
    // tried on bytes that look Western.
    List<String> names = namesFor(language);
    for (String name :
        names.subList(0, looksWestern(bytes) ? Math.min(1, names.size()) : names.size())) {
      if (Charset.isSupported(name)
          && score(bytes, Charset.forName(name), language) > score(bytes, best, language)) {
        best = Charset.forName(name);
      }
    }
    return best;
  }

  private static List<String> namesFor(Language language) {
    return switch (language.code()) {
      case "bs", "cs", "hr", "hu", "pl", "ro", "sk", "sl", "sq" ->
          Lists.of("windows-1250", "ISO-8859-2");
      case "be", "bg", "kk", "ky", "mk", "mn", "ru", "tt", "uk" -> Lists.of("windows-1251");
      case "sr" -> Lists.of(Cldr.script(language).equals("Latn") ? "windows-1250" : "windows-1251");
      case "el" -> Lists.of("windows-1253");
      case "az", "tr" -> Lists.of("windows-1254");
      case "he", "yi" -> Lists.of("windows-1255");
      case "ar", "fa", "ur" -> Lists.of("windows-1256");
      case "et", "lt", "lv" -> Lists.of("windows-1257");
      case "vi" -> Lists.of("windows-1258");
      case "th" -> Lists.of("x-windows-874");
      case "ja" -> Lists.of("windows-31j", "EUC-JP");
      case "ko" -> Lists.of("x-windows-949");
      case "zh" -> Lists.of(Cldr.script(language).equals("Hant") ? "x-windows-950" : "GBK");
      default -> Lists.of();
    };
  }

  /** The language's letters beyond ASCII, less the bytes that the charset has no character for. */
  private static int score(byte[] bytes, Charset charset, Language language) {
    UnicodeSet letters = Cldr.letters(language);
    String text = decode(bytes, charset);
    int score = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // The é of "Café" in a Russian file is not й.
      boolean inLatinWord =
          !letters.contains('a') && (isAsciiLetter(text, i - 1) || isAsciiLetter(text, i + 1));
      if (c == '\ufffd') {
        score--;
      } else if (c >= 0x80 && !inLatinWord && letters.contains(c)) {
        score++;
      }
    }
    return score;
  }

  /** Windows-1258 writes most of its accents as characters of their own. */
  static String decode(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    return charset.name().equals("windows-1258")
        ? Normalizer.normalize(text, Normalizer.Form.NFC)
        : text;
  }

  private static boolean isAsciiLetter(String text, int index) {
    return index >= 0
        && index < text.length()
        && text.charAt(index) < 0x80
        && Character.isLetter(text.charAt(index));
  }
}
