package org.jspi18n.tools.extract.code;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Tells words for people from the other strings of a program, in any script. Each value in a string
 * is a {@link #VALUE}.
 */
public final class Prose {
  public static final char VALUE = '\ufffc';

  /**
   * The start of a string tells what it is, and the patterns are slow on a picture's worth of data.
   */
  private static final int ENOUGH = 500;

  private static final String COLUMN = "(?:[\\w.`\ufffc]*+(?:\\([^()]*+\\)|\\*)?)";
  private static final Pattern QUERY =
      Pattern.compile(
          "(?is)\\bselect\\s++(?:distinct\\b|top \\d|"
              + COLUMN
              + "\\s*+(?:,|\\bas\\b|\\bfrom\\s++(?!(?:the|an?|your|this|below)\\b)))"
              + "|^\\s*+[\\w.]++ is (?:not )?null\\s*+$|\\binsert\\s++into\\b|\\bupdate\\s++\\S++\\s++set\\s++\\S+\\s*+=|^\\s*+delete\\s++from\\s++\\S++\\s*+(?:$|where)"
              + "|\\b(?:create|alter|drop|truncate)\\s++(?:table|index|view|sequence)\\s|\\b(?:left|right|inner|outer)\\s++join\\b"
              + "|(?-i:\\b(?:order|group|ORDER|GROUP)\\s++(?:by|BY)\\b)|^\\s*+(?-i:from|FROM)\\s++[A-Z\ufffc]\\w*+(?:\\s++\\w{1,3})?\\s*+$"
              + "|\\b(?:where|and|or)\\s++\\(*+[\\w.`\ufffc]++\\s*+(?:[<>!]?=|<>|like\\s++['?:]|in\\s*+\\(|is\\s++(?:not\\s++)?null|between\\s++['?:])");
  private static final Pattern CODE =
      Pattern.compile(
          "\\w\\(.*\\)\\s*+;\\s*+$|\\bfunction\\s*+\\w*+\\(|\\b(?:var|let|const) \\w++\\s*+[=;]|\\breturn (?:true|false)\\b|\\b(?:if|for|while)\\s*+\\(.*\\)\\s*+\\{"
              + "|[a-z-]++\\s*+:\\s*+[^;:]{0,60}(?:\\dpx|#\\p{XDigit}{3})|^\\s*+(?:[a-z-]++\\s*+:[^;:]++;\\s*+)++$|\\[\\^?[^\\]\\s]*\\w-\\w[^\\]\\s]*+]|\\\\[dsw][*+{]",
          Pattern.UNICODE_CHARACTER_CLASS);
  private static final Pattern DATE_PATTERN =
      Pattern.compile("(?:([yYMdDEHhmsSazZ])\\1*+\\b[^\\p{L}]*+)++");
  private static final Pattern FONT =
      Pattern.compile(
          "(?i)(?:新?宋体|微软雅黑|黑体|[楷隶][体书]|仿宋|幼圆|新細明體|メイリオ|굴림|돋움|맑은 고딕)(?:_\\w+)?|.*(?:\\bserif|monospace|\\bArial|Times New Roman|Courier New).*");
  private static final Pattern OTHER_SCRIPT =
      Pattern.compile("\\p{IsIdeographic}|\\p{IsHangul}|[\\p{L}&&\\P{IsLatin}][\\p{L}\\p{M}]");
  private static final Pattern WORD =
      Pattern.compile(
          "(?!--?[a-z])[(\"'“‘„«¿¡*-]*+(\\p{Lu}++|\\p{L}\\p{Ll}*+(?:['’]\\p{L}++)?|\\p{Lu}\\p{Ll}*+[-/]\\p{L}++|\\p{Ll}++/\\p{Ll}++)(?:\\(s\\))?[.,!?:;)\"'”’»…*-]*+");
  private static final Pattern NEITHER = Pattern.compile("[^\\p{L}=]*+");

  /** Words that lists of classes, selectors, styles and queries are made of. */
  private static final Set<String> TECHNICAL =
      Set.of(
          ("a b i p ul ol li td th tr div span img br body head html table tbody thead input select option form"
                  + " label button textarea main menu nav row col btn fa icon glyphicon ui active hidden disabled selected checked"
                  + " readonly collapse fade clearfix left right top bottom center middle solid dashed dotted none auto"
                  + " small large border red green blue black white gray block inline bold italic nowrap px click change keyup keydown focus blur mouseover mouseout resize scroll"
                  + " use strict true false null undefined nbsp and or not as asc desc where from set values limit like"
                  + " bearer basic get post utf ajax json xml")
              .split(" "));

  private Prose() {}

  /** Whether a string is a database's, and so no part of it is a message. */
  public static boolean isQuery(String string) {
    return QUERY.matcher(StringUtils.left(string, ENOUGH)).find();
  }

  /** Whether a string without markup is a message, if it is for this audience. */
  public static boolean isMessage(String string, Audience audience) {
    Audience needed = audienceNeeded(string);
    return needed != null && audience.compareTo(needed) >= 0;
  }

  /** How sure its audience must be for a string to count as a message; null if it never does. */
  static @Nullable Audience audienceNeeded(String string) {
    String text = StringUtils.left(StringUtils.normalizeSpace(string), ENOUGH);
    if (text.codePoints().noneMatch(Character::isLetter)
        || FONT.matcher(text).matches()
        || CODE.matcher(text).find()
        || isQuery(text)) {
      return null;
    }
    if (OTHER_SCRIPT.matcher(text).find()) {
      return Audience.UNKNOWN;
    }
    List<String> pieces =
        Stream.of(text.split(" ")).filter(piece -> !NEITHER.matcher(piece).matches()).toList();
    List<String> words =
        pieces.stream()
            // One word with a value joined to it is rather a name, as in "row" + id.
            .map(piece -> piece.replaceAll(text.contains(" ") ? "\ufffc" : "(?<=:)\ufffc", ""))
            .map(WORD::matcher)
            .filter(Matcher::matches)
            .map(word -> word.group(1))
            .toList();
    boolean mostlyWords = 5 * words.size() >= 3 * pieces.size();
    return mostlyWords
            && words.stream().anyMatch(word -> word.length() > 1)
            && !DATE_PATTERN.matcher(text).matches()
        ? byWords(text, words)
        : null;
  }

  private static @Nullable Audience byWords(String text, List<String> words) {
    String first = words.get(0);
    boolean capital = Character.isUpperCase(first.charAt(0)) && !StringUtils.isAllUpperCase(first);
    long plain =
        words.stream().filter(word -> !TECHNICAL.contains(word.toLowerCase(Locale.ROOT))).count();
    if (words.size() > 1) {
      boolean sentence = text.matches(".*\\p{L}[.!?]") || (capital && plain > 0);
      return sentence || 2 * plain > words.size()
          ? Audience.UNKNOWN
          : capital || plain > 0 ? Audience.LIKELY_PEOPLE : null;
    }
    return plain == 0 && !capital ? null : byOneWord(text, first, capital, plain > 0);
  }

  private static Audience byOneWord(String text, String word, boolean capital, boolean plain) {
    boolean besideValue = text.indexOf(VALUE) >= 0 && text.contains(" ");
    boolean marked = besideValue || text.matches(".*([!?…]|:\ufffc?|\\.\\.)");
    boolean amongValues = besideValue && StringUtils.countMatches(text, VALUE) > 1;
    if (!StringUtils.isAsciiPrintable(word) || (plain && (amongValues || (capital && marked)))) {
      return Audience.UNKNOWN;
    }
    return capital || besideValue ? Audience.LIKELY_PEOPLE : Audience.PEOPLE;
  }
}
