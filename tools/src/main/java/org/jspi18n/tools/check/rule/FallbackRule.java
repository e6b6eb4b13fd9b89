package org.jspi18n.tools.check.rule;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.usage.Use;
import org.jspi18n.tools.usage.Use.Trait;

/** A label has no text in some language, and nothing lets it fall back to one that has. */
final class FallbackRule implements Rule {
  @Override
  public void check(Subject subject) {
    Set<String> reported = new HashSet<>();
    for (Use use : subject.usage().uses()) {
      String term = use.term();
      Text text =
          term != null && mustHaveText(use) && !reported.contains(term)
              ? subject.lookups().findInAnyLanguage(use)
              : null;
      if (text == null) {
        continue;
      }
      List<Language> lacking =
          languagesOf(use, subject).stream()
              .filter(
                  language ->
                      subject.lookups().find(use, language, use.supply().choosers(1)) == null)
              .toList();
      if (!lacking.isEmpty() && reported.add(term)) {
        subject.report(
            Kind.NO_FALLBACK,
            use,
            "",
            "\""
                + term
                + "\" prints as a missing term in "
                + join(lacking)
                + advice(text, subject));
      }
    }
  }

  private static boolean mustHaveText(Use use) {
    String fallback = use.scope().fallbackLang();
    return use.scope().isVisible()
        && fallback != null
        && !fallback.equalsIgnoreCase("none")
        && Collections.disjoint(
            use.traits(), Set.of(Trait.HAS_DEFAULT_TEXT, Trait.OPTIONAL, Trait.SECTION));
  }

  /** The languages that a label is known to be printed in. */
  static List<Language> languagesOf(Use use, Subject subject) {
    List<String> tags = use.scope().languages();
    if (tags == null) {
      return List.of();
    }
    return tags.isEmpty()
        ? subject.translations().inspector().supportedLanguages()
        : tags.stream().map(Language::parse).filter(Objects::nonNull).toList();
  }

  static String join(List<Language> languages) {
    return languages.stream().map(Language::tag).collect(Collectors.joining(", "));
  }

  /** The end of a message: the setting that would reach a text. */
  static String advice(Text text, Subject subject) {
    String setting =
        subject.webapp().settings().defaultLanguage() == null
            ? Settings.DEFAULT_LANG + " or a scope's fallbackLang"
            : "a scope's fallbackLang";
    return "; to fall back, set " + setting + " to " + text.language();
  }
}
