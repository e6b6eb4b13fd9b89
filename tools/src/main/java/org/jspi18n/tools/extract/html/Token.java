package org.jspi18n.tools.extract.html;

import java.util.List;
import java.util.stream.Stream;

/**
 * A piece of a {@link Printout}, by its positions there.
 *
 * @param text the characters of a word or a space as they are read; else a tag's name
 */
public record Token(Role role, int start, int end, String text, List<Token> children) {
  public Token(Role role, int start, int end, String text) {
    this(role, start, end, text, List.of());
  }

  /** One token for several that follow each other. */
  public static Token of(Role role, List<Token> children) {
    Token first = children.get(0);
    int end = children.get(children.size() - 1).end();
    return new Token(role, first.start(), end, first.text(), List.copyOf(children));
  }

  public boolean is(Role... roles) {
    for (Role each : roles) {
      if (role == each) {
        return true;
      }
    }
    return false;
  }

  public Token as(Role other) {
    return new Token(other, start, end, text, children);
  }

  /** What stands between an element's tags. */
  public List<Token> content() {
    return children.subList(1, children.size() - 1);
  }

  /** The words and values that a reader meets in it. */
  public Stream<Token> readable() {
    return is(Role.ELEMENT, Role.CHOICE)
        ? children.stream().flatMap(Token::readable)
        : is(Role.WORD, Role.VALUE) ? Stream.of(this) : Stream.empty();
  }

  /** Whether there is something to translate in it. */
  public boolean hasWords() {
    return readable().anyMatch(each -> each.is(Role.WORD) && Words.isWord(each.text()));
  }
}
