package org.jspi18n.internal.template;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.ArgType;
import com.ibm.icu.text.MessagePattern.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.Format;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.template.Node.Spelling;

/** Has ICU parse a message with a plural or select, and turns the result into tokens. */
final class IcuParser {
  private static final Pattern COMPLEX_ARGUMENT =
      Pattern.compile(
          "(?<!\\\\)\\{\\s*+[^\\s{},]++\\s*+,\\s*+(?:plural|selectordinal|select)\\s*+[,}]");

  private final TokenMask mask = new TokenMask();
  private final MessagePattern pattern =
      new MessagePattern(MessagePattern.ApostropheMode.DOUBLE_OPTIONAL);

  private IcuParser() {}

  static boolean isIcuMessage(String text) {
    return text.indexOf('{') >= 0 && COMPLEX_ARGUMENT.matcher(text).find();
  }

  static List<Lexeme> parse(String text, Markup markup) {
    IcuParser parser = new IcuParser();
    String icuOnly = parser.withoutOwnPlaceholders(text, markup);
    try {
      parser.pattern.parse(icuOnly);
    } catch (IllegalArgumentException | IndexOutOfBoundsException refusal) {
      throw new MalformedTextException(refusal);
    } catch (StackOverflowError overflow) {
      // ICU recurses to a depth of 32,767 before it objects, and holds no lock or shared state.
      throw MalformedTextException.tooDeep();
    }
    return parser.message(0, null);
  }

  /** {@code ${name}} means the same in every text. */
  private String withoutOwnPlaceholders(String text, Markup markup) {
    StringBuilder icu = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int end = text.startsWith("${", i) ? PlaceholderParser.endOf(text, i + 2) : -1;
      if (text.startsWith("\\${", i)) {
        end = PlaceholderParser.endOf(text, i + 3);
        end = end < 0 ? i + 2 : end;
        icu.append(mask.hold(new Lexeme.Words(text.substring(i + 1, end + 1))));
      } else if (end >= 0) {
        Node placeholder = PlaceholderParser.dollar(text.substring(i + 2, end), markup);
        icu.append(mask.hold(new Lexeme.Placeholder(placeholder, text.substring(i, end + 1))));
      } else {
        icu.append(text.charAt(i));
      }
      i = Math.max(i, end);
    }
    return icu.toString();
  }

  private List<Lexeme> message(int start, Node.@Nullable Count count) {
    if (pattern.getPart(start).getValue() > MalformedTextException.MAX_DEPTH) {
      throw MalformedTextException.tooDeep();
    }
    List<Lexeme> tokens = new ArrayList<>();
    StringBuilder words = new StringBuilder();
    int limit = pattern.getLimitPartIndex(start);
    int from = pattern.getPart(start).getLimit();
    for (int i = start + 1; i <= limit; i++) {
      Part part = pattern.getPart(i);
      words.append(pattern.getPatternString(), from, part.getIndex());
      if (part.getType() != Part.Type.SKIP_SYNTAX && part.getType() != Part.Type.INSERT_CHAR) {
        tokens.addAll(mask.restore(words.toString()));
        words.setLength(0);
      }
      if (part.getType() == Part.Type.REPLACE_NUMBER && count != null) {
        tokens.add(new Lexeme.Placeholder(count, "#"));
      } else if (part.getType() == Part.Type.ARG_START) {
        tokens.add(argument(i));
        i = pattern.getLimitPartIndex(i);
      }
      from = pattern.getPart(i).getLimit();
    }
    return tokens;
  }

  private Lexeme argument(int start) {
    String name = text(start + 1);
    ArgType type = pattern.getPart(start).getArgType();
    return switch (type) {
      case NONE -> variable(start, Format.BARE);
      case SIMPLE -> {
        String format = text(start + 2);
        String style = pattern.getPartType(start + 3) == Part.Type.ARG_STYLE ? text(start + 3) : "";
        yield variable(
            start,
            PlaceholderParser.format(
                format,
                format.equalsIgnoreCase("number") ? Format.asInIcuMessage(style) : style,
                false));
      }
      case CHOICE ->
          throw new MalformedTextException("choice cannot be mixed with plural or select");
      case PLURAL, SELECTORDINAL, SELECT -> branches(name, type, start + 2);
    };
  }

  private Lexeme variable(int start, Format format) {
    String name = text(start + 1);
    int end = pattern.getPart(pattern.getLimitPartIndex(start)).getLimit();
    return new Lexeme.Placeholder(
        new Node.Variable(name, format, null, Spelling.BRACES, "{" + name + "}"),
        pattern.getPatternString().substring(pattern.getPatternIndex(start), end));
  }

  private Lexeme branches(String name, ArgType type, int start) {
    double offset = type == ArgType.SELECT ? 0 : pattern.getPluralOffset(start);
    Node.Count count = type == ArgType.SELECT ? null : new Node.Count(name, offset);
    List<String> keys = new ArrayList<>();
    List<Double> exact = new ArrayList<>();
    List<List<Lexeme>> branches = new ArrayList<>();
    for (int i = start; pattern.getPartType(i) != Part.Type.ARG_LIMIT; i++) {
      if (pattern.getPartType(i) == Part.Type.ARG_SELECTOR) {
        keys.add(text(i));
        Part next = pattern.getPart(i + 1);
        exact.add(next.getType().hasNumericValue() ? pattern.getNumericValue(next) : Double.NaN);
      } else if (pattern.getPartType(i) == Part.Type.MSG_START) {
        branches.add(message(i, count));
        i = pattern.getLimitPartIndex(i);
      }
    }
    Selector selector =
        type == ArgType.SELECT
            ? new Selector.Select(name, Lists.copyOf(keys))
            : new Selector.Plural(
                name,
                type == ArgType.SELECTORDINAL,
                offset,
                Lists.copyOf(keys),
                Lists.copyOf(exact),
                printedAs(name, branches.get(keys.indexOf("other"))));
    return new Lexeme.Branches(selector, branches);
  }

  private static Format printedAs(String name, List<Lexeme> branch) {
    List<Node> placeholders = new ArrayList<>();
    for (Lexeme token : branch) {
      if (token instanceof Lexeme.Placeholder placeholder) {
        placeholders.add(placeholder.node());
      }
    }
    Format format = Node.formatOf(name, placeholders);
    return format == null || format.type().isEmpty() ? Format.NUMBER : format;
  }

  private String text(int partIndex) {
    return pattern.getSubstring(pattern.getPart(partIndex));
  }
}
