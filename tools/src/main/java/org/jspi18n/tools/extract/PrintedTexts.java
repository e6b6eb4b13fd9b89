package org.jspi18n.tools.extract;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspi18n.tools.extract.code.JavaMessages;
import org.jspi18n.tools.extract.code.JavaSource;
import org.jspi18n.tools.extract.code.Scriptlets;
import org.jspi18n.tools.extract.flow.Documents;
import org.jspi18n.tools.extract.html.Construct;
import org.jspi18n.tools.extract.html.Document;
import org.jspi18n.tools.extract.html.HtmlLexer;
import org.jspi18n.tools.extract.html.Printer;
import org.jspi18n.tools.extract.html.Printout;
import org.jspi18n.tools.extract.html.Role;
import org.jspi18n.tools.extract.html.TextContext;
import org.jspi18n.tools.extract.html.Token;
import org.jspi18n.tools.extract.sentence.Sentence;
import org.jspi18n.tools.extract.sentence.Sentences;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.text.Span;

/**
 * Takes the texts that scriptlets print with {@code out.print}. The scriptlet is closed around a
 * label, since only a label can print any language on a page of any charset.
 */
final class PrintedTexts {
  private final Documents documents;
  private final Changes changes;
  private final Page page;

  /** What all the scriptlets print, which is read as HTML of its own. */
  private final List<Construct> pieces = new ArrayList<>();

  /** By the start of their insides. */
  private final NavigableMap<Integer, Printed> literals = new TreeMap<>();

  /** What was replaced in each statement. */
  private final Map<Print, List<Span>> taken = new LinkedHashMap<>();

  /**
   * A statement that prints.
   *
   * @param method the name after {@code out.}
   */
  private record Print(
      Span statement, Span method, Span argument, boolean isLine, boolean lacksBraces) {
    String open() {
      return lacksBraces ? "{ " : "";
    }

    String close() {
      return (isLine ? " out.println();" : "") + (lacksBraces ? " }" : "");
    }
  }

  /** What stands between a literal's quotes, and the statement that prints it. */
  private record Printed(Span inside, Print by) {}

  PrintedTexts(Documents documents, Changes changes) {
    this.documents = documents;
    this.changes = changes;
    this.page = changes.page();
  }

  void take(Document template) {
    String text = page.text();
    List<Span> code =
        page.code().stream().filter(each -> Scriptlets.isStatements(each.of(text))).toList();
    boolean prints =
        !page.file().isXml() && code.stream().anyMatch(each -> each.of(text).contains("out."));
    JavaSource java = prints ? JavaSource.ofPage(text, code, false) : null;
    if (java != null) {
      read(java, template);
      takeFrom(HtmlLexer.read(Printer.print(page, template.printout().settings(), pieces)));
    }
  }

  private void read(JavaSource java, Document template) {
    NavigableMap<Integer, Role> borders = borders(template);
    List<ExpressionStmt> statements =
        new ArrayList<>(java.root().findAll(ExpressionStmt.class, PrintedTexts::isPrint));
    statements.sort(Node.NODE_BY_BEGIN_POSITION);
    ExpressionStmt previous = null;
    Role border = Role.BREAK;
    for (ExpressionStmt statement : statements) {
      Span span = java.spanOf(statement);
      int scriptlet = page.text().lastIndexOf("<%", span.start());
      if (previous == null || java.spanOf(previous).start() < scriptlet) {
        add(border, span);
        add(Role.BREAK, span);
        border = borders.getOrDefault(scriptlet, Role.SILENT);
        add(border, span);
      } else if (!page.text().substring(java.spanOf(previous).end(), span.start()).isBlank()) {
        add(
            page.text()
                    .substring(java.spanOf(previous).end(), span.start())
                    .matches("(?s).*\\b(else|case)\\b.*")
                ? Role.SWITCH
                : Role.ENTER,
            span);
      }
      if (border != Role.SILENT) {
        add(java, statement);
      }
      previous = statement;
    }
    add(border, new Span(page.text().length(), page.text().length()));
  }

  /**
   * For each scriptlet that prints where people read: a break, or a value if words stand beside it.
   */
  private NavigableMap<Integer, Role> borders(Document template) {
    NavigableMap<Integer, Role> borders = new TreeMap<>();
    for (List<Token> flow : template.flows()) {
      for (int i = 0; i < flow.size(); i++) {
        Construct construct = template.printout().constructOf(flow.get(i));
        if (construct != null && documents.isShown(page, construct.span().start())) {
          borders.put(
              construct.span().start(), Sentences.standsAlone(flow, i) ? Role.BREAK : Role.VALUE);
        }
      }
    }
    return borders;
  }

  private static boolean isPrint(ExpressionStmt statement) {
    return statement.getExpression() instanceof MethodCallExpr call
        && call.getScope().orElse(null) instanceof NameExpr scope
        && scope.getNameAsString().equals("out")
        && call.getNameAsString().matches("print|println|write")
        && call.getArguments().size() == 1
        && statement.stream(Node.TreeTraversal.PARENTS)
            .noneMatch(outer -> outer instanceof Expression || outer instanceof BodyDeclaration);
  }

  private void add(Role role, Span at) {
    pieces.add(new Construct(role, new Span(at.start(), at.start()), null));
  }

  private void add(JavaSource java, ExpressionStmt statement) {
    MethodCallExpr call = statement.getExpression().asMethodCallExpr();
    List<Expression> terms = JavaMessages.termsOf(call.getArgument(0));
    Node parent = statement.getParentNode().orElseThrow();
    Print print =
        new Print(
            java.spanOf(statement),
            java.spanOf(call.getName()),
            java.spanOf(call.getArgument(0)),
            call.getNameAsString().equals("println"),
            !(parent instanceof BlockStmt));
    // What is printed just before the page ends early is often all that a script's request gets.
    boolean mayBeAnswer =
        parent instanceof BlockStmt block
            && block.getStatements().stream().anyMatch(Statement::isReturnStmt);
    for (Expression term : terms) {
      Span span = java.spanOf(term);
      if (term.isStringLiteralExpr()) {
        Span inside = new Span(span.start() + 1, span.end() - 1);
        pieces.add(new Construct(Role.WORD, inside, null));
        if (!mayBeAnswer) {
          literals.put(inside.start(), new Printed(inside, print));
        }

      } else {
        add(Role.VALUE, span);
      }
    }
    if (print.isLine()) {
      add(Role.SPACE, new Span(java.spanOf(statement).end(), java.spanOf(statement).end()));
    }
  }

  private void takeFrom(Document printed) {
    Printout printout = printed.printout();
    OptionValues options = new OptionValues(printed, new Edits());
    for (List<Token> flow : printed.flows()) {
      for (Sentence sentence : Sentences.in(printout, flow).whole()) {
        Span words = printout.span(sentence.start(), sentence.end());
        Map.Entry<Integer, Printed> literal = literals.floorEntry(words.start());
        if (literal != null
            && words.end() <= literal.getValue().inside().end()
            && !sentence.wording().matches("[a-z]+|[A-Z]+")
            && sentence.tokens().stream().allMatch(token -> token.is(Role.WORD, Role.SPACE))
            && !options.isSubmitted(sentence)
            && !documents.comparesWith(sentence.wording(), page)) {
          take(printout, sentence, words, literal.getValue().by());
        }
      }
    }
    taken.forEach(this::mend);
  }

  /** Where the words start or end the argument, that end of the statement goes with them. */
  private void take(Printout printout, Sentence sentence, Span words, Print print) {
    boolean first = words.start() == print.argument().start() + 1;
    boolean last = words.end() == print.argument().end() - 1;
    Span replaced =
        new Span(
            (first ? print.statement() : words).start(), (last ? print.statement() : words).end());
    String before = first ? print.open() : "\"); ";
    String after = last ? print.close() : " out.print(\"";
    UnaryOperator<String> label =
        term -> before + "%><" + changes.prefix() + ":label term=\"" + term + "\"/><%" + after;
    if (changes.takeFromCode(printout, sentence, TextContext.TEXT, replaced, label, true)) {
      taken.computeIfAbsent(print, absent -> new ArrayList<>()).add(replaced);
    }
  }

  /** What is left of a statement is now several, and only the last may end the line. */
  private void mend(Print print, List<Span> replaced) {
    if (replaced.stream().noneMatch(span -> span.start() == print.statement().start())) {
      changes.edits().insert(print.statement().start(), print.open());
      changes.edits().replace(print.method(), "print");
    }
    if (replaced.stream().noneMatch(span -> span.end() == print.statement().end())) {
      changes.edits().insert(print.statement().end(), print.close());
    }
  }
}
