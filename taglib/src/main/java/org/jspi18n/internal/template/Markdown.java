package org.jspi18n.internal.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspi18n.internal.html.Urls;
import org.jspi18n.internal.support.Sets;
import org.jspi18n.internal.support.Strings;

/** CommonMark with raw HTML escaped, and the few additions that React dictionaries use. */
final class Markdown {
  private static final Pattern TIGHT_HEADING = Pattern.compile("^( {0,3}#{1,6}+)(?=\\S)(?!#)");
  private static final Pattern FENCE = Pattern.compile(" {0,3}(?:```|~~~)");

  /** HTML blocks are left out, so that Markdown still works on a line that starts with a tag. */
  private static final Parser BLOCKS =
      parser(
          Sets.of(
              Heading.class,
              BlockQuote.class,
              ListBlock.class,
              FencedCodeBlock.class,
              IndentedCodeBlock.class,
              ThematicBreak.class));

  private static final Parser INLINE = parser(Sets.of());
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder()
          .escapeHtml(true)
          .softbreak("<br>")
          .nodeRendererFactory(Tildes.Renderer::new)
          .attributeProviderFactory(context -> (node, tag, attributes) -> disarm(tag, attributes))
          .build();

  private Markdown() {}

  /** A whole text as HTML. */
  static String blocks(String text) {
    return render(BLOCKS, spaceHeadings(bracketsToParagraphs(text)));
  }

  /** A stretch of a sentence as HTML, with the spaces around it kept. */
  static String inline(String text) {
    String words = Strings.strip(text);
    int start = text.length() - Strings.stripLeading(text).length();
    return words.isEmpty()
        ? text
        : text.substring(0, start) + render(INLINE, words) + text.substring(start + words.length());
  }

  private static String render(Parser parser, String markdown) {
    Node document = parser.parse(markdown);
    checkDepth(document, 0);
    String html = Strings.stripTrailing(RENDERER.render(document));
    boolean loneParagraph =
        document.getFirstChild() instanceof Paragraph first && first.getNext() == null;
    return (loneParagraph ? html.substring("<p>".length(), html.length() - "</p>".length()) : html)
        .replace("<br />\n", "<br>")
        .replace("'", "&#39;");
  }

  /** The renderer recurses, and commonmark has no limit of its own in the versions for Java 8. */
  private static void checkDepth(Node node, int depth) {
    if (depth > MalformedTextException.MAX_DEPTH) {
      throw new MalformedTextException(
          "its Markdown is nested more than " + MalformedTextException.MAX_DEPTH + " levels deep");
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      checkDepth(child, depth + 1);
    }
  }

  private static Parser parser(Set<Class<? extends Block>> blocks) {
    return Parser.builder()
        .enabledBlockTypes(blocks)
        .customDelimiterProcessor(new Tildes())
        .build();
  }

  /** Markdown is not trusted with scripts, in a link any more than in a tag. */
  private static void disarm(String tag, Map<String, String> attributes) {
    attributes.computeIfPresent(
        tag.equals("a") ? "href" : "src",
        (name, url) ->
            Urls.runsScript(url) && !(tag.equals("img") && Urls.isData(url)) ? Urls.INVALID : url);
  }

  private static String spaceHeadings(String text) {
    StringJoiner spaced = new StringJoiner("\n");
    boolean inCode = false;
    for (String line : text.split("\n", -1)) {
      inCode ^= FENCE.matcher(line).lookingAt();
      spaced.add(inCode ? line : TIGHT_HEADING.matcher(line).replaceFirst("$1 "));
    }
    return spaced.toString();
  }

  /** {@code [one][two]}, if that is the whole text. */
  private static String bracketsToParagraphs(String text) {
    List<String> paragraphs = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (depth == 0 && c != '[' && !Character.isWhitespace(c)) {
        return text;
      }
      if (c == '[' && depth++ == 0) {
        start = i + 1;
      } else if (c == ']' && --depth == 0) {
        paragraphs.add(Strings.strip(text.substring(start, i)));
      }
    }
    return depth == 0 && paragraphs.size() > 1 ? String.join("\n\n", paragraphs) : text;
  }
}
