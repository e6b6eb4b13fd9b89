package org.jspi18n.tools.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspi18n.internal.template.Node;
import org.jspi18n.internal.template.Selector;
import org.jspi18n.internal.template.Syntax;
import org.jspi18n.internal.template.Template;

/** What a compiled text uses, read from the library's own nodes. */
final class TextFacts {
  private final Set<String> variables = new TreeSet<>();
  private final Set<String> references = new TreeSet<>();
  private final Set<String> variablesOrReferences = new TreeSet<>();
  private final Set<String> elements = new TreeSet<>();
  private final List<Selector.Plural> plurals = new ArrayList<>();
  private final StringBuilder words = new StringBuilder();

  private TextFacts() {}

  static TextFacts of(List<Template> texts) {
    TextFacts facts = new TextFacts();
    texts.forEach(
        text -> facts.add(text.compiled().nodes(), text.origin().syntax() == Syntax.BUNDLE));
    return facts;
  }

  private void add(List<Node> nodes, boolean bundle) {
    for (Node node : nodes) {
      if (node instanceof Node.Literal literal) {
        words.append(literal.html().source());
      } else if (node instanceof Node.Variable variable) {
        add(variable, bundle);
      } else if (node instanceof Node.Reference reference) {
        references.add(reference.term());
      } else if (node instanceof Node.Element element) {
        elements.add(element.name());
        add(element.content(), bundle);
      } else if (node instanceof Node.Choice choice) {
        add(choice, bundle);
      }
      words.append(' ');
    }
  }

  private void add(Node.Variable variable, boolean bundle) {
    // In an old bundle {uid} is far likelier an example than a variable, and prints as typed.
    boolean example =
        bundle && variable.spelling() == Node.Spelling.BRACES && variable.format() == null;
    if (variable.spelling() == Node.Spelling.DOUBLE_BRACES) {
      variablesOrReferences.add(variable.name());
    } else if (!example) {
      variables.add(variable.name());
    }
  }

  private void add(Node.Choice choice, boolean bundle) {
    if (choice.selector() instanceof Selector.HasArguments) {
      add(choice.branches().get(0), bundle);
      return;
    }
    variables.add(choice.selector().name());
    if (choice.selector() instanceof Selector.Plural plural) {
      plurals.add(plural);
    }
    choice.branches().forEach(branch -> add(branch, bundle));
  }

  static String rootOf(String path) {
    return path.indexOf('.') < 0 ? path : path.substring(0, path.indexOf('.'));
  }

  /** Its variables with their paths; a {@code {{name}}} is one unless there is such a term. */
  Set<String> variables(Predicate<String> isTerm) {
    Set<String> all = new TreeSet<>(variables);
    variablesOrReferences.stream().filter(isTerm.negate()).forEach(all::add);
    return all;
  }

  /** The terms of its {@code ${@term}}. */
  Set<String> references() {
    return references;
  }

  /** The names of its {@code {{name}}}. */
  Set<String> variablesOrReferences() {
    return variablesOrReferences;
  }

  Set<String> elements() {
    return elements;
  }

  List<Selector.Plural> plurals() {
    return plurals;
  }

  /** Its own words as they print, in HTML. */
  String words() {
    return words.toString();
  }
}
