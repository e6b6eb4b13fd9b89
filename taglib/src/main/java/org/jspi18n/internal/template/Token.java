package org.jspi18n.internal.template;

import java.util.List;

/** A piece of a parsed text, before its markup is applied. */
sealed interface Token {
  /** Characters of the text, with quoting and backslashes resolved. */
  record Words(String text) implements Token {}

  /** A placeholder, which no markup changes. */
  record Placeholder(Node node) implements Token {}

  /** Alternatives, each a text in itself. */
  record Branches(Selector selector, List<List<Token>> branches) implements Token {}

  /** A placeholder or branches that Markdown has put inside a tag. */
  record InAttribute(Token token) implements Token {}

  /** {@code <name>}, {@code </name>} or {@code <name/>}. */
  record Tag(String name, String typed) implements Token {
    boolean closes() {
      return typed.startsWith("</");
    }

    boolean opens() {
      return !closes() && !typed.endsWith("/>");
    }
  }
}
