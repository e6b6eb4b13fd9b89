package org.jspi18n.internal.template;

import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.node.Nodes;
import org.commonmark.parser.delimiter.DelimiterProcessor;
import org.commonmark.parser.delimiter.DelimiterRun;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.jspi18n.internal.support.Sets;

/** Teaches CommonMark {@code ~underline~} and {@code ~~strike~~}. */
final class Tildes implements DelimiterProcessor {
  @Override
  public char getOpeningCharacter() {
    return '~';
  }

  @Override
  public char getClosingCharacter() {
    return '~';
  }

  @Override
  public int getMinLength() {
    return 1;
  }

  @Override
  public int process(DelimiterRun opening, DelimiterRun closing) {
    int used = Math.min(2, Math.min(opening.length(), closing.length()));
    Span span = new Span(used == 2 ? "del" : "u");
    Nodes.between(opening.getOpener(), closing.getCloser()).forEach(span::appendChild);
    opening.getOpener().insertAfter(span);
    return used;
  }

  private static final class Span extends CustomNode {
    private final String tag;

    Span(String tag) {
      this.tag = tag;
    }
  }

  /** Writes what the processor found. */
  record Renderer(HtmlNodeRendererContext context) implements NodeRenderer {
    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
      return Sets.of(Span.class);
    }

    @Override
    public void render(Node node) {
      String tag = ((Span) node).tag;
      context.getWriter().tag(tag);
      for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
        context.render(child);
      }
      context.getWriter().tag("/" + tag);
    }
  }
}
