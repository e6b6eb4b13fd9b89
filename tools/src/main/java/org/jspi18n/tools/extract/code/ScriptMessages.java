package org.jspi18n.tools.extract.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspi18n.tools.extract.code.Literals.Literal;
import org.jspi18n.tools.page.Expressions;
import org.jspi18n.tools.text.Span;

/** Finds the messages of JavaScript, EL and OGNL, by what is typed around their strings. */
public final class ScriptMessages {
  private static final int LOOK_BACK = 200;
  private static final Pattern JOINED = Pattern.compile("\\s*+\\+\\s*+");
  private static final Pattern VALUE_BEFORE =
      Pattern.compile("([\\w$.\\[\\]\ufffc]++(?:\\(\\))?)\\s*+\\+\\s*+$");
  private static final Pattern COMPARED_BEFORE =
      Pattern.compile("(?:[=!]=|\\b(?:eq|ne|case)|[\\w)\\]]\\[)\\s*+$");
  private static final Pattern COMPARED_AFTER = Pattern.compile("\\s*+(?:[=!]=|(?:eq|ne|in)\\b)");
  private static final Pattern GIVEN_TO =
      Pattern.compile("([\\w$-]++)[\"']?\\s*+(?:\\+?=|:)\\s*+\\[?\\s*+$");
  private static final Pattern BRANCH = Pattern.compile("\\?(?:[^;{]*:)?[\\s(]*+$");
  private static final Pattern CALLEE = Pattern.compile("(?:([\\w$.]+)\\.)?([\\w$]++)\\s*+$");
  private static final Pattern KEY = Pattern.compile("\\s*+[\"']([\\w-]++)[\"']\\s*+,");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^{}]*+)}");

  private final String code;
  private final Span stretch;
  private final IntUnaryOperator positions;

  private ScriptMessages(String code, Span stretch, IntUnaryOperator positions) {
    this.code = code;
    this.stretch = stretch;
    this.positions = positions;
  }

  /**
   * Those in a stretch of code.
   *
   * @param positions tells where a character of the code is in its file
   */
  public static List<CodeMessage> in(String code, Span stretch, IntUnaryOperator positions) {
    return new ScriptMessages(code, stretch, positions).find();
  }

  private List<CodeMessage> find() {
    List<CodeMessage> messages = new ArrayList<>();
    NavigableMap<Integer, Literal> literals = new TreeMap<>();
    Literals.literals(code, stretch).forEach(each -> literals.put(each.beforeQuote(), each));
    while (!literals.isEmpty()) {
      Literal first = literals.pollFirstEntry().getValue();
      JoinedString string = new JoinedString();
      String typed =
          code.substring(
              Math.max(stretch.start(), first.beforeQuote() - LOOK_BACK), first.beforeQuote());
      Matcher value = VALUE_BEFORE.matcher(typed);
      boolean afterValue = typed.stripTrailing().endsWith("+") && value.find();
      if (afterValue) {
        string.addValue(value.group(1));
      }
      String before = afterValue ? typed.substring(0, value.start()) : typed;
      int end = join(first, literals, string);
      messages.addAll(
          string.messages(
              () -> audience(before, end),
              first.dialog() ? CodeMessage.Kind.DIALOG : CodeMessage.Kind.PLAIN));
    }
    return messages;
  }

  /** Adds a literal and all that plus signs join to it, and returns the end of that. */
  private int join(Literal first, Map<Integer, Literal> others, JoinedString string) {
    add(first, string);
    int end = first.afterQuote();
    for (Matcher plus = JOINED.matcher(code); plus.region(end, stretch.end()).lookingAt(); ) {
      Literal next = others.remove(plus.end());
      if (next != null) {
        add(next, string);
        end = next.afterQuote();
      } else {
        String rest =
            code.substring(plus.end(), Math.min(stretch.end(), plus.end() + LOOK_BACK)) + ";";
        int length = Expressions.find(rest, 0, "+,;:?)]}\n");
        string.addValue(length < 0 ? "" : rest.substring(0, length).strip());
        end = plus.end() + Math.max(length, 0);
      }
    }
    return end;
  }

  private void add(Literal literal, JoinedString string) {
    String text = literal.typed().replaceAll("\\\\[nrt]|\\\\\\r?\\n", " ");
    try {
      text = StringEscapeUtils.unescapeEcmaScript(text);
    } catch (IllegalArgumentException badEscape) {
      text = literal.typed();
    }
    int position = positions.applyAsInt(literal.beforeQuote());
    int copied = 0;
    for (Matcher value = PLACEHOLDER.matcher(text); value.find(); copied = value.end()) {
      string.add(text.substring(copied, value.start()), position).addValue(value.group(1));
    }
    string.add(text.substring(copied), position);
  }

  private Audience audience(String before, int end) {
    if (COMPARED_BEFORE.matcher(before).find()
        || COMPARED_AFTER.matcher(code).region(end, stretch.end()).lookingAt()) {
      return Audience.PROGRAM;
    }
    Matcher given = GIVEN_TO.matcher(before);
    boolean branch = BRANCH.matcher(before).find();
    if (!branch && given.find()) {
      return Audience.ofName(given.group(1));
    }
    Audience audience = ofCallAround(before);
    // OGNL writes a list in braces.
    boolean inList = before.matches("(?s).*\\[[^\\]()]*+|%?\\{('[^']*+'\\s*+,\\s*+)*+");
    return branch || inList ? audience.orLikelyPeople() : audience;
  }

  private static Audience ofCallAround(String before) {
    int open = before.length() - 1;
    for (int depth = 0;
        open >= 0 && (depth > 0 || "({;".indexOf(before.charAt(open)) < 0);
        open--) {
      depth += before.charAt(open) == ')' ? 1 : before.charAt(open) == '(' ? -1 : 0;
    }
    Matcher callee = CALLEE.matcher(before.substring(0, Math.max(open, 0)));
    if (open < 0 || before.charAt(open) != '(' || !callee.find()) {
      return Audience.UNKNOWN;
    }
    String arguments = before.substring(open + 1);
    Matcher key = KEY.matcher(arguments);
    return callee.group(2).endsWith("Error") && before.contains("new ")
        ? Audience.PROGRAM
        : Audience.ofArgument(
            Objects.requireNonNullElse(callee.group(1), ""),
            callee.group(2),
            !arguments.contains(","),
            key.lookingAt() ? key.group(1) : "");
  }
}
