package org.jspi18n.internal.resolve;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.html.Escape;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.LocalizedTemplate;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Template;

/** What the languages of a fallback chain have for one term. */
final class ResolvedEntry {
  /** The text, if there is no choice to make. */
  private final @Nullable LocalizedTemplate only;

  /** What to choose from otherwise, best first. */
  private final List<Variants> candidates;

  ResolvedEntry(List<Variants> candidates) {
    this.only = candidates.get(0).onlyText();
    this.candidates = only != null ? Lists.of() : Lists.copyOf(candidates);
  }

  /** Null if there is a choice to make. */
  @Nullable Template onlyText() {
    return only == null ? null : only.template();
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
