package org.jspi18n.tools.check.rule;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.tools.check.rule.Finding.Topic;
import org.jspi18n.tools.project.ResourceFiltering;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.translation.TextFacts;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.usage.Lookups;
import org.jspi18n.tools.usage.Mentions;
import org.jspi18n.tools.usage.Usage;
import org.jspi18n.tools.usage.Use;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;

/** What the rules look at, and what they have found so far. */
public record Subject(
    Webapp webapp,
    Translations translations,
    Usage usage,
    Lookups lookups,
    Mentions mentions,
    ResourceFiltering filtering,
    List<Finding> findings) {
  /** A page gives up sooner. */
  private static final int MOST_REFERRED = 256;

  public void report(Finding finding) {
    findings.add(finding);
  }

  /** Reports a fault that has no term. See {@link Topic} for the detail. */
  public void report(Kind kind, Place place, String detail, String message) {
    report(new Finding(kind, place, message, Topic.of(null, detail)));
  }

  void report(Kind kind, Use use, String detail, String message) {
    report(new Finding(kind, use.place(), message, Topic.of(use.term(), detail)));
  }

  void report(Kind kind, Text text, String detail, String message) {
    report(about(kind, text, detail, message));
  }

  /** A fault of a text. The message goes on from its term and language. */
  Finding about(Kind kind, Text text, String detail, String message) {
    Translation translation = translations.of(text);
    String language = translations.spoken(translation).tag();
    return new Finding(
            kind,
            translations.placeOf(text),
            translation.describe() + " " + message,
            new Topic(text.dictionary().id(), language, translation.term(), detail))
        .withCause(message);
  }

  /** Whether the build replaces a text's <code>${name}</code>, so that no page ever sees it. */
  boolean isFilledInByMaven(Text text, String name) {
    Resource resource = translations.inspector().resources().get(text.file());
    Path file = resource == null ? null : resource.file();
    return file != null
        && text.source().contains("${" + name + "}")
        && filtering.replaces(file, name);
  }

  /** Whether a <code>{{name}}</code> in a text would find a term. */
  boolean isTerm(Text in, String name) {
    Text found = lookups.follow(in, name, translations.spoken(translations.of(in)));
    return found != null
        && !found.equals(in)
        && translations.of(found).term().endsWith(translations.withoutQualifier(name));
  }

  /** Whether one of the application's frameworks asks for the term itself. */
  boolean isFrameworksOwn(String term) {
    return Stream.of(Framework.values())
        .anyMatch(
            framework -> !webapp.bundles().of(framework).isEmpty() && framework.asksFor(term));
  }

  /** Some texts, and those that they refer to on a page in a language. */
  List<Text> withReferred(List<Text> texts, Language language) {
    List<Text> all = new ArrayList<>(texts);
    for (int i = 0; i < all.size() && all.size() < MOST_REFERRED; i++) {
      for (String reference : TextFacts.of(all.get(i)).names(Text.Kind.REFERENCE)) {
        Text found = lookups.follow(all.get(i), reference, language);
        if (found != null && !all.contains(found)) {
          all.addAll(
              found.term().endsWith(reference) ? List.of(found) : translations.of(found).texts());
        }
      }
    }
    return all;
  }

  /**
   * False for a text that only a framework with a syntax of its own reads: Struts 2 evaluates OGNL
   * in it, and it and some settings of Spring and Struts 1 unquote every text.
   */
  boolean isReadAsOurs(Text text) {
    String id = text.dictionary().id();
    return usage.hasLabel(text.term())
        || webapp.bundles().all().stream()
            .filter(Bundle::unquotesEveryText)
            .noneMatch(bundle -> id.equals(translations.idOf(bundle)));
  }
}
