package org.jspi18n.internal.template;

import java.util.List;

/** A piece of a parsed text, before its markup is applied. */
public sealed interface Lexeme {
  /** Characters of the text, with quoting and backslashes resolved. */
  record Words(String text) implements Lexeme {}

  /** A placeholder, which no markup changes. */
  record Placeholder(Node node, String typed) implements Lexeme {}

  /** Alternatives, each a text in itself. */
  record Branches(Selector selector, List<List<Lexeme>> branches) implements Lexeme {}

  /** A placeholder or branches that Markdown has put inside a tag. */
  record InAttribute(Lexeme token) implements Lexeme {}

  /** {@code <name>}, {@code </name>} or {@code <name/>}. */
  record Tag(String name, String typed) implements Lexeme {
    boolean closes() {
      return typed.startsWith("</");
    }

    boolean opens() {
      return !closes() && !typed.endsWith("/>");
    }
  }
}
