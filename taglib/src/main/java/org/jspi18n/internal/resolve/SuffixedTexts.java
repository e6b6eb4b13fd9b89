package org.jspi18n.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.format.Plurals;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.template.LocalizedTemplate;

/**
 * A term's variants as i18next writes them: {@code friend_one}, {@code friend_male_other}.
 *
 * @param bySuffix the texts by what follows the term and its underscore
 */
record SuffixedTexts(Map<String, LocalizedTemplate> bySuffix, Plurals plurals) {
  /**
   * The text that i18next would take from this language, short of the term's own; else null.
   *
   * @param count null if the label has none
   */
  @Nullable LocalizedTemplate choose(
      @Nullable String context, @Nullable Number count, boolean ordinal) {
    List<String> forms = count == null ? Lists.of() : formsOf(count, ordinal);
    List<String> suffixes = new ArrayList<>();
    if (context != null) {
      forms.forEach(form -> suffixes.add(context + "_" + form));
      suffixes.add(context);
    }
    suffixes.addAll(forms);
    for (String suffix : suffixes) {
      LocalizedTemplate text = bySuffix.get(suffix);
      if (text != null && !text.isEmpty()) {
        return text;
      }
    }
    return null;
  }

  private List<String> formsOf(Number count, boolean ordinal) {
    List<String> forms = new ArrayList<>(3);
    String category = ordinal ? plurals.ordinal(count) : plurals.cardinal(count);
    if (ordinal || count.doubleValue() == 0) {
      forms.add(ordinal ? "ordinal_" + category : "zero");
    }
    forms.add(category);
    if (!ordinal && !category.equals("one")) {
      // Files from before i18next 21.
      forms.add("plural");
    }
    return forms;
  }

  /** For a count that no language has the right form of. */
  @Nullable LocalizedTemplate other() {
    return bySuffix.get("other");
  }

  /** Whether these are plural forms, where {@code reason_other} alone is just another term. */
  boolean arePlural() {
    return bySuffix.entrySet().stream()
        .filter(form -> form.getKey().matches("(.*_)?other") && !form.getValue().isEmpty())
        .anyMatch(
            form ->
                bySuffix.containsKey(form.getKey().replaceFirst("other$", "one"))
                    || form.getValue().template().source().contains("{count"));
  }
}
