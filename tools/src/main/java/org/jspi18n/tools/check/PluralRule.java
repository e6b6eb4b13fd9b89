package org.jspi18n.tools.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.format.Plurals;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.NumberKey;
import org.jspi18n.internal.template.Selector;
import org.jspi18n.internal.template.Template;

/** A plural lacks a form that its language needs. */
final class PluralRule implements Rule {
  private final Map<List<Object>, Map<String, List<Integer>>> categories = new HashMap<>();

  @Override
  public void check(Subject subject, Consumer<Finding> findings) {
    Translations translations = subject.translations();
    translations
        .all()
        .filter(translation -> !translation.isEmpty())
        .forEach(
            translation -> {
              Language language = translations.spoken(translation);
              Set<String> missing = new LinkedHashSet<>();
              Entry own = translation.forms().get("");
              if (own == null) {
                missing.addAll(lacking(filledKeys(translation), language, false));
              } else if (own.texts().size() == 2 && !translation.term().endsWith("joints")) {
                missing.addAll(lacking(List.of("one", "other"), language, false));
              }
              for (Template text : translation.texts()) {
                for (Selector.Plural plural :
                    text.source().indexOf('{') < 0
                        ? List.<Selector.Plural>of()
                        : TextFacts.of(List.of(text)).plurals()) {
                  missing.addAll(lacking(plural.keys(), language, plural.ordinal()));
                }
              }
              if (!missing.isEmpty()) {
                findings.accept(
                    Finding.at(
                        Kind.MISSING_PLURAL_FORM,
                        translation.first(),
                        translation.describe()
                            + " lacks the plural form "
                            + String.join(", ", missing)));
              }
            });
  }

  private static List<String> filledKeys(Translation translation) {
    return translation.forms().keySet().stream()
        .filter(key -> !Objects.requireNonNull(translation.forms().get(key)).isEmpty())
        .toList();
  }

  private List<String> lacking(List<String> keys, Language language, boolean ordinal) {
    List<NumberKey> numbers = keys.stream().map(NumberKey::parse).filter(Objects::nonNull).toList();
    List<String> lacking = new ArrayList<>();
    categories
        .computeIfAbsent(
            List.of(language, ordinal), absent -> Plurals.of(language).everydayCategories(ordinal))
        .forEach(
            (category, counts) -> {
              boolean named =
                  keys.contains(category) || (category.equals("other") && keys.contains("_"));
              // French and Portuguese count 0 as "one", where a text for 1 alone is right enough.
              boolean covered =
                  counts.stream()
                      .allMatch(
                          count ->
                              numbers.stream().anyMatch(key -> key.holds(count))
                                  || (count == 0 && counts.size() > 1));
              if (!named && !covered) {
                lacking.add(category);
              }
            });
    lacking.sort(Comparator.comparing(Plurals.CATEGORIES::indexOf));
    return lacking;
  }
}
