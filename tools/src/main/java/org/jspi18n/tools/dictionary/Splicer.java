package org.jspi18n.tools.dictionary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.load.syntax.SourceNode;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.text.Span;

/** Turns changed members into edits of a file's text, with the commas and lines between them. */
final class Splicer {
  private static final String COMMENT = "/\\*(?s:.*?)\\*/|<!--(?s:.*?)-->|(?://|#)[^\r\n]*+";
  private static final Pattern COMMA = Pattern.compile("(?:\\s++|" + COMMENT + ")*+,");
  private static final Pattern REST_OF_LINE =
      Pattern.compile("(?:[ \t]++|" + COMMENT + ")*+(?=(\r\n?|\n|\\z))");
  private static final Pattern COMMENT_LINE = Pattern.compile("[ \t]*+(?:[#!]|<!--.*-->).*\\R");

  private final String text;
  private final int shift;
  private final SyntaxWriter syntax;
  private final Style style;
  private final Edits edits = new Edits();

  /** The edits are for a text that has so many more characters at its start. */
  Splicer(String text, int shift, SyntaxWriter syntax, Style style) {
    this.text = text;
    this.shift = shift;
    this.syntax = syntax;
    this.style = style;
  }

  Edits editsFor(Member root) {
    if (root.isNew() || root.node().start() == root.node().end()) {
      edit(
          text.length(),
          text.length(),
          (indentAt(text, text.length()) == null ? style.lineEnd() : "")
              + syntax.document(root)
              + style.lineEnd());
    } else if (root.isRewritten()) {
      edit(root.node().start(), root.node().end(), syntax.document(root));
    } else {
      inside(root);
    }
    return edits;
  }

  private void inside(Member object) {
    boolean inBrackets = object.node().isBracketed();
    for (Member member : object.typed()) {
      if (member.isRemoved()) {
        remove(member.node(), inBrackets);
      } else if (member.isRewritten()) {
        rewrite(member, member.texts(), inBrackets);
      } else {
        inside(member);
      }
    }
    if (!object.added().isEmpty() || object.typed().stream().anyMatch(Member::isRemoved)) {
      addTo(object);
    }
  }

  private void rewrite(Member member, List<String> texts, boolean inBrackets) {
    SourceNode node = member.node();
    List<Member> items = member.typed();
    if (node.shape() == SourceNode.Shape.LIST
        && texts.size() > 1
        && items.size() == texts.size()
        && items.stream().allMatch(item -> isTypedText(item.node()))) {
      IntStream.range(0, items.size())
          .forEach(i -> rewrite(items.get(i), List.of(texts.get(i)), node.isBracketed()));
      return;
    }
    String value =
        texts.size() == 1 && isTypedText(node)
            ? syntax.replacement(
                texts.get(0), text.substring(node.valueStart(), node.end()), inBrackets)
            : null;
    edit(
        value != null ? node.valueStart() : node.start(),
        node.end(),
        value != null ? value : syntax.member(member, indentAt(text, node.start()), inBrackets));
  }

  private static boolean isTypedText(SourceNode node) {
    return node.shape() == SourceNode.Shape.SCALAR && node.end() > node.valueStart();
  }

  /** A member takes its comma along, and its lines if it has them to itself. */
  private void remove(SourceNode node, boolean inBrackets) {
    int end = afterComma(node, inBrackets);
    String indent = indentAt(text, node.start());
    Matcher rest = at(REST_OF_LINE, end);
    if (indent != null && rest != null) {
      edit(node.start() - indent.length(), rest.end(1), "");
    } else {
      edit(node.start() - (text.startsWith(", ", node.start() - 2) ? 1 : 0), end, "");
    }
  }

  private void addTo(Member object) {
    // New members, by the nearest one above them that stays. Null stands for the object's start.
    Map<@Nullable Member, List<Member>> byAnchor = new HashMap<>();
    Map<Member, @Nullable Member> stayingAbove = new HashMap<>();
    List<@Nullable Member> staying = new ArrayList<>(Collections.singleton(null));
    for (Member member : object.typed()) {
      if (!member.isRemoved()) {
        staying.add(member);
      }
      stayingAbove.put(member, staying.get(staying.size() - 1));
    }
    object
        .added()
        .forEach(
            member ->
                byAnchor
                    .computeIfAbsent(stayingAbove.get(member.anchor()), absent -> new ArrayList<>())
                    .add(member));
    Member last = Order.lastOf(object);
    boolean inBrackets = object.node().isBracketed();
    boolean trailingComma = last != null && afterComma(last.node(), inBrackets) > last.node().end();
    String indent = indentIn(object);
    for (int i = 0; i < staying.size(); i++) {
      Member anchor = staying.get(i);
      List<String> added =
          byAnchor.getOrDefault(anchor, List.of()).stream()
              .map(member -> syntax.member(member, indent, inBrackets))
              .toList();
      boolean commaAtEnd = trailingComma || i < staying.size() - 1;
      if (inBrackets) {
        addInBrackets(object.node(), anchor, added, indent, commaAtEnd);
      } else if (!added.isEmpty()) {
        addLines(object, anchor, added, Objects.requireNonNullElse(indent, ""));
      }
    }
  }

  /** That of an object's members; null if they share a line. */
  private @Nullable String indentIn(Member object) {
    SourceNode node = object.node();
    if (object.typed().isEmpty()) {
      return node.isBracketed()
          ? Objects.requireNonNullElse(indentAt(text, node.start()), "") + style.indent()
          : "";
    }
    return object.typed().stream()
        .map(member -> indentAt(text, member.node().start()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private void addInBrackets(
      SourceNode object,
      @Nullable Member anchor,
      List<String> added,
      @Nullable String indent,
      boolean commaAtEnd) {
    int position =
        anchor == null
            ? text.indexOf('{', object.valueStart()) + 1
            : afterComma(anchor.node(), true);
    if (anchor != null) {
      boolean hasComma = position > anchor.node().end();
      if (hasComma != (commaAtEnd || !added.isEmpty())) {
        edit(hasComma ? position - 1 : position, position, hasComma ? "" : ",");
      }
    }
    if (added.isEmpty()) {
      return;
    }
    Matcher rest = indent == null ? null : at(REST_OF_LINE, position);
    String space = indent == null ? style.comma().substring(1) : style.lineEnd() + indent;
    String members = String.join("," + space, added) + (commaAtEnd ? "," : "");
    int end = rest == null ? position : rest.end();
    boolean touchesBracket = anchor == null && indent == null && !text.startsWith(" ", end);
    edit(end, end, touchesBracket ? members + (commaAtEnd ? space : "") : space + members);
  }

  private void addLines(Member object, @Nullable Member anchor, List<String> added, String indent) {
    String lineEnd = style.lineEnd();
    String lines = indent + String.join(lineEnd + indent, added);
    if (anchor == null) {
      int start =
          object.typed().isEmpty()
              ? object.node().end()
              : aboveComments(object.typed().get(0).node().start());
      String own = indentAt(text, start);
      start -= own == null ? 0 : own.length();
      edit(start, start, (own == null ? lineEnd : "") + lines + lineEnd);
      return;
    }
    Matcher rest = at(REST_OF_LINE, anchor.node().end());
    int end = rest == null ? anchor.node().end() : rest.end(1);
    // In a bundle, a backslash at the very end would make the next line a part of the last text.
    String ending = style.isFlat() && text.endsWith("\\") ? lineEnd + lineEnd : lineEnd;
    edit(end, end, rest == null || rest.group(1).isEmpty() ? ending + lines : lines + lineEnd);
  }

  /** The start of the comments right above a member, unless they head the file. */
  private int aboveComments(int member) {
    String indent = indentAt(text, member);
    int start = indent == null ? 0 : member - indent.length();
    while (start > 0) {
      int above = text.lastIndexOf('\n', start - 2) + 1;
      if (!COMMENT_LINE.matcher(text).region(above, start).matches()) {
        return start;
      }
      start = above;
    }
    return member;
  }

  /** The end of a member if no comma follows it. */
  private int afterComma(SourceNode node, boolean inBrackets) {
    Matcher comma = inBrackets ? at(COMMA, node.end()) : null;
    return comma == null ? node.end() : comma.end();
  }

  /** The blanks between the start of its line and a position; null if more stands there. */
  static @Nullable String indentAt(String text, int position) {
    int start = position;
    while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
      start--;
    }
    return start == 0 || text.charAt(start - 1) == '\n' || text.charAt(start - 1) == '\r'
        ? text.substring(start, position)
        : null;
  }

  private @Nullable Matcher at(Pattern pattern, int position) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    return matcher.lookingAt() ? matcher : null;
  }

  private void edit(int start, int end, String replacement) {
    edits.replace(new Span(start + shift, end + shift), replacement);
  }
}
