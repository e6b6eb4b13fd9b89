package org.jspi18n.tools.extract.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.code.Prose;
import org.jspi18n.tools.extract.code.Scriptlets;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.PageSettings;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Span;

/**
 * What a stretch of a page prints: its text with JSP's and XML's quoting resolved, and one {@link
 * #MARK} for each construct. HTML can be read from this as a browser would read it.
 */
public final class Printout {
  public static final char MARK = Prose.VALUE;

  private final Page page;
  private final PageSettings settings;
  private final @Nullable Attribute attribute;
  private final StringBuilder text = new StringBuilder();
  private final NavigableMap<Integer, Construct> constructs = new TreeMap<>();
  private final NavigableMap<Integer, Enclosure> enclosures = new TreeMap<>();
  private int[] starts = new int[64];
  private int[] ends = new int[64];

  /** A stretch of a JSP document in which no tag may stand. */
  public record Enclosure(String open, String close) {
    static final Enclosure NONE = new Enclosure("", "");
    static final Enclosure CDATA = new Enclosure("<![CDATA[", "]]>");
    static final Enclosure JSP_TEXT = new Enclosure("<jsp:text>", "</jsp:text>");

    Enclosure around(Enclosure inner) {
      return new Enclosure(open + inner.open, inner.close + close);
    }
  }

  /** Starts an empty one, for a {@link Printer} to fill. */
  Printout(Page page, PageSettings settings, @Nullable Attribute attribute) {
    this.page = page;
    this.settings = settings;
    this.attribute = attribute;
    enclosures.put(0, Enclosure.NONE);
  }

  void add(char c, int start, int end) {
    int index = text.length();
    if (index == starts.length) {
      starts = Arrays.copyOf(starts, 2 * index);
      ends = Arrays.copyOf(ends, 2 * index);
    }
    starts[index] = start;
    ends[index] = end;
    text.append(c);
  }

  void add(Construct construct) {
    constructs.put(text.length(), construct);
    add(MARK, construct.span().start(), construct.span().end());
  }

  void enclose(int from, Enclosure enclosure) {
    enclosures.put(from, enclosure);
  }

  public Page page() {
    return page;
  }

  public PageSettings settings() {
    return settings;
  }

  /** Whether the page is known to be sent in a charset that holds every letter. */
  public boolean isUtf8() {
    return settings.declaresCharset() && page.file().charset().equals(UTF_8);
  }

  /** The attribute of a JSP tag whose value this is; null for template text. */
  public @Nullable Attribute attribute() {
    return attribute;
  }

  public CharSequence text() {
    return text;
  }

  public String text(int start, int end) {
    return text.substring(start, end);
  }

  /** Where the characters from start to end stand in the file. */
  public Span span(int start, int end) {
    return new Span(starts[start], ends[end - 1]);
  }

  public Span span(Token token) {
    return span(token.start(), token.end());
  }

  public String source(Token token) {
    return span(token).of(page.text());
  }

  /** What encloses a position of the file. */
  public Enclosure enclosureAt(int position) {
    return Objects.requireNonNull(enclosures.floorEntry(position)).getValue();
  }

  /** The construct that a token is, if it is just one. */
  public @Nullable Construct constructOf(Token token) {
    return token.end() - token.start() == 1 ? constructs.get(token.start()) : null;
  }

  public @Nullable Construct constructAt(int position) {
    return constructs.get(position);
  }

  public @Nullable Tag tagOf(Token token) {
    Construct construct = constructOf(token);
    return construct == null ? null : construct.tag();
  }

  public Collection<Construct> constructs(int start, int end) {
    return constructs.subMap(start, end).values();
  }

  /** The words, spaces and constructs of a stretch that holds no HTML tags. */
  public List<Token> tokens(int start, int end, TextContext place) {
    return Tokenizer.tokens(this, start, end, place);
  }

  /** A label is no value like others: a second run must see in it the words that the first did. */
  public boolean hasLabel(int start, int end) {
    return constructs(start, end).stream()
        .map(Construct::tag)
        .anyMatch(tag -> tag != null && tag.is(Taglib.I18N, "label"));
  }

  /** Whether a tag may be put around a token: the tags and blocks that it opens, it closes. */
  public boolean isSelfContained(Token token) {
    Span whole = span(token);
    StringBuilder java = new StringBuilder();
    for (Construct construct : constructs(token.start(), token.end())) {
      Tag tag = construct.tag();
      String source = construct.span().of(page.text());
      if (Scriptlets.isStatements(source)) {
        java.append(Scriptlets.bare(source));
      } else if (tag != null
          && (tag.whole().start() < whole.start()
              || tag.whole().end() > whole.end()
              || tag.is(Taglib.JSP, "useBean", "directive.include"))) {
        return false;
      }
    }
    return Scriptlets.isSelfContained(java.toString());
  }

  /** Whether the last construct before a position is an {@code if} or a loop without braces. */
  public boolean followsBareCondition(int position) {
    Map.Entry<Integer, Construct> last = constructs.lowerEntry(position);
    String source = last == null ? "" : last.getValue().span().of(page.text());
    return Scriptlets.isStatements(source) && Scriptlets.lacksBraces(Scriptlets.bare(source));
  }
}
