package org.jspi18n.tools.check;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.template.Template;

/** A translation uses a variable that nothing supplies, or drops one that its source prints. */
final class VariableRule implements Rule {
  private static final Set<String> CHOOSERS = Set.of("val", "context");

  @Override
  public void check(Subject subject, Consumer<Finding> findings) {
    Translations translations = subject.translations();
    List<Language> sourceLanguages = translations.sourceLanguages();
    translations
        .all()
        .forEach(
            translation -> {
              Translation source =
                  translations.own(translation.dictionary(), sourceLanguages, translation.term());
              if (source != null && isComparable(source, translation)) {
                compare(source, translation, subject, findings);
              }
            });
  }

  private static boolean isComparable(Translation source, Translation translation) {
    return (source.hasSyntax() || translation.hasSyntax())
        && !source.language().equals(translation.language())
        && !translation.isEmpty()
        && Stream.concat(source.texts().stream(), translation.texts().stream())
            .allMatch(text -> text.compiled().problem() == null);
  }

  private static void compare(
      Translation source, Translation translation, Subject subject, Consumer<Finding> findings) {

    Supply supply = subject.usage().supplyOf(translation.term());
    Set<String> expected = reachable(source, subject);
    Set<String> known =
        expected.stream().map(TextFacts::rootOf).collect(Collectors.toCollection(TreeSet::new));
    known.addAll(supply.names());
    if (source.forms().size() > 1 || source.texts().size() > 1 || translation.forms().size() > 1) {
      known.add("val");
    }
    for (Template text : translation.texts()) {
      for (String name :
          variables(List.of(text), subject).stream().map(TextFacts::rootOf).toList()) {
        if (!known.contains(name) && !supply.mayHold(name)) {
          String message =
              translation.describe()
                  + " uses the variable "
                  + name
                  + ", which neither the default language's text nor a page supplies";
          findings.accept(
              Finding.at(Kind.UNKNOWN_VARIABLE, text, message + NearMiss.suggestion(name, known)));
        }
      }
    }
    Set<String> dropped = new TreeSet<>(variables(source.texts(), subject));
    TextFacts.of(source.texts()).elements().stream()
        .filter(supply.names()::contains)
        .forEach(dropped::add);
    dropped.removeAll(reachable(translation, subject));
    dropped.removeAll(TextFacts.of(translation.texts()).elements());
    dropped.removeIf(
        name -> onlyChooses(name, source) || (CHOOSERS.contains(name) && isPartial(translation)));
    if (!dropped.isEmpty()) {
      findings.accept(
          Finding.at(
              Kind.DROPPED_VARIABLE,
              translation.first(),
              translation.describe() + " drops the variable " + String.join(", ", dropped)));
    }
  }

  /** A language without gender has no use for the variable of a select. */
  private static boolean onlyChooses(String name, Translation source) {
    Pattern select = Pattern.compile("\\{\\s*" + Pattern.quote(name) + "\\s*,\\s*select\\s*,");
    return source.texts().stream().anyMatch(text -> select.matcher(text.source()).find());
  }

  private static boolean isPartial(Translation translation) {
    return Collections.disjoint(translation.forms().keySet(), List.of("", "other", "_", "many"));
  }

  private static Set<String> variables(List<Template> texts, Subject subject) {
    return TextFacts.of(texts).variables(name -> subject.translations().defines(name, false));
  }

  /** Its own variables, and those of the terms that it refers to. */
  private static Set<String> reachable(Translation translation, Subject subject) {
    Set<String> names = new TreeSet<>();
    Set<String> seen = new HashSet<>(Set.of(translation.term()));
    Deque<Translation> waiting = new ArrayDeque<>(List.of(translation));
    for (Translation next = waiting.poll(); next != null; next = waiting.poll()) {
      names.addAll(variables(next.texts(), subject));
      for (String reference : TextFacts.of(next.texts()).references()) {
        for (String key : subject.usage().keysOfReference(next.term(), reference)) {
          Translation referred =
              subject
                  .translations()
                  .own(
                      translation.dictionary(),
                      subject.translations().chain(translation.language()),
                      key);
          if (referred != null && seen.add(key)) {
            waiting.add(referred);
          }
        }
      }
    }
    return names;
  }
}
