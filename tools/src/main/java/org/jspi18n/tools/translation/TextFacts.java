package org.jspi18n.tools.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspi18n.internal.inspect.Text;

/** What some texts use, in any of their branches. */
public record TextFacts(List<Text.Piece> pieces) {
  /** In the term or the options of a {@code $t()}. */
  private static final Pattern INTERPOLATION = Pattern.compile("\\{\\{-?\\s*+([\\w.]++)\\s*+}}");

  public static TextFacts of(Text text) {
    return of(List.of(text));
  }

  public static TextFacts of(List<Text> texts) {
    // In an old bundle {uid} is far likelier an example than a variable, and prints as typed.
    List<Text.Piece> pieces = new ArrayList<>();
    for (Text text : texts) {
      withExamples(text).pieces().stream()
          .filter(piece -> !text.isInBundle() || piece.kind() != Text.Kind.BRACED_VARIABLE)
          .forEach(pieces::add);
    }
    return new TextFacts(pieces);
  }

  public static TextFacts withExamples(Text text) {
    List<Text.Piece> pieces = new ArrayList<>(text.pieces());
    if (!text.isInBundle() && text.source().contains("$t(")) {
      for (Matcher name = INTERPOLATION.matcher(text.source()); name.find(); ) {
        pieces.add(new Text.Piece(Text.Kind.VARIABLE_OR_REFERENCE, name.group(1), true, List.of()));
      }
    }
    return new TextFacts(pieces);
  }

  static boolean mayHaveSyntax(Text text) {
    String source = text.source();
    return source.indexOf('{') >= 0
        || source.indexOf('<') >= 0
        || source.indexOf('$') >= 0
        || source.contains("''");
  }

  public static String rootOf(String path) {
    return path.indexOf('.') < 0 ? path : path.substring(0, path.indexOf('.'));
  }

  /** A <code>{{name}}</code> is a variable unless there is such a term. */
  public static boolean isVariable(Text.Piece piece, Predicate<String> isTerm) {
    return switch (piece.kind()) {
      case WORDS, REFERENCE, ELEMENT -> false;
      case VARIABLE_OR_REFERENCE -> !isTerm.test(piece.name());
      default -> true;
    };
  }

  /** Its variables, with their paths. */
  public Set<String> variables(Predicate<String> isTerm) {
    return names(piece -> isVariable(piece, isTerm));
  }

  /** The variables that its references pass themselves. */
  public Set<String> passedOn() {
    return pieces.stream()
        .filter(piece -> piece.kind() == Text.Kind.REFERENCE)
        .flatMap(piece -> piece.keys().stream())
        .collect(Collectors.toSet());
  }

  public Set<String> names(Text.Kind... kinds) {
    return names(piece -> List.of(kinds).contains(piece.kind()));
  }

  private Set<String> names(Predicate<Text.Piece> wanted) {
    return pieces.stream()
        .filter(wanted)
        .map(Text.Piece::name)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
