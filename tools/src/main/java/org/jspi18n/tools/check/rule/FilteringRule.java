package org.jspi18n.tools.check.rule;

import java.util.Set;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.tools.translation.TextFacts;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.usage.Supply;

/**
 * Maven fills in a variable that was meant for a page: {@code Hello ${name}} greets the project.
 */
final class FilteringRule implements Rule {
  /** Those that no one would write for Maven's sake in a text. */
  private static final Set<String> EVERYDAY_NAMES =
      Set.of("name", "id", "url", "description", "file", "user.name", "organization.name");

  @Override
  public void check(Subject subject) {
    for (Translation translation : subject.translations().withSyntax()) {
      for (Text text : translation.texts()) {
        for (String name : TextFacts.of(text).names(Text.Kind.VARIABLE)) {
          if (subject.isFilledInByMaven(text, name)
              && isMeantForAPage(name, translation, subject)) {
            String message =
                "has ${%s}, which Maven's resource filtering replaces with a value of the build's; exclude the file from filtering, or rename the variable";
            subject.report(Kind.FILTERED_VARIABLE, text, name, message.formatted(name));
          }
        }
      }
    }
  }

  private static boolean isMeantForAPage(String name, Translation translation, Subject subject) {
    Supply supply = subject.usage().supplyOf(translation.term());
    String root = TextFacts.rootOf(name);
    return supply.names().contains(root)
        || (EVERYDAY_NAMES.contains(name)
            && (supply.mayHold(root) || !subject.usage().mayPrint(translation)));
  }
}
