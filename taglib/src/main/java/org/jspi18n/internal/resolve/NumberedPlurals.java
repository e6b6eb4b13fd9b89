package org.jspi18n.internal.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Lists;

/**
 * Before version 21, i18next numbered a language's plural forms unless it had two: {@code box_0}.
 */
final class NumberedPlurals {
  private NumberedPlurals() {}

  /** The texts by suffix, with each whole set of numbered forms also under CLDR's names. */
  static <T> Map<String, T> named(Map<String, T> bySuffix, Language language) {
    List<String> forms = formsOf(language);
    Map<String, T> all = new HashMap<>(bySuffix);
    for (String suffix : bySuffix.keySet()) {
      String context = suffix.substring(0, suffix.lastIndexOf('_') + 1);
      boolean whole =
          suffix.equals(context + 0)
              && !bySuffix.containsKey(context + forms.size())
              && IntStream.range(0, forms.size()).allMatch(i -> bySuffix.containsKey(context + i));
      if (whole) {
        for (int i = 0; i < forms.size(); i++) {
          all.putIfAbsent(context + forms.get(i), bySuffix.get(context + i));
        }
        all.putIfAbsent(context + "other", bySuffix.get(context + (forms.size() - 1)));
      }
    }
    return all;
  }

  /** None where i18next's old rule is not CLDR's. */
  private static List<String> formsOf(Language language) {
    return switch (language.code()) {
      case "ar" -> Lists.of("zero", "one", "two", "few", "many", "other");
      case "be", "pl", "ru", "uk" -> Lists.of("one", "few", "many");
      case "bs", "cs", "hr", "lt", "ro", "sk", "sr" -> Lists.of("one", "few", "other");
      case "sl" -> Lists.of("other", "one", "two", "few");
      case "id", "ja", "km", "ko", "lo", "ms", "th", "vi", "zh" -> Lists.of("other");
      default -> Lists.of();
    };
  }
}
