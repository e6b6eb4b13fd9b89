package org.jspi18n.internal.template;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.template.Node.Spelling;

/** Splits a text into words and placeholders, in one pass. */
final class TemplateParser {
  private static final Pattern NUMBERED = Pattern.compile("\\{\\d");
  private static final Pattern CHANGED_BY_FORMATTING = Pattern.compile("''|'[{}]'|\\{\\d++,");
  private static final Pattern BRACKETED = Pattern.compile("\\[\\$(\\d{1,9})]");

  private final String text;
  private final Syntax syntax;
  private final Markup markup;

  /** Null unless MessageFormat's quoting and arguments apply. */
  private final @Nullable MessageFormatParser bundleArguments;

  private final List<Lexeme> tokens = new ArrayList<>();
  private final StringBuilder words = new StringBuilder();
  private int position;

  TemplateParser(
      String text, Syntax syntax, Markup markup, @Nullable MessageFormatParser bundleArguments) {
    this.text = text;
    this.syntax = syntax;
    this.markup = markup;
    this.bundleArguments = bundleArguments;
  }

  /**
   * Throws {@link MalformedTextException}, unless the text is untrusted: that has no wrong form.
   */
  static List<Lexeme> parse(String text, Syntax syntax, Markup markup) {
    if (syntax != Syntax.UNTRUSTED && IcuParser.isIcuMessage(text)) {
      return IcuParser.parse(text, markup);
    }
    if (syntax != Syntax.BUNDLE || !NUMBERED.matcher(text).find()) {
      return new TemplateParser(text, syntax, markup, null).tokens();
    }
    List<Lexeme> formatted = new MessageFormatParser(markup, 0).parse(text);
    if (!CHANGED_BY_FORMATTING.matcher(text).find()) {
      return formatted;
    }
    List<Lexeme> asTyped = new TemplateParser(text, syntax, markup, null).tokens();
    return Lists.of(new Lexeme.Branches(new Selector.HasArguments(), Lists.of(formatted, asTyped)));
  }

  List<Lexeme> tokens() {
    while (position < text.length()) {
      char c = text.charAt(position);
      boolean consumed =
          switch (c) {
            case '\\' -> backslash();
            case '\'' -> apostrophe();
            case '$' -> dollar();
            case '{' -> brace();
            case '[' -> bracket();
            default -> false;
          };
      if (!consumed) {
        words.append(c);
        position++;
      }
    }
    flushWords();
    return tokens;
  }

  private boolean backslash() {
    // In a bundle, C:\{0} is a path.
    return replace("\\${", "${") || (syntax != Syntax.BUNDLE && replace("\\{", "{"));
  }

  private boolean apostrophe() {
    return bundleArguments != null
        && (replace("''", "'") || replace("'{'", "{") || replace("'}'", "}"));
  }

  private boolean dollar() {
    if (syntax == Syntax.DICTIONARY) {
      Node.Nesting nesting = I18nextParser.nesting(text, position);
      if (nesting != null || text.startsWith("${{", position)) {
        return nesting != null && add(nesting, position + nesting.typed().length());
      }
    }
    // In a bundle, ${0} is a price.
    if (!text.startsWith("${", position) || (syntax == Syntax.BUNDLE && isDigit(position + 2))) {
      return false;
    }
    int end = PlaceholderParser.endOf(text, position + 2);
    if (syntax == Syntax.UNTRUSTED) {
      return end >= 0
          && add(
              PlaceholderParser.plain(text.substring(position + 2, end), Spelling.DOLLAR, ""),
              end + 1);
    }
    if (end < 0) {
      throw new MalformedTextException("the ${ at character " + (position + 1) + " is not closed");
    }
    return add(PlaceholderParser.dollar(text.substring(position + 2, end), markup), end + 1);
  }

  private boolean brace() {
    if (syntax == Syntax.BUNDLE && isDigit(position + 1)) {
      if (bundleArguments == null) {
        return false;
      }
      int end = MessageFormatParser.endOf(text, position);
      return add(bundleArguments.argument(text.substring(position + 1, end)), end + 1);
    }
    boolean doubled = text.startsWith("{{", position);
    int start = position + (doubled ? 2 : 1);
    int end = PlaceholderParser.endOf(text, start);
    if (end < 0 || (doubled && !text.startsWith("}}", end))) {
      return false;
    }
    int after = end + (doubled ? 2 : 1);
    String inside = text.substring(start, end);
    String typed = text.substring(position, after);
    if (syntax == Syntax.UNTRUSTED) {
      return add(PlaceholderParser.plain(inside, Spelling.BRACES, typed), after);
    }
    return add(
        doubled && syntax == Syntax.DICTIONARY
            ? I18nextParser.interpolation(inside, typed)
            : PlaceholderParser.foreign(inside, Spelling.BRACES, typed),
        after);
  }

  private boolean bracket() {
    if (syntax == Syntax.BUNDLE || !text.startsWith("[$", position)) {
      return false;
    }
    Matcher bracketed = BRACKETED.matcher(text).region(position, text.length());
    return bracketed.lookingAt()
        && add(
            PlaceholderParser.plain(bracketed.group(1), Spelling.BRACES, bracketed.group()),
            bracketed.end());
  }

  private boolean isDigit(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private boolean replace(String typed, String meant) {
    if (!text.startsWith(typed, position)) {
      return false;
    }
    words.append(meant);
    position += typed.length();
    return true;
  }

  private boolean add(@Nullable Node node, int next) {
    return node != null && add(new Lexeme.Placeholder(node, text.substring(position, next)), next);
  }

  private boolean add(Lexeme token, int next) {
    flushWords();
    tokens.add(token);
    position = next;
    return true;
  }

  private void flushWords() {
    if (words.length() > 0) {
      tokens.add(new Lexeme.Words(words.toString()));
      words.setLength(0);
    }
  }
}
