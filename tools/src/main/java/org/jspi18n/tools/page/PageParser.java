package org.jspi18n.tools.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.text.Span;

/**
 * Parses JSP source as far as the tools need. Jasper's own parser needs a container and all TLDs.
 */
final class PageParser {
  private static final Pattern START_TAG = Pattern.compile("<([\\w.-]++):([\\w.-]++)");
  private static final Pattern END_TAG = Pattern.compile("</([\\w.-]++):([\\w.-]++)\\s*+>");
  private static final Pattern DIRECTIVE = Pattern.compile("<%@\\s*+(\\w++)");
  private static final Pattern ATTRIBUTE = Pattern.compile("\\s*+([\\w:.-]++)\\s*+=\\s*+([\"'])");
  private static final Pattern TAG_END = Pattern.compile("\\s*+(/>|%>|>)");
  private static final Pattern NAMESPACE =
      Pattern.compile("xmlns:([\\w.-]+)\\s*=\\s*([\"'])(.*?)\\2");
  private static final Pattern QUOTED = Pattern.compile("\\\\([\\\\\"'>])|&(quot|apos);");

  private static final Page.Declaration JSP = new Page.Declaration("jsp", "", Taglib.JSP, 0);

  private final SourceFile file;
  private final String text;
  private final boolean xml;
  private final Map<String, Page.Declaration> prefixes;
  private final char[] template;
  private final List<Tag> tags = new ArrayList<>();
  private final List<Tag> directives = new ArrayList<>();
  private final List<Span> code = new ArrayList<>();
  private final List<Span> expressions = new ArrayList<>();
  private final List<Span> comments = new ArrayList<>();
  private @Nullable Tag current;
  private @Nullable Span fault;
  private int position;
  private int cdataEnd;

  private PageParser(SourceFile file, Map<String, Page.Declaration> prefixes) {
    this.file = file;
    this.text = file.text();
    this.xml = file.isXml();
    this.prefixes = prefixes;
    this.template = text.toCharArray();
  }

  /** Parses a file. A tag whose prefix is not among these is template text. */
  public static Page parse(SourceFile file, Map<String, Page.Declaration> prefixes) {
    return new PageParser(file, prefixes).page();
  }

  private Page page() {
    while (position < text.length()) {
      int start = position;
      char c = text.charAt(position);
      if (c == '<' ? position >= cdataEnd && markup() : c == '$' && expression()) {
        Arrays.fill(template, start, position, ' ');
      } else {
        position++;
      }
    }
    if (current != null && fault == null) {
      fault = current.open();
    }
    String blanked = new String(template);
    return new Page(
        file, tags, directives, declarations(), code, expressions, comments, blanked, fault);
  }

  private boolean expression() {
    int end = text.startsWith("${", position) ? Expressions.endOf(text, position) : -1;
    // In a page that ignores EL, a script's "${" may find a "}" far beyond the next tag.
    if (end < 0
        || START_TAG.matcher(Expressions.withoutStrings(text.substring(position, end))).find()) {
      return false;
    }
    expressions.add(new Span(position, end));
    position = end;
    return true;
  }

  private boolean markup() {
    if (text.startsWith(xml ? "<!--" : "<%--", position)) {
      Span comment = new Span(position, after(xml ? "-->" : "--%>"));
      comments.add(comment);
      position = comment.end();
      return true;
    }
    if (xml && text.startsWith("<![CDATA[", position)) {
      cdataEnd = after("]]>");
      position += "<![CDATA[".length();
      return true;
    }
    Matcher directive = at(DIRECTIVE, position);
    if (directive != null) {
      return startTag(JSP, "directive." + directive.group(1), directive.end());
    }
    if (!xml && text.startsWith("<%", position)) {
      code.add(new Span(position, after("%>")));
      position = after("%>");
      return true;
    }
    Matcher start = at(START_TAG, position);
    Page.Declaration library = start == null ? null : libraryOf(start.group(1));
    if (start == null || library == null) {
      return endTag();
    }
    return startTag(library, start.group(2), start.end());
  }

  private Page.@Nullable Declaration libraryOf(String prefix) {
    return prefix.equals("jsp") ? JSP : prefixes.get(prefix);
  }

  private boolean startTag(Page.Declaration library, String name, int afterName) {
    List<Attribute> attributes = new ArrayList<>();
    int next = afterName;
    for (Attribute attribute = attribute(next); attribute != null; attribute = attribute(next)) {
      attributes.add(attribute);
      next = attribute.span().end();
    }
    Matcher end = at(TAG_END, next);
    if (end == null) {
      fault = fault != null ? fault : new Span(position, next);
      return false;
    }
    Tag tag = new Tag(library, name, attributes, new Span(position, end.end()), current);
    position = end.end();
    (name.startsWith("directive.") ? directives : tags).add(tag);
    if (current != null) {
      current.adopt(tag);
    }
    if (end.group(1).equals(">")) {
      current = tag;
      if (tag.is(Taglib.JSP, "scriptlet", "expression", "declaration")) {
        int close = text.indexOf("</" + tag.qualifiedName(), position);
        code.add(new Span(tag.start(), Math.max(position, close)));
        position = Math.max(position, close);
      }
    }
    return true;
  }

  private boolean endTag() {
    Matcher end = at(END_TAG, position);
    if (end == null || libraryOf(end.group(1)) == null) {
      return false;
    }
    Span span = new Span(position, end.end());
    if (current != null && current.qualifiedName().equals(end.group(1) + ":" + end.group(2))) {
      current.closeAt(span);
      current = current.parent();
    } else if (fault == null) {
      fault = span;
    }
    position = span.end();
    return true;
  }

  private @Nullable Attribute attribute(int from) {
    Matcher start = at(ATTRIBUTE, from);
    char quote = start == null ? 0 : start.group(2).charAt(0);
    int end = start == null ? -1 : closingQuote(start.end(), quote);
    if (start == null || end < 0) {
      return null;
    }
    String typed = text.substring(start.end(), end);
    String value =
        xml
            ? StringEscapeUtils.unescapeXml(typed)
            : QUOTED.matcher(typed).replaceAll(PageParser::unquote);
    return new Attribute(start.group(1), new Span(start.start(1), end + 1), quote, typed, value);
  }

  private static String unquote(MatchResult quoted) {
    if (quoted.group(1) != null) {
      return Matcher.quoteReplacement(quoted.group(1));
    }
    return quoted.group(2).equals("quot") ? "\"" : "'";
  }

  /** Containers can be set to allow bare quotes inside an attribute's scriptlet or EL. */
  private int closingQuote(int from, char quote) {
    if (xml) {
      return text.indexOf(quote, from);
    }
    int i = text.startsWith("<%=", from) ? Math.max(from, text.indexOf("%>", from)) : from;
    while (i < text.length() && text.charAt(i) != quote) {
      int expressionEnd = text.startsWith("${", i) ? Expressions.endOf(text, i) : -1;
      i = expressionEnd > 0 ? expressionEnd : i + (text.charAt(i) == '\\' ? 2 : 1);
    }
    return i < text.length() ? i : -1;
  }

  private List<Page.Declaration> declarations() {
    List<Page.Declaration> declarations = new ArrayList<>();
    for (Tag directive : directives) {
      String prefix = directive.literal("prefix");
      if (directive.name().equals("directive.taglib") && prefix != null) {
        String uri =
            Objects.requireNonNullElse(
                directive.literal(directive.has("uri") ? "uri" : "tagdir"), "");
        declarations.add(new Page.Declaration(prefix, uri, directive.whole().end()));
      }
    }
    for (Matcher namespace = NAMESPACE.matcher(xml ? text : ""); namespace.find(); ) {
      declarations.add(
          new Page.Declaration(namespace.group(1), namespace.group(3), namespace.end()));
    }
    return declarations;
  }

  private int after(String closer) {
    int index = text.indexOf(closer, position + 2);
    return index < 0 ? text.length() : index + closer.length();
  }

  private @Nullable Matcher at(Pattern pattern, int from) {
    Matcher matcher = pattern.matcher(text).region(from, text.length());
    return matcher.lookingAt() ? matcher : null;
  }
}
