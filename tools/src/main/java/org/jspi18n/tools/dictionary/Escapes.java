package org.jspi18n.tools.dictionary;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Outline;
import org.jspi18n.internal.load.syntax.FileFormat;
import org.jspi18n.internal.load.syntax.SourceNode;

/** Which characters a file spells with an escape, among those that it need not. */
final class Escapes {
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\(?:\\\\|u(\\p{XDigit}{4}))");

  /** Nobody would see these, or a reader would take them for something else. */
  private static final Pattern UNSEEN =
      Pattern.compile("[\\p{Cc}\\p{Cs}\u00a0\u2028\u2029\ufdd0\ufeff\ufffe\uffff]");

  private final CharsetEncoder encoder;
  private final boolean asciiOnly;
  private final Map<Integer, Boolean> needed = new HashMap<>();
  private final boolean upperCase;
  private final String signs;

  Escapes(@Nullable Outline example, List<Outline> siblings, Charset charset, FileFormat format) {
    boolean properties = format == FileFormat.PROPERTIES;
    // Java reads a bundle that is not UTF-8 as Latin-1, which lacks Windows' quotes and dashes.
    this.encoder =
        (properties && charset.name().equals("windows-1252")
                ? StandardCharsets.ISO_8859_1
                : charset)
            .newEncoder();
    String own = example == null ? "" : textsOf(example);
    // A file that has only English so far does not show its way, but its siblings may.
    String typed =
        rawLetters(own) + escapedLetters(own).size() > 0
                && example != null
                && example.charset().equals(charset)
            ? own
            : siblings.stream()
                .filter(file -> file.format() == format)
                .map(
                    file ->
                        file.charset().equals(charset)
                            ? textsOf(file)
                            : textsOf(file).replaceAll("[^\\x00-\\x7f]", ""))
                .collect(Collectors.joining());
    List<String> escaped = escapedLetters(typed);
    this.asciiOnly = escaped.size() > rawLetters(typed) || (properties && rawLetters(typed) == 0);
    this.upperCase =
        escaped.stream()
            .filter(digits -> !digits.matches("\\d+"))
            .findFirst()
            .map(digits -> digits.matches("[\\dA-F]+"))
            .orElse(properties);
    this.signs =
        Stream.of((properties ? ":=!#" : format == FileFormat.JSON ? "/" : "").split(""))
            .filter(
                sign ->
                    2 * StringUtils.countMatches(own, "\\" + sign)
                            > StringUtils.countMatches(own, sign)
                        && !sign.isEmpty())
            .collect(Collectors.joining());
  }

  /** As they are typed, without keys and comments. */
  private static String textsOf(Outline file) {
    return Style.nodesOf(file)
        .filter(node -> node.shape() == SourceNode.Shape.SCALAR)
        .map(node -> Style.valueOf(node, file))
        .collect(Collectors.joining());
  }

  private static long rawLetters(String typed) {
    return typed.codePoints().filter(Escapes::isLetterBeyondAscii).count();
  }

  /** The digits of each. */
  private static List<String> escapedLetters(String typed) {
    return UNICODE_ESCAPE
        .matcher(typed)
        .results()
        .map(escape -> escape.group(1))
        .filter(digits -> digits != null && isLetterBeyondAscii(Integer.parseInt(digits, 16)))
        .toList();
  }

  private static boolean isLetterBeyondAscii(int c) {
    return c > 0x7f && Character.isLetter(c);
  }

  /** Whether a character is to be written by its number. */
  boolean isNeededFor(int c) {
    return (c < ' ' || c > '~') && (asciiOnly || needed.computeIfAbsent(c, this::cannotBeTyped));
  }

  private boolean cannotBeTyped(int c) {
    String typed = Character.toString(c);
    return UNSEEN.matcher(typed).matches() || !encoder.canEncode(typed);
  }

  /**
   * A text with Java's and JavaScript's escapes, which JSON, YAML and bundles share.
   *
   * @param special the format's own signs that need a backslash here
   * @param wide whether a character beyond 16 bits is one escape, as in YAML, and not two
   */
  String apply(String text, String special, boolean wide) {
    StringBuilder typed = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              int named = "\n\r\t".indexOf(c);
              if (named >= 0) {
                typed.append('\\').append("nrt".charAt(named));
              } else if (!isNeededFor(c)) {
                typed
                    .append(
                        c == '\\' || special.indexOf(c) >= 0 || signs.indexOf(c) >= 0 ? "\\" : "")
                    .appendCodePoint(c);
              } else if (wide && Character.isSupplementaryCodePoint(c)) {
                typed.append("\\U").append(digits(c, 8));
              } else {
                Character.toString(c)
                    .chars()
                    .forEach(unit -> typed.append("\\u").append(digits(unit, 4)));
              }
            });
    return typed.toString();
  }

  private String digits(int c, int count) {
    return String.format(Locale.ROOT, "%0" + count + (upperCase ? "X" : "x"), c);
  }
}
