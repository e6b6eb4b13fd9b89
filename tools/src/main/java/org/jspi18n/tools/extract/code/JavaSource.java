package org.jspi18n.tools.extract.code;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Position;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.stmt.BlockStmt;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Lines;
import org.jspi18n.tools.text.Span;

/** Parsed Java, which knows where each of its nodes is in a class's file or in a page. */
public final class JavaSource {
  /** What a fragment may continue of a statement that another file has begun. */
  private static final List<String> OPENINGS = List.of("if(a){", "try{", "switch(a){default:");

  private final Node root;
  private final Lines lines;
  private final IntUnaryOperator origins;

  private JavaSource(Node root, String code, IntUnaryOperator origins) {
    this.root = root;
    this.lines = new Lines(code);
    this.origins = origins;
  }

  /** Null if it is not Java. */
  public static @Nullable JavaSource ofClass(String code) {
    Node root = parse(code, JavaParser::parse);
    return root == null ? null : new JavaSource(root, code, position -> position);
  }

  /**
   * Scriptlets and expressions of a page as one block, or declarations as one class. Null if they
   * are not Java.
   *
   * @param text the page's
   */
  public static @Nullable JavaSource ofPage(String text, List<Span> pieces, boolean xml) {
    Joined body = new Joined();
    int depth = 0;
    int lowest = 0;
    boolean members = false;
    for (Span piece : pieces) {
      String source = piece.of(text);
      Span inside = Scriptlets.spanInside(source);
      boolean printed = Scriptlets.isExpression(source);
      members = !printed && !Scriptlets.isStatements(source);
      body.add(printed ? "out.print(" : "", piece.start());
      body.copy(text, new Span(piece.start() + inside.start(), piece.start() + inside.end()), xml);
      String bare = Scriptlets.bare(source);
      body.add(printed ? "\n);" : Scriptlets.lacksBraces(bare) ? "\n;" : "\n", piece.end());
      for (int i = 0; i < bare.length(); i++) {
        depth += bare.charAt(i) == '{' ? 1 : bare.charAt(i) == '}' ? -1 : 0;
        lowest = Math.min(lowest, depth);
      }
    }
    for (String opening : lowest < 0 ? OPENINGS : List.of("")) {
      String head = (members ? "class Page {" : "{") + opening.repeat(-lowest);
      String code = head + body.code + "}".repeat(depth - lowest + 1);
      Node root = members ? parse(code, JavaParser::parse) : parse(code, JavaParser::parseBlock);
      if (root != null) {
        return new JavaSource(root, code, position -> body.originOf(position - head.length()));
      }
    }
    return null;
  }

  /** Null if the code is not whole statements. */
  static @Nullable BlockStmt statements(String code) {
    return parse("{" + code + "\n}", JavaParser::parseBlock);
  }

  /** With no check of the language level, so that Java of any age passes. */
  private static <N extends Node> @Nullable N parse(
      String code, BiFunction<JavaParser, String, ParseResult<N>> rule) {
    ParserConfiguration configuration =
        new ParserConfiguration().setAttributeComments(false).setDetectOriginalLineSeparator(false);
    try {
      ParseResult<N> result =
          rule.apply(
              new JavaParser(configuration.setLanguageLevel(ParserConfiguration.LanguageLevel.RAW)),
              code);
      return result.isSuccessful() ? result.getResult().orElse(null) : null;
    } catch (StackOverflowError nestedTooDeeply) {
      return null;
    }
  }

  public Node root() {
    return root;
  }

  /** Where a node is in the file. */
  public Span spanOf(Node node) {
    return new Span(origin(node.getBegin().orElseThrow()), origin(node.getEnd().orElseThrow()) + 1);
  }

  private int origin(Position position) {
    return origins.applyAsInt(
        lines.span(position.line, position.line).start() + position.column - 1);
  }

  /** Code that is copied from several places. */
  private static final class Joined {
    private static final Pattern XML =
        Pattern.compile("<!\\[CDATA\\[|]]>|&(?:lt|gt|amp|quot|apos);");

    final StringBuilder code = new StringBuilder();

    /** Where each stretch of the code comes from. */
    private final NavigableMap<Integer, Integer> starts = new TreeMap<>(Map.of(0, 0));

    void add(String text, int origin) {
      starts.put(code.length(), origin);
      code.append(text);
    }

    void copy(String text, Span stretch, boolean xml) {
      int copied = stretch.start();
      for (Matcher quoted = XML.matcher(text).region(copied, stretch.end());
          xml && quoted.find();
          copied = quoted.end()) {
        add(text.substring(copied, quoted.start()), copied);
        add(
            quoted.group().startsWith("&") ? StringEscapeUtils.unescapeXml(quoted.group()) : "",
            quoted.start());
      }
      add(text.substring(copied, stretch.end()), copied);
    }

    int originOf(int position) {
      Map.Entry<Integer, Integer> start =
          Objects.requireNonNull(starts.floorEntry(Math.max(position, 0)));
      return start.getValue() + Math.max(position, 0) - start.getKey();
    }
  }
}
