package org.jspi18n.tools.extract.code;

import java.util.regex.Pattern;
import org.jspi18n.tools.page.Expressions;

/** Reads as much of a page's Java as decides whether a tag may be put around it. */
public final class Scriptlets {
  private static final Pattern XML_DELIMITERS = Pattern.compile("</?jsp:\\w++>|<!\\[CDATA\\[|]]>");
  private static final Pattern JUMP =
      Pattern.compile(
          "\\b(?:return|break|continue|case|default)\\b|^\\s*+(?:else|catch|finally)\\b");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?:^|[;}])\\s*+(?!else\\b)[\\w.<>\\[\\], ?]*[\\w>\\]]\\s++\\w++[\\s\\[\\]]*+[=;,]");

  /**
   * A tag's body is buffered: it cannot be flushed, and what is written past it comes too early.
   */
  private static final Pattern BYPASSES_BUFFER =
      Pattern.compile(
          "\\.(?:flush\\w*|clearBuffer|resetBuffer|getWriter|getOutputStream|include|forward)\\s*+\\(|(?<!\\bout|\\berr)\\.(?:print(?:ln|f)?|write)\\s*+\\(");

  private Scriptlets() {}

  public static boolean isExpression(String source) {
    return source.startsWith("<%=") || source.startsWith("<jsp:expression");
  }

  public static boolean isStatements(String source) {
    return source.startsWith("<jsp:scriptlet")
        || (source.startsWith("<%") && source.length() > 2 && "=!@-".indexOf(source.charAt(2)) < 0);
  }

  /** The code between the delimiters. */
  public static String inside(String source) {
    if (!source.startsWith("<%")) {
      return XML_DELIMITERS.matcher(source).replaceAll("").strip();
    }
    int start = source.startsWith("<%=") || source.startsWith("<%!") ? 3 : 2;
    return source.substring(start, Math.max(start, source.length() - 2)).strip();
  }

  /** The same without comments, and with its strings emptied. */
  public static String bare(String source) {
    return Expressions.withoutComments(inside(source), true).strip();
  }

  /** Whether bare statements mean the same in a block of their own. */
  public static boolean isSelfContained(String java) {
    StringBuilder outermost = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < java.length() && depth >= 0; i++) {
      char c = java.charAt(i);
      depth -= c == '}' || c == ')' ? 1 : 0;
      if (depth == 0) {
        outermost.append(c);
      }
      depth += c == '{' || c == '(' ? 1 : 0;
    }
    return depth == 0
        && !lacksBraces(java)
        && !JUMP.matcher(java).find()
        && !BYPASSES_BUFFER.matcher(java).find()
        && !DECLARATION.matcher(outermost).find();
  }

  /** Whether bare statements end in a condition that governs only the next thing printed. */
  public static boolean lacksBraces(String java) {
    return java.endsWith(")") || java.endsWith("else");
  }
}
