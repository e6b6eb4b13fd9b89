package org.jspi18n.tools.check.rule;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.tools.translation.TextFacts;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.usage.Usage;

/** No page, code or other text names a term. */
final class UnusedTermRule implements Rule {
  @Override
  public void check(Subject subject) {
    Translations translations = subject.translations();
    Set<String> referred = new HashSet<>();
    for (Translation translation : translations.withSyntax()) {
      TextFacts.of(translation.texts())
          .names(Text.Kind.REFERENCE, Text.Kind.VARIABLE_OR_REFERENCE)
          .forEach(reference -> referred.addAll(subject.usage().keysOf(reference, null)));
    }
    Map<List<Object>, Translation> terms = new LinkedHashMap<>();
    for (Translation each : translations.all().toList()) {
      boolean isSource = translations.sourceLanguages().contains(each.language());
      terms.merge(
          List.of(each.dictionary(), each.term()),
          each,
          (first, later) -> isSource ? later : first);
    }
    for (Translation translation : terms.values()) {
      if (!isUsed(translation, referred, subject) && !subject.isFrameworksOwn(translation.term())) {
        subject.report(
            new Finding(
                Kind.UNUSED_TERM,
                translations.placeOf(translation.first()),
                "the term \""
                    + translation.term()
                    + "\" is unused: no page, source or text names it",
                new Finding.Topic(translation.dictionary().id(), "", translation.term(), "")));
      }
    }
  }

  private static boolean isUsed(Translation translation, Set<String> referred, Subject subject) {
    String term = translation.term();
    Usage usage = subject.usage();
    boolean inBundle = translation.first().isInBundle();
    List<String> names = usage.namesOf(term);
    Predicate<String> isNamed =
        outer -> !inBundle && outer.contains(".") && subject.mentions().include(outer);
    return names.contains("joints")
        || usage.mayPrint(translation)
        || referred.contains(term)
        || names.stream().anyMatch(subject.mentions()::include)
        || translation.texts().stream().map(Text::term).anyMatch(referred::contains)
        || (!inBundle && Translations.parentsOf(term).stream().anyMatch(referred::contains))
        || Translations.prefixesOf(term).stream().anyMatch(isNamed.or(referred::contains));
  }
}
