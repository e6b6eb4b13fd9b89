package org.jspi18n.internal.resolve;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Arguments;
import org.jspi18n.internal.template.LocalizedTemplate;
import org.jspi18n.internal.template.Shortcut;

/** What the steps of a lookup have for one term, best first. */
final class ResolvedEntry {
  private final List<Variants> candidates;
  private final long revision;
  private final Warnings warnings;

  /** The text, if there is no choice to make. */
  private final @Nullable LocalizedTemplate only;

  // What it prints when nothing is chosen, kept here to spare a plain label the way to its message.
  private final char @Nullable [] constant;
  private final @Nullable Shortcut shortcut;

  /**
   * Whether the terms below it are a section, as a step shows that has {@code a} beside {@code
   * a.b}.
   */
  private final boolean headsSection;

  ResolvedEntry(List<Variants> candidates, long revision, Warnings warnings) {
    this.candidates = Lists.copyOf(candidates);
    this.revision = revision;
    this.only = candidates.get(0).onlyPhrase();
    this.headsSection = candidates.stream().anyMatch(Variants::hasTextAndChildren);
    this.warnings = warnings;
    LocalizedTemplate usual =
        candidates.stream().anyMatch(Variants::hasFunction) ? null : choose(new MessageArguments());
    String html = usual == null ? null : usual.text().message().constant();
    this.constant = html == null ? null : html.toCharArray();
    this.shortcut = usual == null || constant != null ? null : Shortcut.of(usual.text().message());
  }

  /** Writes it for a label with no options or bodies, unless that needs the renderer. */
  boolean writeUsual(MessageArguments label, Writer out) throws IOException {
    if (only == null && label.chooses()) {
      return false;
    }
    char[] html = constant;
    int length = html == null ? -1 : html.length;
    if (shortcut != null) {
      html = label.buffer();
      length = shortcut.fill(label, html);
    }
    if (length >= 0) {
      out.write(html, 0, length);
    }
    return length >= 0;
  }

  long revision() {
    return revision;
  }

  /** The first text that is not empty, else an empty one; null if no variant fits. */
  @Nullable LocalizedTemplate choose(Arguments arguments) {
    if (only != null) {
      return only;
    }
    VariantCriteria criteria = VariantCriteria.of(arguments, !headsSection, warnings);
    LocalizedTemplate empty = null;
    for (int i = 0; i < candidates.size(); i++) {
      LocalizedTemplate localized = candidates.get(i).choose(criteria);
      if (localized != null && !localized.text().source().isEmpty()) {
        return localized;
      }
      empty = localized != null ? localized : empty;
    }
    return empty;
  }

  /** The texts of the first step that has it as a text or a list, as {@code joints} is. */
  List<LocalizedTemplate> asList() {
    return candidates.stream()
        .filter(Variants::isTranslated)
        .map(Variants::own)
        .findFirst()
        .orElse(Lists.of());
  }

  /** Whether a label would print something of a dictionary's for it. */
  boolean isTranslated() {
    return candidates.stream().anyMatch(Variants::isTranslated);
  }
}
