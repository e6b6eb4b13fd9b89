package org.jspi18n.tools.check.rule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspi18n.internal.inspect.Languages;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.translation.TextFacts;
import org.jspi18n.tools.translation.Translation;

/** A plural lacks a form that its language needs. */
final class PluralRule implements Rule {
  private final Map<List<Object>, Map<String, List<Integer>>> categories = new HashMap<>();

  @Override
  public void check(Subject subject) {
    for (Translation translation :
        subject.translations().all().filter(each -> !each.isEmpty()).toList()) {
      Set<String> missing = missingForms(translation, subject.translations().spoken(translation));
      if (!missing.isEmpty()) {
        subject.report(
            Kind.MISSING_PLURAL_FORM,
            translation.first(),
            String.join(", ", missing),
            "lacks the plural form " + String.join(", ", missing));
      }
    }
  }

  private Set<String> missingForms(Translation translation, Language language) {
    Set<String> missing = new LinkedHashSet<>();
    List<Text> own = translation.forms().get("");
    if (own == null) {
      List<String> filled =
          translation.forms().entrySet().stream()
              .filter(form -> !Translation.isEmpty(form.getValue()))
              .map(Map.Entry::getKey)
              .toList();
      missing.addAll(lacking(filled, language, translation.term().endsWith("_ordinal")));
    } else if (own.size() == 2 && !translation.term().endsWith("joints")) {
      missing.addAll(lacking(List.of("one", "other"), language, false));
    }
    for (Text.Piece piece :
        translation.hasSyntax()
            ? TextFacts.of(translation.texts()).pieces()
            : List.<Text.Piece>of()) {
      if (piece.kind() == Text.Kind.PLURAL || piece.kind() == Text.Kind.ORDINAL) {
        missing.addAll(lacking(piece.keys(), language, piece.kind() == Text.Kind.ORDINAL));
      }
    }
    return missing;
  }

  private List<String> lacking(List<String> keys, Language language, boolean ordinal) {
    IntPredicate numbers =
        keys.stream().map(Languages::countsOf).reduce(count -> false, IntPredicate::or);
    List<String> lacking = new ArrayList<>();
    Map<String, List<Integer>> countsOf =
        categories.computeIfAbsent(
            List.of(language, ordinal), absent -> Languages.countsByCategory(language, ordinal));
    for (String category : Languages.PLURAL_CATEGORIES) {
      List<Integer> counts = countsOf.getOrDefault(category, List.of());
      boolean named = keys.contains(category) || (category.equals("other") && keys.contains("_"));
      // French and Portuguese count 0 as "one", where a text for 1 alone is right enough.
      if (!named
          && !counts.stream()
              .allMatch(count -> numbers.test(count) || (count == 0 && counts.size() > 1))) {
        lacking.add(category);
      }
    }
    return lacking;
  }
}
