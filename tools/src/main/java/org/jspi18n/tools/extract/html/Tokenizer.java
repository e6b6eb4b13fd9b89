package org.jspi18n.tools.extract.html;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspi18n.tools.page.Tag;

/** Splits text that holds no HTML tags into words, spaces and constructs. */
final class Tokenizer {
  /** A template engine in the browser fills in the one, and Struts 2 the other. */
  private static final String FOREIGN_EXPRESSION = "\\{\\{[^{}\ufffc]{1,200}+}}}?|%\\{[^{}]++}";

  private static final String SPACE = "[\\s\u00a0]|&(?:nbsp|#160|#x[aA]0);?";
  private static final String SPACE_IN_SCRIPT = "[ \t]|\\\\[nrt]";
  private static final Pattern UNIT = unit(SPACE, "[^\ufffc]");
  private static final Pattern UNIT_OF_SCRIPT = unit(SPACE_IN_SCRIPT, "\\\\?[^\ufffc]");

  private Tokenizer() {}

  private static Pattern unit(String space, String character) {
    return Pattern.compile(
        "(?<value>\ufffc|%1$s)|(?<space>(?:%2$s)++)|(?:(?!%2$s|%1$s)%3$s)++"
            .formatted(FOREIGN_EXPRESSION, space, character));
  }

  static List<Token> tokens(Printout printout, int start, int end, TextContext place) {
    List<Token> tokens = new ArrayList<>();
    Matcher unit = (place.isScript() ? UNIT_OF_SCRIPT : UNIT).matcher(printout.text());
    for (unit.region(start, end); unit.find(); ) {
      if (unit.start("value") >= 0) {
        Construct construct = printout.constructAt(unit.start());
        Tag tag = construct == null ? null : construct.tag();
        Role role = construct == null ? Role.VALUE : construct.role();
        tokens.add(
            new Token(role, unit.start(), unit.end(), tag == null ? "" : tag.qualifiedName()));
      } else {
        String read = place.decode(unit.group());
        Role role = unit.start("space") >= 0 || read.isBlank() ? Role.SPACE : Role.WORD;
        tokens.add(new Token(role, unit.start(), unit.end(), read));
      }
    }
    if (place == TextContext.TEXT) {
      dropLineEnds(tokens);
    }
    return tokens;
  }

  private static void dropLineEnds(List<Token> tokens) {
    for (int i = 1; i < tokens.size() - 1; i++) {
      Token space = tokens.get(i);
      if (space.is(Role.SPACE)
          && space.text().contains("\n")
          && space.text().isBlank()
          && tokens.get(i - 1).is(Role.WORD)
          && tokens.get(i + 1).is(Role.WORD)
          && Words.joinAcrossLines(tokens.get(i - 1).text(), tokens.get(i + 1).text())) {
        tokens.set(i, new Token(Role.SPACE, space.start(), space.end(), ""));
      }
    }
  }
}
