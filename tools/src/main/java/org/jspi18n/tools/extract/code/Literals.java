package org.jspi18n.tools.extract.code;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.text.Span;

/** Finds the string literals of JavaScript and EL. */
public final class Literals {
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile(
          "(?s)(?=[/\"'`&])(?:/\\*.*?\\*/|(?<![:\\\\])//[^\n]*+"
              + "|`(?<template>(?:[^`\\\\]++|\\\\.)*+)`"
              + "|(?<=[(=,:!&|]\\s?)/(?:[^/\\\\\n\\[<]++|\\\\.|\\[(?:[^\\]\\\\\n]++|\\\\.)*+])++/(?=[a-z]*+\\s*+[.,;)\n])"
              + "|(?<quote>[\"']|&quot;|&#0?39;)"
              + "(?<string>(?:[^\\\\\n\"'`&]++|\\\\\r\n|\\\\.|(?!\\k<quote>)[^\\\\\n])*+)\\k<quote>)");
  private static final Pattern DIALOG =
      Pattern.compile(
          "(?<![\\w$.])(?:(?:window|top|parent|self)\\.)?(?:alert|confirm|prompt)\\s*+$");
  private static final int LOOK_BACK = 80;
  private static final Pattern CLOSED = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+]");

  private static final Pattern ENDS_ARGUMENT = Pattern.compile("\\s*+[,)]");
  private static final Pattern ANNOUNCES = Pattern.compile("(?s).*[:：](\\s|\\\\n)*+");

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

    /** Where its opening quote starts. */
    public int beforeQuote() {
      return start - (afterQuote - end);
    }
  }

  private Literals() {}

  public static List<Literal> literals(CharSequence code, Span stretch) {
    List<Literal> literals = new ArrayList<>();
    for (Matcher found = COMMENT_OR_STRING.matcher(code).region(stretch.start(), stretch.end());
        found.find(); ) {
      String group = found.start("template") >= 0 ? "template" : "string";
      int start = found.start(group);
      if (start >= 0) {
        boolean dialog = followsDialog(code, found.start());
        literals.add(new Literal(code, start, found.end(group), found.end(), dialog));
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

  /**
   * The literals that an EL expression may have as its value: all of it, or a branch of its
   * conditions.
   */
  public static List<Literal> resultsOf(String text, Span el) {
    return literals(text, el).stream()
        .filter(
            literal ->
                isResult(
                    text.substring(el.start() + 2, literal.beforeQuote()),
                    text.substring(literal.afterQuote(), el.end())))
        .toList();
  }

  private static boolean isResult(String before, String after) {
    // Brackets may be open around it only where they enclose a whole branch.
    String head = Expressions.withoutStrings(before).replaceAll("\\s", "");
    String tail = Expressions.withoutStrings(after).replaceAll("\\s", "");
    for (String last = ""; !last.equals(head + tail); ) {
      last = head + tail;
      head = CLOSED.matcher(head).replaceAll("_");
      tail = CLOSED.matcher(tail).replaceAll("_");
    }
    return head.matches("(?:(?:[^(\\[{]*[?:])?\\()*(?:[^(\\[{]*[?:])?")
        && tail.matches("(?:(?::[^)]*)?\\))*(?::[^)]*)?}");
  }
}
