package org.jspi18n.tools.extract;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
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

  /** The statement that prints each literal, by the start of the literal's inside. */
  private final NavigableMap<Integer, Print> prints = new TreeMap<>();

  private final Set<Span> split = new HashSet<>();

  /**
   * A literal in a statement.
   *
   * @param method the name after {@code out.}
   */
  private record Print(Span literal, Span statement, Span method, boolean isAll, boolean lacksBraces) {}

  PrintedTexts(Documents documents, Changes changes) {
    this.documents = documents;
    this.changes = changes;
    this.page = changes.page();
  }

  void take(Document template) {
    String text = page.text();
    List<Span> code = page.code().stream().filter(each -> Scriptlets.isStatements(each.of(text))).toList();
    boolean prints = !page.file().isXml() && code.stream().anyMatch(each -> each.of(text).contains("out."));
    JavaSource java = prints ? JavaSource.ofPage(text, code, false) : null;
    if (java != null) {
      read(java, template);
      takeFrom(HtmlLexer.read(Printer.print(page, template.printout().settings(), pieces)));
    }
  }

  private void read(JavaSource java, Document template) {
    NavigableMap<Integer, Role> borders = borders(template);
    List<ExpressionStmt> statements = new ArrayList<>(java.root().findAll(ExpressionStmt.class, PrintedTexts::isPrint));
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
        add(page.text().substring(java.spanOf(previous).end(), span.start()).matches("(?s).*\\b(else|case)\\b.*") ? Role.SWITCH : Role.ENTER, span);
      }
      if (border != Role.SILENT) {
        add(java, statement);
      }
      previous = statement;
    }
    add(border, new Span(page.text().length(), page.text().length()));
  }

  /** For each scriptlet that prints where people read: a break, or a value if words stand beside it. */
  private NavigableMap<Integer, Role> borders(Document template) {
    NavigableMap<Integer, Role> borders = new TreeMap<>();
    for (List<Token> flow : template.flows()) {
      for (int i = 0; i < flow.size(); i++) {
        Construct construct = template.printout().constructOf(flow.get(i));
        if (construct != null && documents.isShown(page, construct.span().start())) {
          borders.put(construct.span().start(), Sentences.standsAlone(flow, i) ? Role.BREAK : Role.VALUE);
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
        && statement.stream(Node.TreeTraversal.PARENTS).noneMatch(Expression.class::isInstance);
  }

  private void add(Role role, Span at) {
    pieces.add(new Construct(role, new Span(at.start(), at.start()), null));
  }

  private void add(JavaSource java, ExpressionStmt statement) {
    MethodCallExpr call = statement.getExpression().asMethodCallExpr();
    List<Expression> terms = JavaMessages.termsOf(call.getArgument(0));
    boolean lacksBraces = !(statement.getParentNode().orElseThrow() instanceof BlockStmt);
    for (Expression term : terms) {
      Span span = java.spanOf(term);
      if (term.isStringLiteralExpr()) {
        Span inside = new Span(span.start() + 1, span.end() - 1);
        pieces.add(new Construct(Role.WORD, inside, null));
        prints.put(inside.start(), new Print(inside, java.spanOf(statement), java.spanOf(call.getName()), terms.size() == 1, lacksBraces));
      } else {
        add(Role.VALUE, span);
      }
    }
    if (call.getNameAsString().equals("println")) {
      add(Role.SPACE, new Span(java.spanOf(statement).end(), java.spanOf(statement).end()));
    }
  }

  private void takeFrom(Document printed) {
    Printout printout = printed.printout();
    OptionValues options = new OptionValues(printed, new Edits());
    for (List<Token> flow : printed.flows()) {
      for (Sentence sentence : Sentences.in(printout, flow).whole()) {
        Span words = printout.span(sentence.start(), sentence.end());
        Map.Entry<Integer, Print> print = prints.floorEntry(words.start());
        if (print != null
            && words.end() <= print.getValue().literal().end()
            && sentence.tokens().stream().allMatch(token -> token.is(Role.WORD, Role.SPACE))
            && !options.isSubmitted(sentence)
            && !documents.comparesWith(sentence.wording(), page)) {
          take(printout, sentence, words, print.getValue());
        }
      }
    }
  }

  private void take(Printout printout, Sentence sentence, Span words, Print print) {
    boolean line = print.method().of(page.text()).equals("println");
    String open = print.lacksBraces() ? "{ " : "";
    String close = (line ? " out.println();" : "") + (print.lacksBraces() ? " }" : "");
    UnaryOperator<String> label = term -> "%><" + changes.prefix() + ":label term=\"" + term + "\"/><%";
    if (print.isAll() && words.equals(print.literal())) {
      changes.takeFromCode(printout, sentence, TextContext.TEXT, print.statement(), term -> open + label.apply(term) + close, true);
    } else if (changes.takeFromCode(printout, sentence, TextContext.TEXT, words, term -> "\"); " + label.apply(term) + " out.print(\"", true)
        && split.add(print.statement())) {
      changes.edits().insert(print.statement().start(), open);
      changes.edits().replace(print.method(), "print");
      changes.edits().insert(print.statement().end(), close);
    }
  }
}
