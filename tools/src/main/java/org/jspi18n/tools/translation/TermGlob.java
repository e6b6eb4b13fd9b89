package org.jspi18n.tools.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Some terms, as a user names them: {@code *} is any run of characters, dots too, {@code ?} is one,
 * and <code>{a,b}</code> is either.
 */
public final class TermGlob {
  private static final Pattern PART = Pattern.compile("(?s)\\*++|\\\\?.");

  private final String written;
  private final Pattern pattern;

  private TermGlob(String written, String regex) {
    this.written = written;
    this.pattern = Pattern.compile(regex, Pattern.DOTALL);
  }

  /**
   * The globs of a list separated by commas. A backslash makes the next character plain.
   *
   * @throws IllegalArgumentException if one is empty or its braces do not pair
   */
  public static List<TermGlob> listOf(String list) {
    List<TermGlob> globs = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (Matcher part = PART.matcher(list); part.find() && depth >= 0; ) {
      depth += part.group().equals("{") ? 1 : part.group().equals("}") ? -1 : 0;
      if (depth == 0 && part.group().equals(",")) {
        globs.add(of(list.substring(start, part.start()).strip(), list));
        start = part.end();
      }
    }
    if (depth != 0) {
      throw new IllegalArgumentException("the braces in the terms \"" + list + "\" do not pair");
    }
    globs.add(of(list.substring(start).strip(), list));
    return globs;
  }

  private static TermGlob of(String glob, String list) {
    if (glob.isEmpty()) {
      throw new IllegalArgumentException(
          "a term is missing in \"" + list + "\"; write terms such as cart.title,mail.*");
    }
    StringBuilder regex = new StringBuilder();
    for (Matcher part = PART.matcher(glob); part.find(); ) {
      String sign = part.group();
      regex.append(
          switch (sign.charAt(0)) {
            case '*' -> ".*";
            case '?' -> ".";
            case '{' -> "(?:";
            case ',' -> "|";
            case '}' -> ")";
            default -> Pattern.quote(sign.replaceFirst("(?s)^\\\\(?=.)", ""));
          });
    }
    return new TermGlob(glob, regex.toString());
  }

  public boolean matches(String term) {
    return pattern.matcher(term).matches();
  }

  @Override
  public String toString() {
    return written;
  }
}
