package org.jspi18n.tools.extract.sentence;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspi18n.tools.extract.html.Token;

/** Tokens that become one text. The first and the last are something to read. */
public record Sentence(List<Token> tokens) {
  public int start() {
    return tokens.get(0).start();
  }

  public int end() {
    return tokens.get(tokens.size() - 1).end();
  }

  /** The first word or value. */
  public Token first() {
    return readable().findFirst().orElseThrow();
  }

  Token last() {
    return readable().reduce((earlier, later) -> later).orElseThrow();
  }

  public Stream<Token> readable() {
    return tokens.stream().flatMap(Token::readable);
  }

  /** Its words, with an ellipsis for each value. */
  public String wording() {
    StringBuilder wording = new StringBuilder();
    append(tokens, wording);
    return StringUtils.normalizeSpace(wording.toString().replace('\u00a0', ' '));
  }

  private static void append(List<Token> tokens, StringBuilder wording) {
    for (Token token : tokens) {
      switch (token.role()) {
        case WORD, SPACE -> wording.append(token.text());
        case ELEMENT -> append(token.children(), wording);
        case CHOICE -> append(token.children().get(0).children(), wording);
        case VALUE -> wording.append('…');
        case MARKUP -> wording.append(' ');
        default -> {}
      }
    }
  }
}
