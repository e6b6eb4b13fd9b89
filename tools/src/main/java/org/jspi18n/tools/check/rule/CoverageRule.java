package org.jspi18n.tools.check.rule;

import java.util.List;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.Standing.State;

/** A language lacks a text. */
record CoverageRule(List<Coverage> coverage) implements Rule {
  @Override
  public void check(Subject subject) {
    for (Coverage each : coverage) {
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
