package org.jspi18n.tools.check.rule;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.translation.TextFacts;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.usage.Lookups;
import org.jspi18n.tools.usage.Supply;

/** A text refers to a term that a page in its language does not find, or back to itself. */
final class ReferenceRule implements Rule {
  private final NearMiss nearMiss = new NearMiss();

  @Override
  public void check(Subject subject) {
    for (Translation translation : subject.translations().withSyntax()) {
      for (Text text : translation.texts()) {
        TextFacts facts = TextFacts.of(text);
        if (facts.names(Text.Kind.REFERENCE, Text.Kind.VARIABLE_OR_REFERENCE).isEmpty()
            || !subject.isReadAsOurs(text)) {
          continue;
        }
        for (String reference :
            subject.translations().hasUnseenDictionary()
                ? Set.<String>of()
                : facts.names(Text.Kind.REFERENCE)) {
          String fault = fault(translation, text, reference, subject);
          if (fault != null) {
            subject.report(
                Kind.BROKEN_REFERENCE,
                text,
                reference,
                "has a reference to \"" + reference + "\", " + fault);
          }
        }
        List<String> cycle = new Search(subject, translation, text).cycle();
        if (!cycle.isEmpty()) {
          subject.report(
              Kind.CYCLIC_REFERENCE,
              text,
              "",
              "is in a cycle of references: " + String.join(" -> ", cycle));
        }
      }
    }
  }

  private @Nullable String fault(
      Translation translation, Text text, String reference, Subject subject) {
    Lookups lookups = subject.lookups();
    Translations translations = subject.translations();
    Text target =
        translations.languages().stream()
            .map(language -> lookups.follow(text, reference, language))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (target == null) {
      return "which no dictionary has" + nearMiss.suggestion(reference, translations.terms());
    }
    List<Language> broken =
        translations.inspector().supportedLanguages().stream()
            .filter(
                language ->
                    lookups.shows(translation, language)
                        && lookups.follow(text, reference, language) == null)
            .toList();
    return broken.isEmpty()
        ? null
        : "which a page in "
            + FallbackRule.join(broken)
            + " does not find"
            + FallbackRule.advice(target, subject);
  }

  /** Follows references from one text, breadth first, as a page in its language would. */
  private record Search(Subject subject, Translation start, Text text) {
    /** A page gives up sooner. */
    private static final int DEEPEST = 32;

    private record Step(Text text, List<String> path) {}

    List<String> cycle() {
      Language language = subject.translations().spoken(start);
      Supply supply = subject.usage().supplyOf(start.term());
      Set<Text> seen = new HashSet<>();
      Deque<Step> waiting = new ArrayDeque<>(List.of(new Step(text, List.of(start.term()))));
      for (Step step = waiting.poll();
          step != null && step.path().size() < DEEPEST;
          step = waiting.poll()) {
        for (String reference : referencesOf(step, supply)) {
          Text found = subject.lookups().follow(step.text(), reference, language);
          if (found == null) {
            continue;
          }
          Translation target = subject.translations().of(found);
          List<String> path =
              Stream.concat(step.path().stream(), Stream.of(target.term())).toList();
          // A reference by its own key reaches one form of a plural, and the plural's name any.
          List<Text> reached = found.term().endsWith(reference) ? List.of(found) : target.texts();
          if (reached.contains(text)) {
            return path;
          }
          reached.stream().filter(seen::add).forEach(next -> waiting.add(new Step(next, path)));
        }
      }
      return List.of();
    }

    /** In {@code name: Hello {{name}}} the braces are a variable, whoever supplies it. */
    private static Set<String> referencesOf(Step step, Supply supply) {
      TextFacts facts = TextFacts.of(step.text());
      Set<String> references = facts.names(Text.Kind.VARIABLE_OR_REFERENCE);
      references.removeIf(
          name -> supply.mayHold(name) || name.equals(step.path().get(step.path().size() - 1)));
      // With a count or a context of its own, a reference may well pick another form of its own
      // term.
      facts.pieces().stream()
          .filter(piece -> piece.kind() == Text.Kind.REFERENCE && piece.keys().isEmpty())
          .forEach(piece -> references.add(piece.name()));
      return references;
    }
  }
}
