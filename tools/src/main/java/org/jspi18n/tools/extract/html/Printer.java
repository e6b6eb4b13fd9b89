package org.jspi18n.tools.extract.html;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.extract.html.Printout.Enclosure;
import org.jspi18n.tools.page.Attribute;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.PageSettings;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.text.Span;

/** Makes a {@link Printout}, by the container's rules for quoting and white space. */
public final class Printer {
  private static final Pattern QUOTED = Pattern.compile("<\\\\(%)");
  private static final Pattern QUOTED_EL = Pattern.compile("\\\\([$#])");
  private static final Pattern QUOTED_IN_ATTRIBUTE = Pattern.compile("\\\\([\\\\\"'>])");
  private static final Pattern QUOTE = Pattern.compile("&(?:quot|apos);");
  private static final Pattern XML_REFERENCE =
      Pattern.compile("&(?:#\\d{1,7}|#x\\p{XDigit}{1,6}|amp|lt|gt|quot|apos);");
  private static final Pattern XML_TAG = Pattern.compile("<(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>");

  private static final Pattern IN_LITERAL =
      Pattern.compile("(?s)\\\\(?:u\\p{XDigit}{4}|[0-3]?[0-7]{1,2}|[^u])|.");

  private final Printout printout;
  private final String source;
  private final boolean xml;
  private final int end;
  private int position;
  private int afterConstruct = -1;
  private int xmlTagEnd;
  private boolean inCdata;
  private boolean inJspText;

  private Printer(Printout printout, Span stretch) {
    this.printout = printout;
    this.source = printout.page().text();
    this.xml = printout.page().file().isXml();
    this.position = stretch.start();
    this.end = stretch.end();
  }

  /** What some template text prints. */
  public static Printout print(
      Page page, PageSettings settings, NavigableMap<Integer, Construct> constructs, Span stretch) {
    return new Printer(new Printout(page, settings, null), stretch).print(constructs);
  }

  /** The string that a JSP tag gets for an attribute that is no Java expression. */
  public static Printout print(Page page, PageSettings settings, Attribute attribute) {
    int end = attribute.span().end() - 1;
    int start = end - attribute.typed().length();
    NavigableMap<Integer, Construct> constructs = new TreeMap<>();
    for (Span found : Expressions.in(attribute.typed())) {
      Span span = new Span(start + found.start(), start + found.end());
      constructs.put(span.start(), new Construct(Role.VALUE, span, null));
    }
    return new Printer(new Printout(page, settings, attribute), new Span(start, end))
        .print(constructs);
  }

  /**
   * What some Java or EL prints. A piece with the role of a word is the inside of a string literal,
   * and one with the role of a space is a line end.
   */
  public static Printout print(Page page, PageSettings settings, List<Construct> pieces) {
    Printout printout = new Printout(page, settings, null);
    for (Construct piece : pieces) {
      Span span = piece.span();
      if (piece.role() == Role.WORD) {
        Matcher sign = IN_LITERAL.matcher(page.text()).region(span.start(), span.end());
        while (sign.find()) {
          StringEscapeUtils.unescapeJava(sign.group())
              .chars()
              .forEach(c -> printout.add((char) c, sign.start(), sign.end()));
        }
      } else if (piece.role() == Role.SPACE) {
        printout.add('\n', span.start(), span.end());
      } else {
        printout.add(piece);
      }
    }
    return printout;
  }

  private Printout print(NavigableMap<Integer, Construct> constructs) {
    while (position < end) {
      Map.Entry<Integer, Construct> following = constructs.ceilingEntry(position);
      Construct next = following == null ? null : following.getValue();
      int limit = next == null ? end : Math.min(end, next.span().start());
      while (position < limit) {
        step(limit);
      }
      if (next != null && position < end) {
        construct(next);
      }
    }
    return printout;
  }

  private void construct(Construct construct) {
    Tag tag = construct.tag();
    position = construct.span().end();
    afterConstruct = position;
    if (tag != null && tag.is(Taglib.JSP, "text")) {
      inJspText = tag.close() != null && construct.span().equals(tag.open());
      noteEnclosure();
    } else {
      printout.add(construct);
    }
  }

  private void noteEnclosure() {
    Enclosure outer = inJspText ? Enclosure.JSP_TEXT : Enclosure.NONE;
    printout.enclose(position, inCdata ? outer.around(Enclosure.CDATA) : outer);
  }

  private void step(int limit) {
    char c = source.charAt(position);
    boolean done =
        switch (c) {
          case ' ', '\t', '\r', '\n' -> space(limit);
          case '<', ']' -> xml ? xmlMarkup() : unquote(QUOTED, "<");
          case '\\' -> backslash();
          case '&' -> reference();
          case '\ufeff' -> skip(position + 1);
          default -> false;
        };
    if (c == Printout.MARK) {
      construct(new Construct(Role.VALUE, new Span(position, position + 1), null));
    } else if (!done) {
      copy();
    }
  }

  /** Copies white space, unless it is all that stands between two things and so is dropped. */
  private boolean space(int limit) {
    int after = position;
    while (after < limit && " \t\r\n".indexOf(source.charAt(after)) >= 0) {
      after++;
    }
    boolean beforeTag = source.startsWith("<", after);
    boolean dropped =
        xml
            ? beforeTag && source.startsWith(">", position - 1) && !inJspText && !inCdata
            : position == afterConstruct && (beforeTag || after == limit);
    if (dropped && printout.settings().trims() && printout.attribute() == null) {
      return skip(after);
    }
    while (position < after) {
      copy();
    }
    return true;
  }

  private void copy() {
    printout.add(source.charAt(position), position, position + 1);
    position++;
  }

  private boolean xmlMarkup() {
    String delimiter = inCdata ? Enclosure.CDATA.close() : Enclosure.CDATA.open();
    if (source.startsWith(delimiter, position)) {
      inCdata = !inCdata;
      position += delimiter.length();
      noteEnclosure();
      return true;
    }
    Matcher tag = inCdata ? null : at(XML_TAG);
    xmlTagEnd = tag == null ? xmlTagEnd : tag.end();
    return false;
  }

  private boolean backslash() {
    return (printout.settings().readsEl() && unquote(QUOTED_EL, ""))
        || (!xml && printout.attribute() != null && unquote(QUOTED_IN_ATTRIBUTE, ""));
  }

  /** An element of a JSP document is printed with its references; its text without. */
  private boolean reference() {
    boolean resolved = xml ? !inCdata && position >= xmlTagEnd : printout.attribute() != null;
    Matcher reference = resolved ? at(xml ? XML_REFERENCE : QUOTE) : null;
    return reference != null
        && replace(StringEscapeUtils.unescapeXml(reference.group()), reference.end());
  }

  private boolean unquote(Pattern quoted, String kept) {
    Matcher found = at(quoted);
    return found != null && replace(kept + found.group(1), found.end());
  }

  private boolean replace(String meant, int after) {
    meant.chars().forEach(c -> printout.add((char) c, position, after));
    return skip(after);
  }

  private boolean skip(int after) {
    position = after;
    return true;
  }

  private @Nullable Matcher at(Pattern pattern) {
    Matcher matcher = pattern.matcher(source).region(position, end);
    return matcher.lookingAt() ? matcher : null;
  }
}
