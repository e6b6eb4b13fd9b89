package org.jspi18n.tools.extract.html;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells language from other characters, one word at a time. */
public final class Words {
  private static final Pattern TWO_LETTERS =
      Pattern.compile("\\p{L}[^\\p{L}\\d]*+\\p{L}|[\\p{IsIdeographic}\\p{IsHangul}]");
  private static final Pattern ADDRESS_OR_NAME =
      Pattern.compile(
          "://|^[/_]\\p{Alpha}|\\w@\\w|^@\\w.*@|[\\p{Alnum}]_\\p{Alpha}|\\w\\w\\.[a-z]{2,4}\\b"
              + "|^[a-z]{2,}+[A-Z][a-z]|^#\\p{XDigit}{6}$");
  private static final Pattern FULL_STOP = Pattern.compile("[.!?:…。！？：][)\"'”’»*]*+$");
  private static final Pattern ABBREVIATION = Pattern.compile("\\p{L}{1,3}\\.");
  private static final Pattern CONNECTIVE = Pattern.compile("\\p{Ll}{1,3}|&|.*\\p{L}[-/]");

  /** Alone in an element, these are flags that a script reads. */
  private static final Set<String> CONSTANTS = Set.of("true", "false", "null", "undefined");

  private Words() {}

  /** Whether it is worth translating alone: no single letter, address or name from a program. */
  static boolean isWord(String word) {
    return TWO_LETTERS.matcher(word).find() && !isAddressOrName(word) && !CONSTANTS.contains(word);
  }

  public static boolean isAddressOrName(String word) {
    return ADDRESS_OR_NAME.matcher(word).find() && word.codePoints().noneMatch(Words::needsNoSpace);
  }

  /** Whether it has neither letters nor digits. */
  public static boolean isSign(String word) {
    return word.codePoints().noneMatch(Character::isLetterOrDigit);
  }

  public static boolean endsSentence(String word) {
    return FULL_STOP.matcher(word).find();
  }

  /** Whether its full stop may well be that of "No." or "Dr.". */
  public static boolean isAbbreviation(String word) {
    return ABBREVIATION.matcher(word).matches();
  }

  /** Whether a sentence can hardly end with it, as with "of" or "the". */
  public static boolean isConnective(String word) {
    return CONNECTIVE.matcher(word).matches();
  }

  public static boolean startsInLowerCase(String word) {
    return Character.isLowerCase(word.codePointAt(0));
  }

  /** Whether words follow each other without spaces in a character's script. */
  public static boolean needsNoSpace(int character) {
    return UScript.breaksBetweenLetters(UScript.getScript(character));
  }

  /**
   * Whether a line end between two words stands for no space. By the rules of CSS that is so
   * between wide characters, except in Korean.
   */
  static boolean joinAcrossLines(String before, String after) {
    return isWide(before.codePointBefore(before.length())) && isWide(after.codePointAt(0));
  }

  private static boolean isWide(int character) {
    int width = UCharacter.getIntPropertyValue(character, UProperty.EAST_ASIAN_WIDTH);
    return (width == UCharacter.EastAsianWidth.WIDE || width == UCharacter.EastAsianWidth.FULLWIDTH)
        && UScript.getScript(character) != UScript.HANGUL;
  }

  /** Whether it has just one letter, as each part of a word has that is padded with spaces. */
  public static boolean isOneLetter(String word) {
    return word.codePoints().filter(Character::isLetterOrDigit).count() == 1
        && word.codePoints().anyMatch(Character::isLetter);
  }
}
