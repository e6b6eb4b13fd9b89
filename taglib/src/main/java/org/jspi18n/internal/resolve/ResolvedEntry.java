package org.jspi18n.internal.resolve;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.FlatTemplate;
import org.jspi18n.internal.template.LocalizedTemplate;
import org.jspi18n.internal.template.Markup;

/**
 * What the languages of a fallback chain have for one term.
 *
 * @param only the text, if there is no choice to make; else null
 * @param flat that text's flat form, which spares a label the way to it
 * @param candidates what to choose from otherwise, best first
 */
record ResolvedEntry(
    @Nullable LocalizedTemplate only, @Nullable FlatTemplate flat, List<Variants> candidates) {
  static ResolvedEntry of(List<Variants> candidates) {
    LocalizedTemplate only = candidates.get(0).onlyText();

    return only != null
        ? new ResolvedEntry(only, only.template().flat(), Lists.of())
        : new ResolvedEntry(null, null, Lists.copyOf(candidates));
  }

  /** Null if no variant fits. */
  @Nullable LocalizedTemplate choose(Arguments arguments, boolean mayGuess, Warnings warnings) {
    return only != null ? only : Variants.choose(candidates, arguments, mayGuess, warnings);
  }

  /** The first translation that is a text or a list. */
  List<LocalizedTemplate> ownTexts() {
    return only != null
        ? Lists.of(only)
        : candidates.stream()
            .map(Variants::own)
            .filter(texts -> !texts.stream().allMatch(LocalizedTemplate::isEmpty))
            .findFirst()
            .orElse(Lists.of());
  }

  /** The same without markup, as {@code joints} is read. */
  List<String> asPlainTexts() {
    return ownTexts().stream()
        .map(LocalizedTemplate::template)
        .map(
            text ->
                text.origin().markup() == Markup.HTML
                    ? Escape.NONE.fromHtml(text.source())
                    : text.source())
        .collect(Collectors.toList());
  }

  /** Whether a label would print something of a dictionary's for it. */
  boolean isTranslated() {
    return only != null || candidates.stream().anyMatch(Variants::isTranslated);
  }
}
