package org.jspi18n.tools.check;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.resolve.DictionaryIndex;
import org.jspi18n.internal.support.Options;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;

/** A page names a term, or a dictionary, that is not there. */
final class MissingTermRule implements Rule {
  @Override
  public void check(Subject subject, Consumer<Finding> findings) {
    Translations translations = subject.translations();
    for (Use use : subject.usage().uses()) {
      String term = use.term();
      if (term == null || term.isEmpty() || !use.mustExist()) {
        continue;
      }
      List<String> keys = use.keys(subject.usage().sections());
      if (keys.stream().anyMatch(key -> translations.defines(key, use.supply().chooses()))) {
        checkIsInScope(use, keys, translations, findings);
      } else {
        String suggestion =
            keys.stream()
                .limit(8)
                .map(key -> NearMiss.suggestion(key, translations.terms()))
                .filter(s -> !s.isEmpty())
                .findFirst()
                .orElse("");
        String message =
            "no dictionary has the term \""
                + term
                + "\""
                + (use.hasDefaultText() ? ", so its body prints in every language" : "");
        findings.accept(
            new Finding(
                use.hasDefaultText() ? Kind.DEFAULT_TEXT_ONLY : Kind.MISSING_TERM,
                use.file(),
                use.line(),
                message + suggestion));
      }
    }
    subject.webapp().pages().all().forEach(page -> checkDictionaries(page, subject, findings));
  }

  private static void checkIsInScope(
      Use use, List<String> keys, Translations translations, Consumer<Finding> findings) {
    if (use.dictionaries().isEmpty() || use.hasDefaultText()) {
      return;
    }
    boolean found =
        use.dictionaries().stream()
            .flatMap(id -> translations.byId().named(id).stream())
            .flatMap(source -> source.languages().stream().map(source::layer))
            .anyMatch(
                layer -> layer != null && keys.stream().anyMatch(key -> layer.find(key) != null));
    if (!found) {
      String message =
          "the term \""
              + use.term()
              + "\" is in none of its scope's dictionaries "
              + use.dictionaries()
              + ", though another has it";
      findings.accept(new Finding(Kind.MISSING_TERM, use.file(), use.line(), message));
    }
  }

  private static void checkDictionaries(Page page, Subject subject, Consumer<Finding> findings) {
    List<LoadedDictionary> files = subject.translations().dictionaries();
    DictionaryIndex dictionaries = subject.translations().byId();
    for (Tag scope : page.tags(Taglib.I18N, "scope")) {
      for (String id : Options.split(Objects.requireNonNullElse(scope.literal("use"), ""))) {
        if (!dictionaries.has(id)) {
          String message =
              "no file holds the dictionary \""
                  + id
                  + "\", so the page fails unless code registers it"
                  + NearMiss.suggestion(id, files.stream().map(LoadedDictionary::id).toList());
          findings.accept(
              new Finding(
                  Kind.UNKNOWN_DICTIONARY,
                  subject.webapp().nameOf(page.file().path()),
                  page.file().lineOf(scope.open().start()),
                  message));
        }
      }
    }
  }
}
