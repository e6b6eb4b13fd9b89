package org.jspi18n.tools.extract.code;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.ThrowStmt;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Follows a string in Java to where it is used, to learn whom it is for. */
final class JavaAudience {
  /** Calls whose result is much what they were given. */
  private static final Pattern PASSES_ON =
      Pattern.compile(
          "format(ted)?|valueOf|toString|trim|concat|append|join|asList|of|encode|escape\\w*|String(Buffer|Builder)?");

  /** The exceptions of Java and of its frameworks, whose messages are for programmers. */
  private static final Pattern FOR_PROGRAMMERS =
      Pattern.compile(
          "\\w*Error|(|Runtime|Illegal\\w+|Unsupported\\w+|NullPointer|IO|FileNotFound|NoSuch\\w+|\\w*OutOfBounds|ClassCast"
              + "|NumberFormat|Parse|Security|SQL|Servlet|Jsp\\w*|SAX|Naming|Unavailable|Hibernate|Build)Exception");

  private static final int MOST_VARIABLES = 2;

  private JavaAudience() {}

  static Audience of(Expression string) {
    return of(string, 0);
  }

  private static Audience of(Node string, int variables) {
    Node parent = string.getParentNode().orElse(null);
    if (parent instanceof EnclosedExpr
        || parent instanceof CastExpr
        || JavaMessages.isJoin(parent)) {
      return of(Objects.requireNonNull(parent), variables);
    }
    if (parent instanceof ConditionalExpr
        || parent instanceof ArrayInitializerExpr
        || parent instanceof ArrayCreationExpr) {
      return of(parent, variables).orLikelyPeople();
    }
    if (isQueryOfForward(string, parent)) {
      return Audience.UNKNOWN;
    }
    if (parent instanceof MethodCallExpr call) {
      return inCall(string, call, variables);
    }
    if (parent instanceof ObjectCreationExpr creation) {
      return inCreation(string, creation, variables);
    }
    if (parent instanceof VariableDeclarator variable) {
      return inVariable(variable.getNameAsString(), variable, variables);
    }
    if (parent instanceof AssignExpr assignment) {
      return inVariable(
          assignment.getTarget().toString().replaceFirst("(?s)\\[.*", ""), assignment, variables);
    }
    return parent == null ? Audience.UNKNOWN : elsewhere(parent);
  }

  /** The name of a view is for a program, but old code passes its messages in that name's query. */
  private static boolean isQueryOfForward(Node string, @Nullable Node call) {
    String callee =
        call instanceof MethodCallExpr method
            ? method.getNameAsString()
            : call instanceof ObjectCreationExpr creation
                ? creation.getType().getNameAsString()
                : "";
    return callee.matches("getRequestDispatcher|\\w*Forward|ModelAndView")
        && JavaMessages.codeOf(string).contains("=");
  }

  private static Audience elsewhere(Node parent) {
    if (parent instanceof ReturnStmt) {
      MethodDeclaration method = around(parent, MethodDeclaration.class).orElse(null);
      String name = method == null ? "" : method.getNameAsString();
      // An action or a controller returns the name of a view.
      boolean isHandler =
          name.equals("execute")
              || (method != null
                  && method.getAnnotations().stream()
                      .anyMatch(each -> each.getNameAsString().matches("\\w*Mapping|Action")));
      return name.equals("toString")
          ? Audience.PROGRAM
          : isHandler ? Audience.UNKNOWN : Audience.ofName(name).orLikelyPeople();
    }

    if (parent instanceof MemberValuePair member) {
      return member.getNameAsString().matches("message|reason|label")
          ? Audience.LIKELY_PEOPLE
          : Audience.PROGRAM;
    }
    if (parent instanceof EnumConstantDeclaration) {
      return Audience.LIKELY_PEOPLE;
    }
    boolean read =
        parent instanceof AnnotationExpr
            || parent instanceof SwitchEntry
            || parent instanceof BinaryExpr
            || parent instanceof AssertStmt;
    return read ? Audience.PROGRAM : Audience.UNKNOWN;
  }

  private static Audience inCall(Node string, MethodCallExpr call, int variables) {
    String method = call.getNameAsString();
    int index = indexIn(call.getArguments(), string);
    Expression receiver = JavaMessages.receiverOf(call);
    if (method.equals("append") && receiver instanceof NameExpr builder) {
      return inVariable(builder.getNameAsString(), call, variables);
    }
    if (PASSES_ON.matcher(method).matches() || (index < 0 && method.startsWith("replace"))) {
      return of(call, variables);
    }
    String key =
        index > 0 && call.getArgument(0) instanceof StringLiteralExpr name ? name.getValue() : "";
    String scope = call.getScope().map(JavaMessages::codeOf).orElse("");
    Audience audience = Audience.ofArgument(scope, method, index <= 0, key);
    if (scope.equals("out") || (method.matches("put|add(Cell|Item)?") && index >= 0)) {
      return audience.orLikelyPeople();
    }
    return audience == Audience.UNKNOWN && isLogged(call) ? Audience.PROGRAM : audience;
  }

  private static boolean isLogged(Node call) {
    return around(call, MethodCallExpr.class)
        .filter(outer -> around(call, Statement.class).equals(around(outer, Statement.class)))
        .filter(outer -> outer.getNameAsString().matches("trace|debug|info|warn|error|println"))
        .filter(
            outer ->
                Audience.ofArgument(
                        outer.getScope().map(JavaMessages::codeOf).orElse(""), "", true, "")
                    == Audience.PROGRAM)
        .isPresent();
  }

  private static Audience inCreation(Node string, ObjectCreationExpr creation, int variables) {
    String type = creation.getType().getNameAsString();
    if (PASSES_ON.matcher(type).matches()) {
      return of(creation, variables);
    }
    if (!isException(creation)) {
      return Audience.ofArgument("", type, indexIn(creation.getArguments(), string) == 0, "")
          .orLikelyPeople();
    }
    // Those who write for programmers mostly do so in English, whatever their users read.
    boolean english =
        StringUtils.isAsciiPrintable(StringUtils.normalizeSpace(JavaMessages.codeOf(string)));
    boolean wraps =
        around(creation, CatchClause.class)
            .filter(
                clause ->
                    creation.getArguments().stream()
                        .anyMatch(
                            each ->
                                each.toString().equals(clause.getParameter().getNameAsString())))
            .isPresent();
    return english && (wraps || FOR_PROGRAMMERS.matcher(type).matches())
        ? Audience.PROGRAM
        : Audience.UNKNOWN;
  }

  static boolean isException(ObjectCreationExpr creation) {
    return creation.getParentNode().orElse(null) instanceof ThrowStmt
        || creation.getType().getNameAsString().endsWith("Exception");
  }

  /** By its name, unless only programs are seen to read it. */
  private static Audience inVariable(String name, Node place, int variables) {
    Audience byName = Audience.ofName(name.substring(name.lastIndexOf('.') + 1));
    Optional<MethodDeclaration> method = around(place, MethodDeclaration.class);
    boolean seenElsewhere =
        around(place, FieldDeclaration.class).filter(field -> !field.isPrivate()).isPresent();
    if (byName == Audience.PROGRAM || seenElsewhere || variables == MOST_VARIABLES) {
      return byName;
    }
    List<NameExpr> uses =
        method
            .map(Node.class::cast)
            .orElseGet(place::findRootNode)
            .findAll(
                NameExpr.class, each -> each.getNameAsString().equals(name) && !isWritten(each));
    boolean forPrograms =
        !uses.isEmpty()
            && uses.stream().allMatch(use -> of(use, variables + 1) == Audience.PROGRAM);
    boolean isLocal =
        method.isEmpty()
            || method
                .get()
                .findFirst(VariableDeclarator.class, each -> each.getNameAsString().equals(name))
                .isPresent();
    return forPrograms && isLocal ? Audience.PROGRAM : byName;
  }

  private static boolean isWritten(NameExpr variable) {
    Node parent = variable.getParentNode().orElse(null);
    return (parent instanceof AssignExpr assignment && isSame(assignment.getTarget(), variable))
        || (parent instanceof MethodCallExpr call
            && call.getNameAsString().equals("append")
            && indexIn(call.getArguments(), variable) < 0);
  }

  /** Nodes are equal if they are spelt alike, so this goes by identity. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isSame(Node one, Node other) {
    return one == other;
  }

  static int indexIn(List<? extends Node> nodes, Node wanted) {
    return IntStream.range(0, nodes.size())
        .filter(i -> isSame(nodes.get(i), wanted))
        .findFirst()
        .orElse(-1);
  }

  static <N extends Node> Optional<N> around(Node node, Class<N> type) {
    return node.stream(Node.TreeTraversal.PARENTS)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }
}
