package org.jspi18n.tools.check;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspi18n.internal.template.Template;

/** A text will not print as its writer meant: it is malformed, or its apostrophes print doubled. */
final class MalformedTextRule implements Rule {
  /** Not the empty attribute of {@code alt=''}. */
  private static final Pattern DOUBLED = Pattern.compile("(?<!=)(?:''|&#39;&#39;)");

  @Override
  public void check(Subject subject, Consumer<Finding> findings) {
    subject
        .translations()
        .withSyntax()
        .forEach(
            translation -> {
              for (Template text : translation.texts()) {
                String problem = text.compiled().problem();
                if (problem != null) {
                  findings.accept(
                      Finding.at(
                          Kind.MALFORMED_TEXT,
                          text,
                          translation.describe()
                              + " is malformed, and prints as typed: "
                              + problem));
                } else if (text.source().contains("''")
                    && DOUBLED.matcher(TextFacts.of(List.of(text)).words()).find()) {
                  findings.accept(
                      Finding.at(
                          Kind.DOUBLED_APOSTROPHE,
                          text,
                          translation.describe() + " prints '' doubled; write one apostrophe"));
                }
              }
            });
  }
}
