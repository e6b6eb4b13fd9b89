package org.jspi18n.tools.check.rule;

import java.util.List;
import java.util.Objects;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.Standing.State;
import org.jspi18n.tools.translation.Wording;

/** A language lacks a text, or has one that was made from an older source text. */
record CoverageRule(List<Coverage> coverage) implements Rule {
  @Override
  public void check(Subject subject) {
    for (Coverage each : coverage) {
      for (Coverage.Item item : each.in(State.OUTDATED)) {
        subject.report(
            Kind.OUTDATED_TRANSLATION,
            Objects.requireNonNull(item.translation()).first(),
            "is outdated: its source was \"%s\" and is now \"%s\""
                .formatted(
                    Objects.requireNonNull(item.standing().madeFrom()).describe(),
                    Wording.of(item.source()).describe()));
      }
      for (Coverage.Item item : each.in(State.MISSING)) {
        subject
            .findings()
            .add(
                new Finding(
                    Kind.UNTRANSLATED_TERM,
                    subject.translations().placeOf(item.source().first()),
                    "\"" + item.source().term() + "\" is untranslated in " + each.language(),
                    "in " + each.language()));
      }
    }
  }
}
