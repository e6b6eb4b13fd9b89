package org.jspi18n.tools.check.rule;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.tools.translation.TextFacts;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.usage.Supply;

/** A translation uses a variable that nothing supplies, or drops one that its source prints. */
final class VariableRule implements Rule {
  private static final Set<String> CHOOSERS = Set.of("val", "count", "context");

  private final NearMiss nearMiss = new NearMiss();

  @Override
  public void check(Subject subject) {
    Translations translations = subject.translations();
    for (Translation translation : translations.all().toList()) {
      Translation source =
          translations.own(
              translation.dictionary(), translations.sourceLanguages(), translation.term());
      if (source != null && isComparable(source, translation)) {
        Supply supply = subject.usage().supplyOf(translation.term());
        checkUnknown(source, translation, supply, subject);
        checkDropped(source, translation, supply, subject);
      }
    }
  }

  private static boolean isComparable(Translation source, Translation translation) {
    return !source.language().equals(translation.language())
        && (source.hasSyntax() || translation.hasSyntax())
        && !translation.isEmpty()
        && Stream.concat(source.texts().stream(), translation.texts().stream())
            .allMatch(text -> text.problem() == null);
  }

  private void checkUnknown(
      Translation source, Translation translation, Supply supply, Subject subject) {
    Set<String> known =
        reachable(source, subject).stream()
            .map(TextFacts::rootOf)
            .collect(Collectors.toCollection(TreeSet::new));
    known.addAll(supply.names());
    if (source.texts().size() > 1 || translation.forms().size() > 1 || supply.mayHold("val")) {
      known.addAll(List.of("val", "count"));
    }
    for (Text text : translation.texts()) {
      for (String name :
          variables(List.of(text), subject).stream().map(TextFacts::rootOf).toList()) {
        // Java code that names a term gives it arguments that no page shows.
        if (known.contains(name)
            || isOnlyMavens(text, name, subject)
            || supply.mayHold(name)
            || (name.matches("\\d+") && subject.mentions().include(translation.term()))) {
          continue;
        }
        // Where no page is seen to use the text, whatever does use it may supply the variable.
        boolean seen = subject.usage().mayPrint(translation);
        String fault =
            seen
                ? "which neither the default language's text nor a page supplies"
                : "which the default language's text lacks; no page is seen to use the text";
        Finding finding =
            subject.about(
                Kind.UNKNOWN_VARIABLE,
                text,
                name,
                "uses the variable " + name + ", " + fault + nearMiss.suggestion(name, known));
        subject.report(seen ? finding : finding.asWarning());
      }
    }
  }

  private static boolean isOnlyMavens(Text text, String root, Subject subject) {
    return variables(List.of(text), subject).stream()
        .filter(name -> TextFacts.rootOf(name).equals(root))
        .allMatch(name -> subject.isFilledInByMaven(text, name));
  }

  private static void checkDropped(
      Translation source, Translation translation, Supply supply, Subject subject) {
    TextFacts original = TextFacts.of(source.texts());
    Set<String> dropped = variables(source.texts(), subject);
    original.names(Text.Kind.ELEMENT).stream()
        .filter(supply.names()::contains)
        .forEach(dropped::add);
    dropped.removeAll(reachable(translation, subject));
    dropped.removeAll(TextFacts.of(translation.texts()).names(Text.Kind.ELEMENT));
    // A language without gender has no use for the variable of a select.
    dropped.removeAll(original.names(Text.Kind.SELECT));
    if (Collections.disjoint(translation.forms().keySet(), List.of("", "other", "_", "many"))) {
      dropped.removeAll(CHOOSERS);
    }
    if (!dropped.isEmpty()) {
      subject.report(
          Kind.DROPPED_VARIABLE,
          translation.first(),
          String.join(", ", dropped),
          "drops the variable " + String.join(", ", dropped));
    }
  }

  private static Set<String> variables(List<Text> texts, Subject subject) {
    Set<String> names = new TreeSet<>();
    texts.forEach(
        text -> names.addAll(TextFacts.of(text).variables(name -> subject.isTerm(text, name))));
    return names;
  }

  /** Its own variables, and those of the terms that it refers to. */
  private static Set<String> reachable(Translation translation, Subject subject) {
    return variables(
        subject.withReferred(translation.texts(), subject.translations().spoken(translation)),
        subject);
  }
}
