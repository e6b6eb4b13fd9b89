package org.jspi18n.tools.check.rule;

import java.util.regex.Pattern;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.tools.translation.TextFacts;
import org.jspi18n.tools.translation.Translation;

/** A text will not print as its writer meant: it is malformed, or its apostrophes print doubled. */
final class MalformedTextRule implements Rule {
  /** Not the empty attribute of {@code alt=''}. */
  private static final Pattern DOUBLED = Pattern.compile("(?<!=)(?:''|&#39;&#39;)");

  @Override
  public void check(Subject subject) {
    for (Translation translation : subject.translations().withSyntax()) {
      for (Text text : translation.texts()) {
        String problem = text.problem();
        if (problem != null && subject.isReadAsOurs(text)) {
          subject.report(
              Kind.MALFORMED_TEXT, text, "", "is malformed, and prints as typed: " + problem);
        } else if (printsDoubled(text)
            && subject.isReadAsOurs(text)
            && !isFormatted(text, subject)) {
          subject.report(
              Kind.DOUBLED_APOSTROPHE, text, "", "prints '' doubled; write one apostrophe");
        }
      }
    }
  }

  /** Given an argument, a framework's tag unquotes even a text that has no placeholder. */
  private static boolean isFormatted(Text text, Subject subject) {
    return text.isInBundle()
        && !subject.usage().hasLabel(text.term())
        && subject.usage().getsArguments(text.term());
  }

  private static boolean printsDoubled(Text text) {
    return text.source().contains("''")
        && TextFacts.of(text).names(Text.Kind.WORDS).stream().anyMatch(DOUBLED.asPredicate());
  }
}
