package org.jspi18n.tools.extract.code;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.tools.text.Span;

/** Finds the string literals of Java, JavaScript and EL that are meant for people. */
public final class Literals {
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile(
          "(?s)(?=[/\"'`&])(?:/\\*.*?\\*/|(?<![:\\\\])//[^\n]*+"
              + "|(?<quote>[\"'`]|&quot;|&#0?39;)"
              + "(?<string>(?:[^\\\\\n\"'`&]++|\\\\\r\n|\\\\.|(?!\\k<quote>)[^\\\\\n])*+)\\k<quote>)");
  private static final Pattern DIALOG =
      Pattern.compile(
          "(?<![\\w$.])(?:(?:window|top|parent|self)\\.)?(?:alert|confirm|prompt)\\s*+$");
  private static final int LOOK_BACK = 80;
  private static final Pattern TAGS = Pattern.compile("<[^>]*+>?|^[^<=]*+=[^<]*>");
  private static final Pattern ENDS_ARGUMENT = Pattern.compile("\\s*+[,)]");
  private static final Pattern ANNOUNCES = Pattern.compile("(?s).*:(\\s|\\\\n)*+");
  private static final Pattern PROSE =
      Pattern.compile(
          "(?:^|[\\s(])\\p{Lu}\\p{Ll}*+,? \\p{L}{2,}+(?![=(_])|(?:\\b\\p{Ll}{2,}+ ){3}|\\p{Ll}{2} \\p{Ll}{2,}+[.!?](?:\\s|$)");
  private static final Pattern CHOSEN_WORD = Pattern.compile("\\p{Lu}\\p{Ll}++[.!:]?");
  private static final Pattern SQL =
      Pattern.compile(
          "(?is)\\bselect\\b.*\\bfrom\\b|insert into|\\bupdate \\w+ set|delete from|order by|\\bwhere\\b.*=");
  private static final Pattern FOR_PROGRAMMERS =
      Pattern.compile(
          "(?i)(\\blog\\w*(\\(\\))?|console|System\\.\\w+)\\.\\w+\\(|Exception\\(|getLogger");

  /**
   * A string literal, by the place of what is between its quotes.
   *
   * @param dialog whether it starts the message of {@code alert}, {@code confirm} or {@code prompt}
   */
  public record Literal(CharSequence code, int start, int end, int afterQuote, boolean dialog) {
    public String typed() {
      return code.subSequence(start, end).toString();
    }

    /** Whether no words follow: it is all of the argument, or ends with a colon. */
    public boolean isWholeMessage() {
      boolean template = code.charAt(end) == '`' && typed().contains("${");
      return !template
          && (ENDS_ARGUMENT.matcher(code).region(afterQuote, code.length()).lookingAt()
              || ANNOUNCES.matcher(typed()).matches());
    }

    public boolean isProse() {
      String words = TAGS.matcher(typed()).replaceAll(" ").strip();
      boolean prose = Literals.isProse(words);
      if (!prose && !CHOSEN_WORD.matcher(words).matches()) {
        return false;
      }
      String before = code.subSequence(Math.max(0, start - LOOK_BACK), start - 1).toString();
      String line = before.substring(before.lastIndexOf('\n') + 1).strip();
      // One word is prose only as the result of a condition.
      return (prose || line.matches(".*\\?(.*:)?")) && !FOR_PROGRAMMERS.matcher(line).find();
    }
  }

  private Literals() {}

  public static List<Literal> literals(CharSequence code, Span stretch) {
    List<Literal> literals = new ArrayList<>();
    for (Matcher found = COMMENT_OR_STRING.matcher(code).region(stretch.start(), stretch.end());
        found.find(); ) {
      int start = found.start("string");
      if (start >= 0) {
        boolean dialog = followsDialog(code, found.start());
        literals.add(new Literal(code, start, found.end("string"), found.end(), dialog));
      }
    }
    return literals;
  }

  private static boolean followsDialog(CharSequence code, int quote) {
    int bracket = quote - 1;
    while (bracket > 0 && Character.isWhitespace(code.charAt(bracket))) {
      bracket--;
    }
    return bracket > 0
        && code.charAt(bracket) == '('
        && DIALOG.matcher(code.subSequence(Math.max(0, bracket - LOOK_BACK), bracket)).find();
  }

  /** Whether some words read like a sentence, and not like a name or a query. */
  public static boolean isProse(String words) {
    return words.contains(" ") && PROSE.matcher(words).find() && !SQL.matcher(words).find();
  }
}
