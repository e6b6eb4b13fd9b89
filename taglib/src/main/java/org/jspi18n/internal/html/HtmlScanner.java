package org.jspi18n.internal.html;

import java.util.Set;
import org.jspi18n.internal.support.Sets;

/** Follows HTML as a browser's tokenizer does, far enough to tell where the next value lands. */
public final class HtmlScanner {
  /** A position in HTML. */
  public enum State {
    TEXT,
    AFTER_LESS_THAN,
    TAG_NAME,
    IN_TAG,
    ATTRIBUTE_NAME,
    AFTER_ATTRIBUTE_NAME,
    BEFORE_VALUE,
    DOUBLE_QUOTED,
    SINGLE_QUOTED,
    UNQUOTED,
    COMMENT,
    RAW_TEXT
  }

  private static final Set<String> RAW_TEXT_ELEMENTS =
      Sets.of("script", "style", "iframe", "xmp", "noembed", "noframes", "textarea", "title");

  private State state = State.TEXT;
  private final StringBuilder tag = new StringBuilder();
  private final StringBuilder attribute = new StringBuilder();
  private final StringBuilder comment = new StringBuilder();
  private boolean endTag;
  private int endTagMatched;

  public State state() {
    return state;
  }

  /** The current or last tag's name, in lower case. */
  public String tag() {
    return tag.toString();
  }

  /** The current or last attribute's name, in lower case. */
  public String attribute() {
    return attribute.toString();
  }

  public boolean inValue() {
    return state == State.DOUBLE_QUOTED || state == State.SINGLE_QUOTED || state == State.UNQUOTED;
  }

  /** Whether an attribute, by its name in lower case and the start of its value, is a script. */
  public static boolean isScript(String attribute, String value) {
    return AttributeValue.isScript(attribute, value);
  }

  /** Whether the raw text so far ends in the start of its end tag. */
  boolean nearEndOfRawText() {
    return state == State.RAW_TEXT && endTagMatched > 0;
  }

  void moveTo(State next) {
    state = next;
    endTagMatched = 0;
  }

  public void accept(char c) {
    state =
        switch (state) {
          case TEXT -> c == '<' ? startTag() : State.TEXT;
          case AFTER_LESS_THAN -> afterLessThan(c);
          case TAG_NAME -> inTagName(c);
          case IN_TAG, ATTRIBUTE_NAME, AFTER_ATTRIBUTE_NAME -> amongAttributes(c);
          case BEFORE_VALUE -> beforeValue(c);
          case DOUBLE_QUOTED -> c == '"' ? State.IN_TAG : state;
          case SINGLE_QUOTED -> c == '\'' ? State.IN_TAG : state;
          case UNQUOTED -> inUnquotedValue(c);
          case COMMENT -> inComment(c);
          case RAW_TEXT -> inRawText(c);
        };
  }

  static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
  }

  /** Only ASCII's letters: to a browser, the Kelvin sign is no k. */
  static char toLowerCase(char c) {
    return c < 0x80 ? Character.toLowerCase(c) : c;
  }

  private State startTag() {
    tag.setLength(0);
    endTag = false;
    return State.AFTER_LESS_THAN;
  }

  private State afterLessThan(char c) {
    if (c < 0x80 && Character.isLetter(c)) {
      return inTagName(c);
    }
    if (c == '/' && !endTag) {
      endTag = true;
      return State.AFTER_LESS_THAN;
    }
    if (endTag || c == '!' || c == '?') {
      comment.setLength(0);
      comment.append(endTag ? "/" : "");
      return inComment(c);
    }
    return c == '<' ? startTag() : State.TEXT;
  }

  private State inTagName(char c) {
    if (c == '>') {
      return endOfTag();
    }
    if (isSpace(c) || c == '/') {
      return State.IN_TAG;
    }
    tag.append(toLowerCase(c));
    return State.TAG_NAME;
  }

  private State amongAttributes(char c) {
    if (c == '>') {
      return endOfTag();
    }
    if (c == '/') {
      return State.IN_TAG;
    }
    if (isSpace(c)) {
      return state == State.IN_TAG ? State.IN_TAG : State.AFTER_ATTRIBUTE_NAME;
    }
    if (c == '=' && state != State.IN_TAG) {
      return State.BEFORE_VALUE;
    }
    if (state != State.ATTRIBUTE_NAME) {
      attribute.setLength(0);
    }
    attribute.append(toLowerCase(c));
    return State.ATTRIBUTE_NAME;
  }

  private State beforeValue(char c) {
    return switch (c) {
      case '"' -> State.DOUBLE_QUOTED;
      case '\'' -> State.SINGLE_QUOTED;
      default -> isSpace(c) ? State.BEFORE_VALUE : inUnquotedValue(c);
    };
  }

  private State inUnquotedValue(char c) {
    if (c == '>') {
      return endOfTag();
    }
    return isSpace(c) ? State.IN_TAG : State.UNQUOTED;
  }

  private State endOfTag() {
    endTagMatched = 0;
    return !endTag && RAW_TEXT_ELEMENTS.contains(tag()) ? State.RAW_TEXT : State.TEXT;
  }

  private State inComment(char c) {
    comment.append(c);
    if (c != '>') {
      return State.COMMENT;
    }
    int length = comment.length();
    if (length < 4 || !comment.substring(0, 3).equals("!--")) {
      return State.TEXT;
    }
    String end = comment.substring(length - 4);
    return end.endsWith("-->") || (end.equals("--!>") && length >= "!----!>".length())
        ? State.TEXT
        : State.COMMENT;
  }

  private State inRawText(char c) {
    if (endTagMatched == tag.length() + 2) {
      if (c == '>' || c == '/' || isSpace(c)) {
        endTag = true;
        return inTagName(c);
      }
    } else if (toLowerCase(c) == expectedInEndTag()) {
      endTagMatched++;
      return State.RAW_TEXT;
    }
    endTagMatched = c == '<' ? 1 : 0;
    return State.RAW_TEXT;
  }

  private char expectedInEndTag() {
    return endTagMatched < 2 ? "</".charAt(endTagMatched) : tag.charAt(endTagMatched - 2);
  }
}
