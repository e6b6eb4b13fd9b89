package org.jspi18n.tools.usage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Finds what may be terms in code or a template of any language. It knows no grammar, only how
 * strings are quoted, joined and interpolated, and would rather find too much than too little.
 */
record CodeStrings(Consumer<String> strings, Consumer<Spelling> spellings) {
  private static final int LONGEST_TERM = 300;

  /** With fewer letters, as in {@code name + "s"}, a string says nothing of a term. */
  private static final int FEWEST_LETTERS = 3;

  /** What a term may stand between: quotes, {@code @term@}, braces, or tags of XML or Mustache. */
  private static final String OPENERS = "\"'`@{>}|";

  private static final String CLOSERS = "\"'`@}<{|";

  /** A value in a string: of EL, Groovy, Velocity, scripts, OGNL, printf, or a compiled class. */
  private static final Pattern VALUE =
      Pattern.compile(
          "[$%#]!?\\{[^{}\n]{1,200}+}|\\{\\{[^{}\n]{1,80}+}}|\\{\\d?}|\\$!?[a-zA-Z_][\\w.]*+|%(?:\\d\\$)?\\d*+[sd]|<%=[^%\n]{1,200}+%>|\u0001");

  private static final Pattern TERM_WITH_VALUES =
      Pattern.compile("(?:[\\p{L}\\w.:/-]{1,300}+|" + VALUE + "){1,12}+");

  private static final String PLUS = "\\s*+(?:\\+=?+|~)\\s*+";
  private static final String CALL = "\\)?\\s*+\\.(?:concat|append)\\(";
  private static final String OPERAND = "(?:[\\w.$]++|[(\\[{][\\w.$ ]*+[)\\]}]){1,12}+";
  private static final Pattern JOINED_AFTER = Pattern.compile(PLUS + "|" + CALL);
  private static final List<String> JOINTS = List.of("+", "+=", "~", ".concat(", ").append(");

  /** From the end of one string to the start of the next that is joined to it. */
  private static final Pattern TO_NEXT_STRING =
      Pattern.compile("(?:%s%s){0,3}+%1$s[\"'`]".formatted(PLUS, OPERAND));

  /** Thymeleaf's <code>#{term(argument)}</code>, and JSF's <code>#{bundle.term}</code>. */
  private static final Pattern MESSAGE_EXPRESSION =
      Pattern.compile("#\\{\\s*+((?:[\\w-]++\\.)?)([\\w.-]++)\\s*+[(}]");

  private static final Pattern SEPARATOR_OF_A_LIST = Pattern.compile("\\s*+[,;|\\]]\\s*+");

  void scan(String text) {
    // Thymeleaf's marks around a value that is part of a term.
    String code = text.contains("__$") ? text.replace("__${", "${").replace("}__", "}") : text;
    Matcher term = TERM_WITH_VALUES.matcher(code);
    int endOfLastJoined = 0;
    for (int i = 0; i < code.length(); i++) {
      int kind = OPENERS.indexOf(code.charAt(i));
      if (kind < 0) {
        continue;
      }
      String string = upTo(CLOSERS.charAt(kind), code, i + 1);
      if (string != null) {
        addExact(string);
      }
      if (i >= endOfLastJoined && code.charAt(i) != '}' && startsAt(i + 1, term)) {
        endOfLastJoined = addComputed(code, i, term);
      }
    }
    for (Matcher message = MESSAGE_EXPRESSION.matcher(code); message.find(); ) {
      strings.accept(message.group(2));
      strings.accept(message.group(1) + message.group(2));
    }
  }

  /** One whole string, such as a class's constant or a value in a configuration file. */
  void scanString(String string) {
    if (string.length() <= LONGEST_TERM) {
      scan('"' + string + '"');
    }
  }

  private void addExact(String string) {
    strings.accept(string);
    // It may name its dictionary, as help:title does.
    if (string.indexOf(':') > 0) {
      strings.accept(string.substring(string.indexOf(':') + 1));
    }
    if (string.indexOf('.') > 0 && string.indexOf('(') < 0) {
      SEPARATOR_OF_A_LIST.splitAsStream(string).filter(item -> item.contains(".")).forEach(strings);
    }
  }

  private static @Nullable String upTo(char closer, String code, int opened) {
    int limit = Math.min(code.length(), opened + LONGEST_TERM);
    int start = opened;
    while (closer == '<' && start < limit && Character.isWhitespace(code.charAt(start))) {
      start++;
    }
    for (int end = start; end < limit; end++) {
      char next = code.charAt(end);
      if (next == closer || (next == '\n' && closer == '<')) {
        // The quotes of a string inside a string are escaped.
        return code.substring(start, end > start && code.charAt(end - 1) == '\\' ? end - 1 : end)
            .strip();
      }
      if (next == '\n') {
        break;
      }
    }
    return null;
  }

  private static boolean startsAt(int position, Matcher matcher) {
    return matcher.reset().region(position, matcher.regionEnd()).lookingAt();
  }

  /**
   * Adds what the string that opens here spells with those joined to it, and returns where the last
   * of those ends.
   */
  private int addComputed(String code, int opener, Matcher term) {
    StringBuilder whole = new StringBuilder(term.group());
    int end = afterQuote(code, opener, term.end());
    boolean quoted = end > 0;
    if (!quoted && StringUtils.containsNone(whole, "{$%")) {
      return opener;
    }
    if (quoted && (whole.charAt(0) == '.' || isJoinedBefore(code, opener))) {
      whole.insert(0, '\u0001');
    }
    int last = opener;
    while (end > 0 && startsAt(end, JOINED_AFTER.matcher(code))) {
      whole.append('\u0001');
      Matcher link = TO_NEXT_STRING.matcher(code);
      end =
          startsAt(end, link) && startsAt(link.end(), term)
              ? afterQuote(code, link.end() - 1, term.end())
              : -1;
      if (end > 0) {
        whole.append(term.group());
        last = end;
      }
    }
    // A constant such as PREFIX = "status." is joined elsewhere.
    if (quoted && whole.charAt(whole.length() - 1) == '.') {
      whole.append('\u0001');
    }
    add(whole.toString());
    return last;
  }

  private static boolean isJoinedBefore(String code, int opener) {
    int end = opener;
    while (end > 0 && Character.isWhitespace(code.charAt(end - 1))) {
      end--;
    }
    for (String joint : JOINTS) {
      if (code.startsWith(joint, end - joint.length())) {
        return true;
      }
    }
    return false;
  }

  /** -1 unless the quote that opened a string closes it here. */
  private static int afterQuote(String code, int opener, int position) {
    int closer = code.startsWith("\\", position) ? position + 1 : position;
    char quote = code.charAt(opener);
    return "\"'`".indexOf(quote) >= 0 && closer < code.length() && code.charAt(closer) == quote
        ? closer + 1
        : -1;
  }

  private void add(String withValues) {
    List<String> pieces = new ArrayList<>(List.of(VALUE.split(withValues, -1)));
    if (pieces.size() > 1) {
      pieces.set(0, pieces.get(0).substring(pieces.get(0).indexOf(':') + 1));
      String known = String.join("", pieces);
      long letters = known.chars().filter(Character::isLetter).count();
      if (letters >= FEWEST_LETTERS || (letters > 0 && pieces.get(0).matches("\\w++\\."))) {
        spellings.accept(new Spelling(List.copyOf(pieces)));
      }
    }
  }
}
