package org.jspi18n.tools.extract.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.tools.page.Scripts;
import org.jspi18n.tools.text.Span;

/**
 * Splits a printout into tokens. It builds no tree: old pages leave tags open, and fragments close
 * what other files have opened.
 */
public final class HtmlLexer {
  private static final Pattern END_TAG = Pattern.compile("</([a-zA-Z\ufffc][^\\s/>]*+)[^>]*+>?");
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--(?:-?>|.*?(?:--!?>|\\z))");
  private static final Pattern DECLARATION = Pattern.compile("<[!?][^>]*+>?");

  private final Printout printout;
  private final CharSequence html;
  private final Document document;
  private final Deque<Control> controls = new ArrayDeque<>();
  private List<Token> flow = new ArrayList<>();

  /** A button or select that is open, and the flow that goes on after it. */
  private record Control(StartTag tag, List<Token> around) {}

  private HtmlLexer(Printout printout) {
    this.printout = printout;
    this.html = printout.text();
    this.document = new Document(printout, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    document.flows().add(flow);
  }

  public static Document read(Printout printout) {
    return new HtmlLexer(printout).read();
  }

  private Document read() {
    int text = 0;
    int position = 0;
    while (position < html.length()) {
      if (startsMarkup(position)) {
        flow.addAll(printout.tokens(text, position, TextContext.TEXT));
        position = markup(position);
        text = position;
      } else {
        position++;
      }
    }
    flow.addAll(printout.tokens(text, position, TextContext.TEXT));
    return document;
  }

  private boolean startsMarkup(int position) {
    char c = html.charAt(position);
    if (c != '<' || position + 1 == html.length()) {
      return false;
    }
    char next = html.charAt(position + 1);
    return next == '/'
        ? endOf(END_TAG, position) > 0
        : next == '!'
            || next == '?'
            || next == Printout.MARK
            || (next < 128 && Character.isLetter(next));
  }

  /** Reads what starts here, and returns its end. */
  private int markup(int start) {
    StartTag tag = StartTag.at(html, start);
    if (tag != null) {
      return startTag(tag);
    }
    Matcher close = END_TAG.matcher(html).region(start, html.length());
    if (close.lookingAt()) {
      return endTag(StartTag.nameIn(close.group(1)), start, close.end());
    }
    int comment = endOf(COMMENT, start);
    return comment > 0
        ? add(Role.MARKUP, start, comment, "comment")
        : add(Role.BREAK, start, endOf(DECLARATION, start), "");
  }

  private int startTag(StartTag tag) {
    String name = tag.name();
    if (!tag.forbidsTranslation()) {
      document.tags().add(tag);
    }
    if (isEmpty(tag)) {
      return add(roleOfEmpty(tag), tag.start(), tag.end(), name);
    }
    if (HtmlNames.RAW_TEXT.contains(name)) {
      return rawText(tag);
    }
    if (tag.forbidsTranslation() || tag.isVerbatim()) {
      return add(
          HtmlNames.isInline(name) ? Role.VALUE : Role.BREAK, tag.start(), endOfElement(tag), name);
    }
    add(HtmlNames.isInline(name) ? Role.OPEN : Role.BREAK, tag.start(), tag.end(), name);
    if (HtmlNames.CONTROLS.contains(name)) {
      controls.push(new Control(tag, flow));
      flow = new ArrayList<>();
      document.flows().add(flow);
    }
    return tag.end();
  }

  private boolean isEmpty(StartTag tag) {
    return HtmlNames.VOID.contains(tag.name())
        || (printout.page().file().isXml() && html.charAt(tag.end() - 2) == '/');
  }

  private static Role roleOfEmpty(StartTag tag) {
    String type = tag.keyword("type");
    if (type.equals("hidden") || HtmlNames.isInline(tag.name())) {
      return Role.MARKUP;
    }
    boolean labelled = type.equals("checkbox") || type.equals("radio");
    return HtmlNames.GAPS.contains(tag.name()) && !labelled ? Role.GAP : Role.BREAK;
  }

  private int endTag(String name, int start, int end) {
    Control control = controls.peek();
    if (control == null || !control.tag().name().equals(name)) {
      return add(HtmlNames.isInline(name) ? Role.CLOSE : Role.BREAK, start, end, name);
    }
    flow = controls.pop().around();
    flow.remove(flow.size() - 1);
    return add(Role.GAP, control.tag().start(), end, name);
  }

  private int rawText(StartTag tag) {
    Span close = RawText.endTag(html, tag);
    if (tag.name().equals("script") && Scripts.isScriptType(tag.keyword("type"))) {
      document.scripts().add(new Span(/* start= */ tag.end(), /* end= */ close.start()));
    }
    return add(Role.BREAK, tag.start(), close.end(), tag.name());
  }

  /** After its end tag, or before the tag that shows that it has none. */
  private int endOfElement(StartTag element) {
    Deque<String> open = new ArrayDeque<>();
    for (int i = element.end(); i < html.length(); i++) {
      StartTag tag = html.charAt(i) == '<' ? StartTag.at(html, i) : null;
      Matcher close = html.charAt(i) == '<' ? END_TAG.matcher(html).region(i, html.length()) : null;
      if (tag != null) {
        boolean sibling =
            tag.name().equals(element.name()) && HtmlNames.SELF_CLOSING.contains(tag.name());
        if (sibling && open.stream().allMatch(HtmlNames::isInline)) {
          return i;
        }
        if (!isEmpty(tag)) {
          open.push(tag.name());
        }
        i = tag.end() - 1;
      } else if (close != null && close.lookingAt()) {
        String name = StartTag.nameIn(close.group(1));
        boolean inner = open.remove(name);
        if (!inner && (name.equals(element.name()) || isContainer(name))) {
          return name.equals(element.name()) ? close.end() : i;
        }
      }
    }
    return html.length();
  }

  /** A stray {@code </p>} closes nothing. */
  private static boolean isContainer(String name) {
    return !name.equals("p")
        && (HtmlNames.BLOCKS.contains(name) || HtmlNames.CONTROLS.contains(name));
  }

  private int add(Role role, int start, int end, String name) {
    flow.add(new Token(role, start, end, name));
    return end;
  }

  private int endOf(Pattern pattern, int start) {
    Matcher matcher = pattern.matcher(html).region(start, html.length());
    return matcher.lookingAt() ? matcher.end() : -1;
  }
}
