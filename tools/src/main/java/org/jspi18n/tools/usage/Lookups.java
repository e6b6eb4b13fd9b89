package org.jspi18n.tools.usage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Lookup;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.translation.PluralForms;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Translations;

/** Asks the library what a page would find, in each scope that the page may be in. */
public final class Lookups {
  private final Translations translations;
  private final Usage usage;
  private final Map<List<Object>, Lookup> scopes = new HashMap<>();

  public Lookups(Translations translations, Usage usage) {
    this.translations = translations;
    this.usage = usage;
  }

  /** The text that a use gets in the default language, or else in the first that has one. */
  public @Nullable Text findInAnyLanguage(Use use) {
    return findInAnyLanguage(
        use,
        use.scope().use().isEmpty() && use.framework() == null
            ? translations.idsForLabels()
            : use.scope().use());
  }

  /** The same, were it to read these dictionaries. */
  public @Nullable Text findInAnyLanguage(Use use, List<String> dictionaries) {
    for (Language language :
        dictionaries.isEmpty() ? List.<Language>of() : translations.languages()) {
      Text text = find(use, dictionaries, language, use.supply().choosers(1));
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  /** The text that a label gets in one language; null if it prints as missing there. */
  public @Nullable Text find(Use label, Language language, Map<String, Object> variables) {
    return find(
        label,
        label.scope().use().isEmpty() ? translations.idsForLabels() : label.scope().use(),
        language,
        variables);
  }

  private @Nullable Text find(
      Use use, List<String> dictionaries, Language language, Map<String, Object> variables) {
    String term = Objects.requireNonNull(use.term());
    ScopeFacts scope = use.scope();
    for (String section : usage.sectionsFor(term, scope.section())) {
      Lookup lookup =
          lookup(
              language,
              dictionaries,
              Objects.requireNonNullElse(scope.fallbackLang(), ""),
              section);
      Text text =
          use.supply().computesContext()
              ? findInAnyContext(lookup, term, section, variables)
              : lookup.find(term, variables);
      // A qualified term reaches bundles that were loaded here for other tags only.
      if (text != null
          && (dictionaries.contains(text.dictionary().id())
              || translations.isDictionary(text.dictionary().id()))) {
        return text;
      }
    }
    return null;
  }

  /** Whether a page in a language gets the term of a translation from that translation. */
  public boolean shows(Translation translation, Language language) {
    Text text =
        lookup(language, List.of(translation.dictionary().id()), "", "")
            .find(translation.first().term(), Map.of());
    return text != null && text.language().equals(translation.language());
  }

  /**
   * What a reference in a text leads to on a page in a language; null if no section or fallback
   * that a page sets makes it work.
   */
  public @Nullable Text follow(Text from, String reference, Language language) {
    // A reference gets a context only from its own options, or from a page that passes one.
    boolean anyContext =
        from.source().contains("context") || usage.supplyOf(from.term()).mayHold("context");
    List<String> dictionaries =
        Stream.concat(Stream.of(from.dictionary().id()), translations.idsForLabels().stream())
            .distinct()
            .toList();
    List<String> sections = new ArrayList<>(usage.sectionsFor(reference, null));
    // The likeliest section is one that the text itself is in.
    sections.sort(
        Comparator.comparing(
            section -> section.isEmpty() ? 1 : from.term().startsWith(section + ".") ? 0 : 2));
    for (String fallback : Stream.concat(Stream.of(""), usage.fallbacks().stream()).toList()) {
      for (String section : sections) {
        Lookup lookup = lookup(language, dictionaries, fallback, section);
        Text text =
            anyContext
                ? findInAnyContext(lookup, reference, section, PluralForms.ANY_CHOICE)
                : lookup.find(reference, PluralForms.ANY_CHOICE);
        if (text != null) {
          return text;
        }
      }
    }
    return null;
  }

  private @Nullable Text findInAnyContext(
      Lookup lookup, String term, String section, Map<String, Object> variables) {
    Text text = lookup.find(term, variables);
    if (text != null) {
      return text;
    }
    return usage.keysOf(term, section).stream()
        .flatMap(key -> translations.contextsOf(key).stream())
        .map(
            context -> {
              Map<String, Object> withContext = new HashMap<>(variables);
              withContext.put("context", context);
              return lookup.find(term, withContext);
            })
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private Lookup lookup(
      Language language, List<String> dictionaries, String fallbackLang, String section) {
    return scopes.computeIfAbsent(
        List.of(language, dictionaries, fallbackLang, section),
        absent ->
            translations
                .inspector()
                .scope(language, String.join(",", dictionaries), fallbackLang, section));
  }
}
