package org.jspi18n.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Node;
import org.jspi18n.internal.template.Selector;
import org.jspi18n.internal.template.Syntax;
import org.jspi18n.internal.template.Template;

/** One text of a dictionary, with its place and its pieces. */
public final class Text {
  /** What a piece is. */
  public enum Kind {
    /** Its own words, as HTML. */
    WORDS,
    VARIABLE,
    /** <code>{name}</code>, which prints as typed if there is no such variable. */
    BRACED_VARIABLE,
    /** <code>{{name}}</code>. */
    VARIABLE_OR_REFERENCE,
    REFERENCE,
    ELEMENT,
    SELECT,
    PLURAL,
    ORDINAL
  }

  /**
   * A piece of a text, from any of its branches.
   *
   * @param name of the variable, term or element; or the words
   * @param optional whether the text can do without it: it has a default, or is part of a select
   * @param keys a plural's branches, or the variables that a reference passes itself
   */
  public record Piece(Kind kind, String name, boolean optional, List<String> keys) {}

  private final InspectedDictionary dictionary;
  private final Language language;
  private final String term;
  private final Template template;

  Text(InspectedDictionary dictionary, Language language, String term, Template template) {
    this.dictionary = dictionary;
    this.language = language;
    this.term = term;
    this.template = template;
  }

  public InspectedDictionary dictionary() {
    return dictionary;
  }

  public Language language() {
    return language;
  }

  /** Its whole dotted key, with those of its variants. */
  public String term() {
    return term;
  }

  public String source() {
    return template.source();
  }

  /** A key of {@link Inspector#resources}. */
  public String file() {
    return template.origin().name();
  }

  public int line() {
    return template.line();
  }

  public boolean isInBundle() {
    return template.origin().syntax() == Syntax.BUNDLE;
  }

  public boolean isHtml() {
    return template.origin().markup() == Markup.HTML;
  }

  public boolean isMarkdown() {
    return template.origin().markup() == Markup.MARKDOWN;
  }

  /** Another text, as the library would read it in this one's place. */
  public Text withSource(String other) {
    return new Text(dictionary, language, term, new Template(other, template.origin(), line()));
  }

  /** Its words, placeholders and branches, in their order; none if it is malformed. */
  public List<Stretch> stretches() {
    return Stretch.of(template.lexemes());
  }

  /** Why it is malformed; null if it is not. */
  public @Nullable String problem() {
    return template.compiled().problem();
  }

  public List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    add(template.compiled().nodes(), false, pieces);
    return pieces;
  }

  private static void add(List<Node> nodes, boolean optional, List<Piece> pieces) {
    for (Node node : nodes) {
      if (node instanceof Node.Literal literal) {
        pieces.add(new Piece(Kind.WORDS, literal.html().source(), optional, Lists.of()));
      } else if (node instanceof Node.Variable variable) {
        pieces.add(
            new Piece(
                kindOf(variable),
                variable.name(),
                optional || variable.fallback() != null,
                Lists.of()));
      } else if (node instanceof Node.Reference reference) {
        pieces.add(new Piece(Kind.REFERENCE, reference.term(), optional, Lists.of()));
      } else if (node instanceof Node.Nesting nesting && nesting.hasFixedTerm()) {
        pieces.add(
            new Piece(
                Kind.REFERENCE,
                nesting.term(),
                optional,
                Lists.copyOf(nesting.options().keySet())));
      } else if (node instanceof Node.Element element) {
        pieces.add(new Piece(Kind.ELEMENT, element.name(), true, Lists.of()));
        add(element.content(), optional, pieces);
      } else if (node instanceof Node.Plain plain) {
        add(Lists.of(plain.content()), optional, pieces);
      } else if (node instanceof Node.Choice choice) {
        add(choice, optional, pieces);
      }
    }
  }

  private static void add(Node.Choice choice, boolean optional, List<Piece> pieces) {
    Selector selector = choice.selector();
    if (selector instanceof Selector.HasArguments) {
      add(choice.branches().get(0), optional, pieces);
      return;
    }
    boolean select = selector instanceof Selector.Select;
    pieces.add(
        selector instanceof Selector.Plural plural
            ? new Piece(
                plural.ordinal() ? Kind.ORDINAL : Kind.PLURAL,
                plural.name(),
                optional,
                plural.keys())
            : new Piece(
                select ? Kind.SELECT : Kind.VARIABLE,
                selector.name(),
                optional || select,
                Lists.of()));
    choice.branches().forEach(branch -> add(branch, optional || select, pieces));
  }

  private static Kind kindOf(Node.Variable variable) {
    if (variable.spelling() == Node.Spelling.DOUBLE_BRACES) {
      return Kind.VARIABLE_OR_REFERENCE;
    }
    return variable.spelling() == Node.Spelling.BRACES && variable.format() == null
        ? Kind.BRACED_VARIABLE
        : Kind.VARIABLE;
  }
}
