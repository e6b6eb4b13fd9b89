package org.jspi18n.internal.template;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspi18n.internal.html.Html;
import org.jspi18n.internal.support.Lists;

/** Applies a markup to tokens, and pairs their tags. */
final class TemplateCompiler {
  private static final Pattern TAG =
      Pattern.compile("<([\\p{L}\\d_][\\p{L}\\d_-]*+) ?/?>|</([\\p{L}\\d_][\\p{L}\\d_-]*+)>");

  private final Markup markup;

  TemplateCompiler(Markup markup) {
    this.markup = markup;
  }

  /** The nodes of a text. Only a whole one may hold Markdown's headings, lists and paragraphs. */
  List<Node> compile(List<Lexeme> parsed, boolean whole) {
    List<Lexeme> tokens = withTags(parsed);
    boolean onlyBranches = tokens.size() == 1 && tokens.get(0) instanceof Lexeme.Branches;
    if (markup == Markup.MARKDOWN && !onlyBranches) {
      tokens = throughMarkdown(tokens, whole);
    }
    return nodes(tokens, closers(tokens), 0, tokens.size(), 0, whole && onlyBranches);
  }

  private static List<Lexeme> withTags(List<Lexeme> tokens) {
    List<Lexeme> split = new ArrayList<>();
    for (Lexeme token : tokens) {
      if (!(token instanceof Lexeme.Words words) || words.text().indexOf('<') < 0) {
        split.add(token);
        continue;
      }
      int start = 0;
      for (Matcher tag = TAG.matcher(words.text()); tag.find(); start = tag.end()) {
        split.add(new Lexeme.Words(words.text().substring(start, tag.start())));
        split.add(new Lexeme.Tag(tag.group(tag.group(1) != null ? 1 : 2), tag.group()));
      }
      split.add(new Lexeme.Words(words.text().substring(start)));
    }
    split.removeIf(token -> token instanceof Lexeme.Words words && words.text().isEmpty());
    return split;
  }

  private static List<Lexeme> throughMarkdown(List<Lexeme> tokens, boolean whole) {
    TokenMask mask = new TokenMask();
    StringBuilder text = new StringBuilder();
    for (Lexeme token : tokens) {
      text.append(token instanceof Lexeme.Words words ? words.text() : mask.hold(token));
    }
    List<Lexeme> placed = new ArrayList<>();
    boolean inTag = false;
    for (Lexeme token :
        mask.restore(whole ? Markdown.blocks(text.toString()) : Markdown.inline(text.toString()))) {
      if (token instanceof Lexeme.Words words) {
        // Markdown escapes every angle bracket but those of its own tags.
        int opened = words.text().lastIndexOf('<');
        int closed = words.text().lastIndexOf('>');
        inTag = opened == closed ? inTag : opened > closed;
        placed.add(token);
      } else {
        placed.add(inTag ? new Lexeme.InAttribute(token) : token);
      }
    }
    return placed;
  }

  /** For each opening tag, the index of the tag that closes it; else 0. */
  private static int[] closers(List<Lexeme> tokens) {
    int[] closers = new int[tokens.size()];
    Map<String, Deque<Integer>> open = new HashMap<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i) instanceof Lexeme.Tag tag) {
        Deque<Integer> sameName = open.computeIfAbsent(tag.name(), name -> new ArrayDeque<>());
        if (tag.opens()) {
          sameName.push(i);
        } else if (tag.closes() && !sameName.isEmpty()) {
          closers[sameName.pop()] = i;
        }
      }
    }
    return closers;
  }

  private List<Node> nodes(
      List<Lexeme> tokens, int[] closers, int from, int to, int depth, boolean wholeBranches) {
    List<Node> nodes = new ArrayList<>();
    for (int i = from; i < to; i++) {
      boolean paired =
          closers[i] > 0 && closers[i] < to && depth < MalformedTextException.MAX_DEPTH;
      if (paired && tokens.get(i) instanceof Lexeme.Tag tag) {
        List<Node> content = nodes(tokens, closers, i + 1, closers[i], depth + 1, false);
        Html close = markup.literal("</" + tag.name() + ">");
        nodes.add(new Node.Element(tag.name(), markup.literal(tag.typed()), content, close));
        i = closers[i];
      } else {
        nodes.add(node(tokens.get(i), wholeBranches));
      }
    }
    return Lists.copyOf(nodes);
  }

  private Node node(Lexeme token, boolean wholeBranches) {
    if (token instanceof Lexeme.Words words) {
      String text = words.text();
      return new Node.Literal(markup == Markup.TEXT ? markup.literal(text) : Html.of(text));
    }
    if (token instanceof Lexeme.Tag tag) {
      Html typed = markup.literal(tag.typed());
      return tag.closes()
          ? new Node.Literal(typed)
          : new Node.Element(tag.name(), typed, Lists.of(), Html.EMPTY);
    }
    if (token instanceof Lexeme.InAttribute inAttribute) {
      return new Node.Plain(node(inAttribute.token(), false));
    }
    if (token instanceof Lexeme.Branches choice) {
      return new Node.Choice(
          choice.selector(),
          choice.branches().stream()
              .map(branch -> compile(branch, wholeBranches))
              .collect(Collectors.toList()));
    }
    return ((Lexeme.Placeholder) token).node();
  }
}
