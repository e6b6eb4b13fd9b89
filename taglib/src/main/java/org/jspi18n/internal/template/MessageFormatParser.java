package org.jspi18n.internal.template;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.internal.format.Format;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Node.Spelling;

/**
 * Reads MessageFormat's arguments: {@code {0}}, {@code {0,number}} and {@code {0,choice,…}}.
 * MessageFormat itself cannot, since it would drop lone apostrophes and hand back no pieces.
 */
final class MessageFormatParser {
  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");
  private static final Pattern LIMIT =
      Pattern.compile("\\s*+(-?∞|[-+]?[\\d.]{1,30}+(?:[eE][-+]?\\d{1,3})?)\\s*+([#<≤])");

  private final Markup markup;
  private final int depth;

  MessageFormatParser(Markup markup, int depth) {
    this.markup = markup;
    this.depth = depth;
  }

  List<Lexeme> parse(String text) {
    return new TemplateParser(text, Syntax.BUNDLE, markup, this).tokens();
  }

  /** The index of the brace that closes the argument opened at {@code start}. */
  static int endOf(String text, int start) {
    int end = find('}', text, start + 1);
    if (end == text.length()) {
      throw new MalformedTextException("the { at character " + (start + 1) + " is not closed");
    }
    return end;
  }

  /** The next such character that is neither quoted nor inside braces; else the text's length. */
  private static int find(char wanted, String text, int from) {
    int open = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\'') {
        i += quotedLength(text, i) - 1;
      } else if (c == wanted && open == 0) {
        return i;
      } else if (c == '{' || c == '}') {
        open += c == '{' ? 1 : -1;
      }
    }
    return text.length();
  }

  private static int quotedLength(String text, int apostrophe) {
    if (text.startsWith("''", apostrophe)) {
      return 2;
    }
    boolean quotesSyntax =
        text.startsWith("'", apostrophe + 2) && "{}|".indexOf(text.charAt(apostrophe + 1)) >= 0;
    return quotesSyntax ? 3 : 1;
  }

  /** The token for what stands between an argument's braces. */
  Lexeme argument(String inside) {
    String[] parts = inside.split(",", 3);
    if (!INDEX.matcher(parts[0]).matches()) {
      throw new MalformedTextException(
          Warnings.quote("{" + inside + "}") + " is no numbered argument");
    }
    String name = String.valueOf(Integer.parseInt(parts[0]));
    String type = parts.length > 1 ? Strings.strip(parts[1]) : "";
    String style = parts.length > 2 ? parts[2] : "";
    if (type.equalsIgnoreCase("choice")) {
      return choice(name, style);
    }
    Format format = type.isEmpty() ? Format.BARE_JDK : PlaceholderParser.format(type, style, true);
    // Thousands of texts have the same few arguments.
    String typed = ("{" + name + "}").intern();
    return new Lexeme.Placeholder(
        new Node.Variable(name.intern(), format, null, Spelling.BUNDLE_ARGUMENT, typed),
        "{" + inside + "}");
  }

  private Lexeme choice(String name, String pattern) {
    if (depth >= MalformedTextException.MAX_DEPTH) {
      throw MalformedTextException.tooDeep();
    }
    List<Double> lowest = new ArrayList<>();
    List<List<Lexeme>> branches = new ArrayList<>();
    Matcher limit = LIMIT.matcher(pattern);
    int start = 0;
    do {
      if (!limit.region(start, pattern.length()).lookingAt()) {
        throw new MalformedTextException(
            "a choice needs a limit such as 1# or 1< before each text");
      }
      double number = number(limit.group(1));
      lowest.add(limit.group(2).equals("<") ? Math.nextUp(number) : number);
      int end = find('|', pattern, limit.end());
      branches.add(branch(pattern.substring(limit.end(), end)));
      start = end + 1;
    } while (start < pattern.length());
    branches.add(Lists.of(new Lexeme.Words("{" + name + "}")));
    return new Lexeme.Branches(new Selector.Limits(name, Lists.copyOf(lowest)), branches);
  }

  private List<Lexeme> branch(String typed) {
    String text = typed.replaceAll("'([|#<≤])'", "$1");
    // MessageFormat unquotes a branch twice if it has arguments, so translators doubled twice.
    return new MessageFormatParser(markup, depth + 1)
        .parse(text.contains("{") ? text.replace("''''", "''") : text);
  }

  private static double number(String limit) {
    try {
      return Double.parseDouble(limit.replace("∞", "Infinity"));
    } catch (NumberFormatException refusal) {
      throw new MalformedTextException(Warnings.quote(limit) + " is no limit for a choice");
    }
  }
}
