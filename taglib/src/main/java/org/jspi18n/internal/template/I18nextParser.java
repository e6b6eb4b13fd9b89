package org.jspi18n.internal.template;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.Format;
import org.jspi18n.internal.support.Maps;
import org.jspi18n.internal.support.Strings;

/** Reads what i18next adds to a text: formats inside double braces, and {@code $t(…)}. */
final class I18nextParser {
  private static final Pattern INTL_FORMAT =
      Pattern.compile(
          "(?is)(?:number|datetime|relativetime|list)(?:\\s*+\\([^()]*+\\))?|currency\\s*+\\([^()]*+\\)");

  /** A change of case after another format, which would be taken for that one's pattern. */
  private static final Pattern CHAINED =
      Pattern.compile("^([^,]*+,[^,]*+),\\s*+(?:uppercase|lowercase|capitalize)\\s*+$");

  /** One member of the options' object. i18next takes either kind of quote. */
  private static final Pattern OPTION =
      Pattern.compile(
          "\\G\\s*+[\"']?+([\\w.-]++)[\"']?+\\s*+:\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|(\\{\\{[^{}]++}}|[^\\s,{}]++))\\s*+(?:,|$)");

  /** Bounds the search for a closing parenthesis, which a text may start many times. */
  private static final int MAX_NESTING_LENGTH = 1000;

  private I18nextParser() {}

  /** The inside of double braces; null if they are just text. */
  static @Nullable Node interpolation(String inside, String typed) {
    // The dash asks for no escaping, which a value never gets here.
    String placeholder =
        CHAINED.matcher(inside.startsWith("-") ? inside.substring(1) : inside).replaceFirst("$1");
    String[] parts = placeholder.split(",", 2);
    String format = parts.length == 1 ? "" : Strings.strip(parts[1]);
    boolean intl = INTL_FORMAT.matcher(format).matches();
    Node own =
        intl ? null : PlaceholderParser.foreign(placeholder, Node.Spelling.DOUBLE_BRACES, typed);
    if (own != null
        || format.isEmpty()
        || !PlaceholderParser.isName(Strings.strip(parts[0]), true)) {
      return own;
    }
    // Any other format is a function of the application's scripts. These two are in most.
    Format known =
        switch (format) {
          case "uppercase" -> PlaceholderParser.format("upper", "", false);
          case "lowercase" -> PlaceholderParser.format("lower", "", false);
          default -> intl ? PlaceholderParser.format(Format.I18NEXT, format, false) : null;
        };
    return new Node.Variable(Strings.strip(parts[0]), known, null, Node.Spelling.BRACES, typed);
  }

  /** The {@code $t(…)} that starts at an index; null if there is none. */
  static Node.@Nullable Nesting nesting(String text, int start) {
    int end = text.startsWith("$t(", start) ? closingParenthesis(text, start + 3) : -1;
    if (end < 0) {
      return null;
    }
    String[] parts = text.substring(start + 3, end).split(",", 2);
    Map<String, String> options = parts.length == 1 ? Maps.of() : options(Strings.strip(parts[1]));
    String term = Strings.strip(parts[0]);
    if (options == null || term.isEmpty()) {
      return null;
    }
    String namespace =
        options.containsKey("ns") && !term.contains(":") ? options.get("ns") + ":" : "";
    return new Node.Nesting(namespace + term, options, text.substring(start, end + 1));
  }

  private static int closingParenthesis(String text, int from) {
    int depth = 0;
    boolean quoted = false;
    for (int i = from; i < Math.min(text.length(), from + MAX_NESTING_LENGTH); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      if (!quoted && c == '(') {
        depth++;
      } else if (!quoted && c == ')' && --depth < 0) {
        return i;
      }
    }
    return -1;
  }

  /** Null if they are malformed. Formats may stand after or in place of them, and are ignored. */
  private static @Nullable Map<String, String> options(String typed) {
    if (!typed.startsWith("{")) {
      return Maps.of();
    }
    String members = Strings.strip(typed.substring(1, Math.max(1, typed.lastIndexOf('}'))));
    Map<String, String> options = new LinkedHashMap<>();
    int read = 0;
    for (Matcher option = OPTION.matcher(members); option.find(); read = option.end()) {
      int value = option.group(2) != null ? 2 : option.group(3) != null ? 3 : 4;
      options.put(option.group(1), option.group(value));
    }
    return read == members.length() ? options : null;
  }
}
