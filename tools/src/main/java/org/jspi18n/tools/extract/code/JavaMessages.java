package org.jspi18n.tools.extract.code;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Finds the messages of a class or of a page's Java, each once and whole. */
public final class JavaMessages {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("%(?:(\\d)\\$)?[-,0]?\\d*(?:\\.\\d+)?[sdf]|\\{(\\d)[^{}]*+}");

  private final JavaSource source;
  private final boolean inPage;
  private final Set<Node> joined = Collections.newSetFromMap(new IdentityHashMap<>());

  private JavaMessages(JavaSource source, boolean inPage) {
    this.source = source;
    this.inPage = inPage;
  }

  public static List<CodeMessage> in(JavaSource source, boolean inPage) {
    JavaMessages finder = new JavaMessages(source, inPage);
    List<Expression> literals =
        new ArrayList<>(source.root().findAll(Expression.class, JavaMessages::isString));
    literals.sort(Node.NODE_BY_BEGIN_POSITION);
    List<CodeMessage> messages = new ArrayList<>();
    for (Expression literal : literals) {
      if (!finder.joined.contains(literal)) {
        messages.addAll(finder.startingAt(literal));
      }
    }
    return messages;
  }

  private static boolean isString(Expression expression) {
    return expression.isStringLiteralExpr() || expression.isTextBlockLiteralExpr();
  }

  private List<CodeMessage> startingAt(Expression literal) {
    Expression whole = literal;
    while (whole.getParentNode().orElse(null) instanceof Expression parent
        && (isJoin(parent) || parent.isEnclosedExpr())) {
      whole = parent;
    }
    JoinedString string = new JoinedString();
    List<Expression> arguments = formatArguments(whole);
    for (Expression addition : withAdditions(whole)) {
      termsOf(addition).forEach(term -> add(term, arguments, string));
    }
    Expression first = whole;
    return string.messages(() -> JavaAudience.of(first), kindOf(whole));
  }

  static boolean isJoin(@Nullable Node node) {
    return node instanceof BinaryExpr binary && binary.getOperator() == BinaryExpr.Operator.PLUS;
  }

  /** What plus signs join, from left to right. Brackets around a sum of numbers stay. */
  public static List<Expression> termsOf(Expression sum) {
    Deque<Expression> terms = new ArrayDeque<>();
    Expression left = sum;
    while (isJoin(left)) {
      terms.push(left.asBinaryExpr().getRight());
      left = left.asBinaryExpr().getLeft();
    }
    terms.push(left);
    return List.copyOf(terms);
  }

  private void add(Expression term, List<Expression> arguments, JoinedString string) {
    if (term instanceof EnclosedExpr enclosed
        && termsOf(enclosed.getInner()).stream().anyMatch(JavaMessages::isString)) {
      termsOf(enclosed.getInner()).forEach(inner -> add(inner, arguments, string));
    } else if (isString(term)) {
      joined.add(term);
      String text =
          term instanceof StringLiteralExpr literal
              ? literal.asString()
              : term.asTextBlockLiteralExpr().asString();
      int position = source.spanOf(term).start();
      int copied = 0;
      int next = 0;
      for (Matcher place = PLACEHOLDER.matcher(text);
          !arguments.isEmpty() && place.find();
          copied = place.end()) {
        int index =
            place.group(1) != null
                ? Integer.parseInt(place.group(1)) - 1
                : place.group(2) != null ? Integer.parseInt(place.group(2)) : next++;
        string
            .add(text.substring(copied, place.start()), position)
            .addValue(index >= 0 && index < arguments.size() ? codeOf(arguments.get(index)) : "");
      }
      string.add(text.substring(copied), position);
    } else if (term instanceof CharLiteralExpr sign) {
      string.add(String.valueOf(sign.asChar()), source.spanOf(term).start());
    } else {
      string.addValue(codeOf(term));
    }
  }

  /**
   * What fills a string's placeholders, if it is the pattern of {@code String.format} or its kind.
   */
  private static List<Expression> formatArguments(Expression pattern) {
    if (pattern.getParentNode().orElse(null) instanceof MethodCallExpr call
        && call.getNameAsString().matches("format(ted)?|printf")) {
      return call.getArguments()
          .subList(
              JavaAudience.indexIn(call.getArguments(), pattern) + 1, call.getArguments().size());
    }
    return List.of();
  }

  /** What some statement adds to a variable or prints. */
  private record Additions(String target, List<Expression> strings, boolean continues) {
    static @Nullable Additions of(Statement statement) {
      Expression done = statement instanceof ExpressionStmt own ? own.getExpression() : null;
      if (done instanceof VariableDeclarationExpr declared && declared.getVariables().size() == 1) {
        VariableDeclarator variable = declared.getVariable(0);
        return new Additions(
            variable.getNameAsString(),
            variable.getInitializer().map(JavaMessages::appended).orElse(List.of()),
            false);
      }
      if (done instanceof AssignExpr assignment) {
        String target = codeOf(assignment.getTarget());
        List<Expression> terms = termsOf(assignment.getValue());
        return codeOf(terms.get(0)).equals(target)
            ? new Additions(target, terms.subList(1, terms.size()), true)
            : new Additions(
                target,
                appended(assignment.getValue()),
                assignment.getOperator() == AssignExpr.Operator.PLUS);
      }
      return done instanceof MethodCallExpr call
              && isAppend(call)
              && receiverOf(call) instanceof NameExpr target
          ? new Additions(target.getNameAsString(), appended(call), true)
          : null;
    }
  }

  private static boolean isAppend(MethodCallExpr call) {
    return call.getArguments().size() == 1 && call.getNameAsString().matches("append|print|write");
  }

  /** What a chain of calls starts with; null if that is no object. */
  static @Nullable Expression receiverOf(MethodCallExpr call) {
    Expression scope = call.getScope().orElse(null);
    return scope instanceof MethodCallExpr earlier && isAppend(earlier)
        ? receiverOf(earlier)
        : scope;
  }

  /** The strings that a chain such as {@code new StringBuilder(a).append(b)} adds; else itself. */
  private static List<Expression> appended(Expression chain) {
    Deque<Expression> strings = new ArrayDeque<>();
    Expression link = chain;
    while (link instanceof MethodCallExpr call && isAppend(call)) {
      strings.push(call.getArgument(0));
      link = call.getScope().orElse(null);
    }
    if (link instanceof ObjectCreationExpr creation
        && creation.getType().getNameAsString().startsWith("String")) {
      creation.getArguments().stream()
          .filter(each -> !each.isIntegerLiteralExpr())
          .forEach(strings::push);
    }
    return strings.isEmpty() ? List.of(chain) : List.copyOf(strings);
  }

  /** A string with what its own statement, and those right after it, add to the same variable. */
  private List<Expression> withAdditions(Expression string) {
    Statement statement = JavaAudience.around(string, Statement.class).orElse(null);
    Additions own = statement == null ? null : Additions.of(statement);
    Expression first =
        termsOf(string).stream().filter(JavaMessages::isString).findFirst().orElse(string);
    if (statement == null
        || own == null
        || own.strings().stream()
            .allMatch(each -> JavaAudience.indexIn(termsOf(each), first) < 0)) {
      return chainAround(string);
    }

    List<Expression> all = new ArrayList<>(own.strings());
    // A page prints its template text between two statements.
    if (statement.getParentNode().orElse(null) instanceof BlockStmt block
        && !(inPage && own.target().equals("out"))) {
      List<Statement> statements = block.getStatements();
      for (int i = JavaAudience.indexIn(statements, statement) + 1; i < statements.size(); i++) {
        Additions next = Additions.of(statements.get(i));
        if (next == null || !next.continues() || !next.target().equals(own.target())) {
          break;
        }
        all.addAll(next.strings());
      }
    }
    return all;
  }

  /** The strings of the chain of {@code append} calls that a string is in; else itself. */
  private static List<Expression> chainAround(Expression string) {
    Expression chain =
        string.getParentNode().orElse(null) instanceof ObjectCreationExpr creation
            ? creation
            : string;
    while (chain.getParentNode().orElse(null) instanceof MethodCallExpr call && isAppend(call)) {
      chain = call;
    }
    return JavaAudience.indexIn(appended(chain), string) < 0 ? List.of(string) : appended(chain);
  }

  private CodeMessage.Kind kindOf(Expression string) {
    Node parent = string.getParentNode().orElse(null);
    if (parent instanceof MemberValuePair) {
      return CodeMessage.Kind.ANNOTATION;
    }
    if (parent instanceof ObjectCreationExpr creation && JavaAudience.isException(creation)) {
      return CodeMessage.Kind.EXCEPTION;
    }
    boolean hasRequest =
        JavaAudience.around(string, MethodDeclaration.class)
            .map(
                method ->
                    method
                        .getParameterByName("request")
                        .filter(each -> each.getTypeAsString().endsWith("ServletRequest"))
                        .isPresent())
            .orElse(inPage && source.root() instanceof BlockStmt);
    return hasRequest ? CodeMessage.Kind.WITH_REQUEST : CodeMessage.Kind.PLAIN;
  }

  /** As it is typed, on one line. */
  static String codeOf(Node node) {
    return StringUtils.normalizeSpace(node.getTokenRange().map(Object::toString).orElse(""));
  }
}
