package org.jspi18n.tools.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.template.Syntax;

/** No page, code or other text names a term. */
record UnusedTermRule(Mentions mentions) implements Rule {
  @Override
  public void check(Subject subject, Consumer<Finding> findings) {
    Set<String> referred = new HashSet<>();
    Map<List<Object>, Translation> terms = new LinkedHashMap<>();
    List<Language> sourceLanguages = subject.translations().sourceLanguages();
    subject
        .translations()
        .withSyntax()
        .forEach(
            translation -> {
              TextFacts facts = TextFacts.of(translation.texts());
              Stream.concat(facts.references().stream(), facts.variablesOrReferences().stream())
                  .forEach(
                      reference ->
                          referred.addAll(
                              subject.usage().keysOfReference(translation.term(), reference)));
            });
    subject
        .translations()
        .all()
        .forEach(
            translation -> {
              terms.merge(
                  List.of(translation.dictionary(), translation.term()),
                  translation,
                  (first, later) -> sourceLanguages.contains(later.language()) ? later : first);
            });
    for (Translation translation : terms.values()) {
      if (!isUsed(translation, referred, subject.usage())) {
        findings.accept(
            Finding.at(
                Kind.UNUSED_TERM,
                translation.first(),
                "the term \""
                    + translation.term()
                    + "\" is unused: no page, source or text names it"));
      }
    }
  }

  private boolean isUsed(Translation translation, Set<String> referred, Usage usage) {
    String term = translation.term();
    boolean inBundle = translation.first().origin().syntax() == Syntax.BUNDLE;
    List<String> above = Usage.prefixesOf(term);
    List<String> names = new ArrayList<>(List.of(term));
    above.stream()
        .filter(usage.sections()::contains)
        .forEach(section -> names.add(term.substring(section.length() + 1)));
    return names.contains("joints")
        || usage.prints(term, inBundle)
        || referred.contains(term)
        || names.stream().anyMatch(mentions::include)
        || translation.forms().keySet().stream()
            .anyMatch(
                form ->
                    usage.prints(term + "." + form, true) || referred.contains(term + "." + form))
        || above.stream()
            .anyMatch(
                outer ->
                    referred.contains(outer)
                        || (!inBundle && outer.contains(".") && mentions.includeExactly(outer)));
  }
}
