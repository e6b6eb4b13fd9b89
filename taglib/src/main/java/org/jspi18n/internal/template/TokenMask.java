package org.jspi18n.internal.template;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Carries tokens through another library's parser, each as a word that it will leave alone. */
final class TokenMask {
  /** Unicode noncharacters: no text holds them, and no parser takes them for punctuation. */
  private static final char START = '\ufdd0';

  private static final char END = '\ufdd1';
  private static final Pattern SLOT = Pattern.compile(START + "(\\d{1,9})" + END);

  private final List<Lexeme> held = new ArrayList<>();

  /** The stand-in for a token. */
  String hold(Lexeme token) {
    held.add(token);
    return String.valueOf(START) + (held.size() - 1) + END;
  }

  /** The words of the parser's output, with the tokens back in their places. */
  List<Lexeme> restore(String text) {
    List<Lexeme> tokens = new ArrayList<>();
    Matcher slot = SLOT.matcher(text);
    int start = 0;
    while (slot.find()) {
      int index = Integer.parseInt(slot.group(1));
      if (index < held.size()) {
        tokens.add(new Lexeme.Words(text.substring(start, slot.start())));
        tokens.add(held.get(index));
        start = slot.end();
      }
    }
    tokens.add(new Lexeme.Words(text.substring(start)));
    tokens.removeIf(token -> token instanceof Lexeme.Words words && words.text().isEmpty());
    return tokens;
  }
}
