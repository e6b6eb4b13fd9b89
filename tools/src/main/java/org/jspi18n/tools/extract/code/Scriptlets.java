package org.jspi18n.tools.extract.code;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.text.Span;

/** Reads as much of a page's Java as decides whether a tag may be put around it. */
public final class Scriptlets {
  private static final Pattern XML_DELIMITERS = Pattern.compile("</?jsp:\\w++>|<!\\[CDATA\\[|]]>");

  /**
   * A tag's body is buffered: it cannot be flushed, and what is written past it comes too early.
   */
  private static final Pattern BYPASSES_BUFFER =
      Pattern.compile(
          "flush\\w*|clearBuffer|resetBuffer|getWriter|getOutputStream|include|forward");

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
    return spanInside(source).of(source).strip();
  }

  /** Where that is in the source. In a JSP document it may still hold CDATA's delimiters. */
  static Span spanInside(String source) {
    if (!source.startsWith("<%")) {
      return new Span(source.indexOf('>') + 1, source.length());
    }
    int start = source.startsWith("<%=") || source.startsWith("<%!") ? 3 : 2;
    return new Span(start, Math.max(start, source.length() - 2));
  }

  /** The code between the delimiters without comments, and with its strings emptied. */
  public static String bare(String source) {
    return Expressions.withoutComments(inside(source), true).strip();
  }

  /** Whether bare statements mean the same in a block of their own. */
  public static boolean isSelfContained(String java) {
    if (java.isEmpty()) {
      return true;
    }
    // Most scriptlets open or close a block, which needs no parser to see.
    BlockStmt block =
        StringUtils.countMatches(java, '{') == StringUtils.countMatches(java, '}')
                && java.indexOf('}') >= java.indexOf('{')
            ? JavaSource.statements(java)
            : null;
    return block != null
        && block.getStatements().stream().noneMatch(Scriptlets::declares)
        && block.stream().noneMatch(node -> jumpsOut(node) || bypassesBuffer(node));
  }

  private static boolean declares(Statement statement) {
    return statement.isLocalClassDeclarationStmt()
        || (statement instanceof ExpressionStmt own
            && own.getExpression().isVariableDeclarationExpr());
  }

  private static boolean jumpsOut(Node node) {
    return node instanceof ReturnStmt || node instanceof BreakStmt || node instanceof ContinueStmt;
  }

  private static boolean bypassesBuffer(Node node) {
    return node instanceof MethodCallExpr call
        && call.getScope().isPresent()
        && (BYPASSES_BUFFER.matcher(call.getNameAsString()).matches()
            || (call.getNameAsString().matches("print(ln|f)?|write")
                && !JavaMessages.codeOf(call.getScope().get()).matches("out|System\\.\\w+")));
  }

  /** Whether bare statements end in a condition that governs only the next thing printed. */
  public static boolean lacksBraces(String java) {
    return java.endsWith(")") || java.endsWith("else");
  }
}
