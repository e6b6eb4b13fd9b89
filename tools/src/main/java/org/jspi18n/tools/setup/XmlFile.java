package org.jspi18n.tools.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspi18n.tools.page.SourceFile;
import org.jspi18n.tools.project.XmlElement;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.text.FileChange;
import org.jspi18n.tools.text.Span;
import org.xml.sax.InputSource;

/** An XML file that gets new elements, indented like its own. Every other byte stays. */
final class XmlFile {
  private static final Pattern REST_OF_LINE =
      Pattern.compile("[ \\t]*+(?:<!--(?:(?!-->).)*+-->[ \\t]*+)?(?=[\\r\\n])");

  private final Path path;
  private final Charset charset;
  private final String text;
  private final boolean isNew;
  private final Element root;
  private final String lineEnd;
  private final Edits edits = new Edits();

  private XmlFile(Path path, Charset charset, String text, boolean isNew) {
    this.path = path;
    this.charset = charset;
    this.text = text;
    this.isNew = isNew;
    this.root = Jsoup.parse(text, "", Parser.xmlParser().setTrackPosition(true)).child(0);
    this.lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
  }

  /** Fails for a file that is not well-formed. */
  static XmlFile read(Path path, String shownName) throws IOException {
    SourceFile file = SourceFile.read(path, shownName);
    // Maven knows HTML's entities.
    String plain = file.text().replaceAll("&\\w+;|^\ufeff", "");
    XmlElement.read(new InputSource(new StringReader(plain)), shownName);
    return new XmlFile(path, file.charset(), file.text(), false);
  }

  static XmlFile create(Path path, String text) {
    return new XmlFile(path, UTF_8, text, true);
  }

  Element root() {
    return root;
  }

  /** Those with one of these names, whatever their prefix. */
  static List<Element> children(Element parent, String... names) {
    return parent.children().stream()
        .filter(child -> List.of(names).contains(child.tag().localName()))
        .toList();
  }

  /** Adds children to an element after the last of some that it has, or first if none is given. */
  void addAfter(Element parent, List<Element> earlier, List<Xml> added) {
    if (added.isEmpty()) {
      return;
    }
    String step = step();
    String margin =
        lineEnd
            + (parent.childrenSize() > 0 && startsLine(parent.child(0))
                ? indentOf(parent.child(0))
                : indentOf(parent) + step);
    String prefix = parent.tagName().substring(0, parent.tagName().indexOf(':') + 1);
    String lines =
        added.stream()
            .map(each -> margin + each.spelt(prefix, margin, step))
            .collect(Collectors.joining());
    int open = parent.sourceRange().endPos();
    String closing = lineEnd + indentOf(parent);
    if (text.startsWith("/>", open - 2)) {
      edits.replace(
          new Span(open - 2, open), ">" + lines + closing + "</" + parent.tagName() + ">");
      return;
    }
    int position = afterComment(earlier.isEmpty() ? open : endOf(earlier.get(earlier.size() - 1)));
    edits.insert(position, lines + (text.startsWith("</", position) ? closing : ""));
  }

  void setText(Element element, String value) {
    edits.replace(
        new Span(element.sourceRange().startPos(), endOf(element)),
        Xml.of(element.tagName(), value).toString());
  }

  private static int endOf(Element element) {
    return Math.max(element.sourceRange().endPos(), element.endSourceRange().endPos());
  }

  /** A comment that ends a line belongs to what is before it, and so do spaces there. */
  private int afterComment(int position) {
    Matcher rest = REST_OF_LINE.matcher(text).region(position, text.length());
    return rest.lookingAt() ? rest.end() : position;
  }

  private String step() {
    return root.children().stream()
        .map(this::indentOf)
        .filter(indent -> !indent.isEmpty())
        .findFirst()
        .orElse("  ");
  }

  private boolean startsLine(Element element) {
    return beforeOnItsLine(element).isBlank();
  }

  /** That of the line which it starts in. */
  private String indentOf(Element element) {
    return beforeOnItsLine(element).replaceFirst("(?s)[^ \t].*", "");
  }

  private String beforeOnItsLine(Element element) {
    int start = element.sourceRange().startPos();
    return text.substring(text.lastIndexOf('\n', start) + 1, start);
  }

  /** None if nothing was added. */
  Optional<FileChange> change() {
    if (edits.isEmpty()) {
      return Optional.empty();
    }
    if (!isNew) {
      return Optional.of(new FileChange(path, charset, text, edits));
    }
    Edits whole = new Edits();
    whole.insert(0, edits.applyTo(text));
    return Optional.of(new FileChange(path, charset, "", whole));
  }
}
