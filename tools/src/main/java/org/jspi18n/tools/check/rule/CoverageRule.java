package org.jspi18n.tools.check.rule;

import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jspi18n.tools.check.rule.Finding.Topic;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.Standing.State;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Wording;

/** A language lacks a text, or has one that was made from an older source text. */
record CoverageRule(List<Coverage> coverage) implements Rule {
  private static final int LONGEST_QUOTE = 120;
  private static final int QUOTED_BEFORE_A_CHANGE = 30;

  @Override
  public void check(Subject subject) {
    for (Coverage each : coverage) {
      each.in(State.OUTDATED).forEach(item -> subject.report(outdated(item, subject)));
      for (Coverage.Item item : each.in(State.MISSING)) {
        Translation source = item.source();
        subject.report(
            new Finding(
                    Kind.UNTRANSLATED_TERM,
                    subject.translations().placeOf(source.first()),
                    "\"" + source.term() + "\" is untranslated in " + each.language(),
                    new Topic(source.dictionary().id(), each.language().tag(), source.term(), ""))
                .withCause("is untranslated"));
      }
    }
  }

  /** Today's source text is part of the topic, so that a baseline accepts no further change. */
  private static Finding outdated(Coverage.Item item, Subject subject) {
    String then = Objects.requireNonNull(item.standing().madeFrom()).describe();
    String now = Wording.of(item.source()).describe();
    int change = StringUtils.indexOfDifference(then, now);
    return subject
        .about(
            Kind.OUTDATED_TRANSLATION,
            Objects.requireNonNull(item.translation()).first(),
            now,
            "is outdated: its source was \"%s\" and is now \"%s\""
                .formatted(around(change, then), around(change, now)))
        .withOldSource(then);
  }

  /** All of a short text, and of a long one the part where it changed. */
  private static String around(int change, String text) {
    if (text.length() <= LONGEST_QUOTE) {
      return text;
    }
    int before = Math.max(0, change - QUOTED_BEFORE_A_CHANGE);
    int space = text.indexOf(' ', before);
    int start = before > 0 && space >= 0 && space + 1 < change ? space + 1 : before;
    start += Character.isLowSurrogate(text.charAt(start)) ? 1 : 0;
    String rest = text.substring(start);
    return (start > 0 ? "..." : "")
        + rest.replaceFirst("(?s)^(.{" + LONGEST_QUOTE + "}).+", "$1...");
  }
}
