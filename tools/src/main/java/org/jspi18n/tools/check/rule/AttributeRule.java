package org.jspi18n.tools.check.rule;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.LikelyMistakes;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.translation.TextFacts;
import org.jspi18n.tools.usage.ScopeFacts;
import org.jspi18n.tools.usage.Use;

/** An undeclared attribute, and so a variable, was most likely meant to be a declared one. */
final class AttributeRule implements Rule {
  private @Nullable Set<String> usedAnywhere;

  @Override
  public void check(Subject subject) {
    for (Use use : subject.usage().uses()) {
      for (String name : use.supply().undeclaredAttributes()) {
        String advice = LikelyMistakes.labelAttribute(name);
        if (advice != null && use.scope().isVisible() && !isMeant(name, use, subject)) {
          subject.report(
              Kind.MISTAKEN_ATTRIBUTE,
              use,
              name,
              name + " is only a variable of this label; " + advice);
        }
      }
    }
    for (Page page : subject.webapp().pages().all()) {
      for (Tag scope : page.tags(Taglib.I18N, "scope")) {
        for (String name : ScopeFacts.variablesOf(scope)) {
          String advice = LikelyMistakes.scopeAttribute(name);
          if (advice != null && !isUsedAnywhere(name, subject)) {
            subject.report(
                Kind.MISTAKEN_ATTRIBUTE,
                subject.webapp().placeOf(page, scope.start()),
                name,
                name + " is only a variable of this scope; " + advice);
          }
        }
      }
    }
  }

  /**
   * An attribute such as {@code key} is no mistake if the label's text prints a variable of that
   * name.
   */
  private boolean isMeant(String name, Use use, Subject subject) {
    if (use.term() == null || subject.lookups().findInAnyLanguage(use) == null) {
      return name.equals("count")
          || use.is(Use.Trait.HAS_DEFAULT_TEXT)
          || isUsedAnywhere(name, subject);
    }
    if (name.equals("count") && (chooses("count", use, subject) || chooses("val", use, subject))) {
      return chooses("count", use, subject) || use.supply().mayHold("val");
    }
    for (Language language : subject.translations().languages()) {
      Text text = subject.lookups().find(use, language, use.supply().choosers(1));
      if (text != null
          && namesIn(subject.withReferred(subject.translations().of(text).texts(), language))
              .contains(name)) {
        return true;
      }
    }
    return use.supply().computesContext() && isUsedAnywhere(name, subject);
  }

  /** Whether this variable picks among the term's texts. */
  private static boolean chooses(String name, Use use, Subject subject) {
    return subject.translations().languages().stream()
        .anyMatch(
            language ->
                !Objects.equals(
                    subject.lookups().find(use, language, Map.of(name, 1)),
                    subject.lookups().find(use, language, Map.of(name, 5))));
  }

  private boolean isUsedAnywhere(String name, Subject subject) {
    if (usedAnywhere == null) {
      usedAnywhere =
          namesIn(
              subject.translations().withSyntax().stream()
                  .flatMap(each -> each.texts().stream())
                  .toList());
    }
    return usedAnywhere.contains(name);
  }

  private static Set<String> namesIn(Collection<Text> texts) {
    return texts.stream()
        .flatMap(text -> TextFacts.withExamples(text).pieces().stream())
        .filter(piece -> piece.kind() != Text.Kind.WORDS && piece.kind() != Text.Kind.REFERENCE)
        .map(piece -> TextFacts.rootOf(piece.name()))
        .collect(Collectors.toSet());
  }
}
