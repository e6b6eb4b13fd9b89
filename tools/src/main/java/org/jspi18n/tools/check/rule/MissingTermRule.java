package org.jspi18n.tools.check.rule;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.page.Page;
import org.jspi18n.tools.page.Tag;
import org.jspi18n.tools.page.Taglib;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.usage.ScopeFacts;
import org.jspi18n.tools.usage.Use;
import org.jspi18n.tools.usage.Use.Trait;
import org.jspi18n.tools.webapp.Bundle;

/** A page names a term, or a dictionary, that is not there. */
final class MissingTermRule implements Rule {
  private final NearMiss nearMiss = new NearMiss();

  @Override
  public void check(Subject subject) {
    for (Use use : subject.usage().uses()) {
      String term = use.term();
      if (term == null || term.isEmpty() || use.is(Trait.OPTIONAL) || !use.scope().isVisible()) {
        continue;
      }
      if (use.is(Trait.SECTION)) {
        if (!term.equals("@")
            && subject.usage().keysOf(term, use.scope().section()).stream()
                .noneMatch(key -> key.isEmpty() || subject.translations().hasTermsBelow(key))) {
          subject.report(
              Kind.MISSING_TERM, use, "", "no dictionary has the section \"" + term + "\"");
        }
      } else if (subject.lookups().findInAnyLanguage(use) == null) {
        reportMissing(use, term, subject);
      }
    }
    subject.webapp().pages().all().forEach(page -> checkDictionaries(page, subject));
    checkSettings(subject);
  }

  private void reportMissing(Use use, String term, Subject subject) {
    Translations translations = subject.translations();
    Text elsewhere = subject.lookups().findInAnyLanguage(use, translations.ids());
    String message;
    if (elsewhere == null && !use.supply().chooses() && translations.terms().contains(term)) {
      message = "the term \"" + term + "\" has only plural forms, and the page passes no count";
    } else if (elsewhere == null) {
      message = "no dictionary has the term \"" + term + "\"";
    } else if (use.framework() == null && !translations.isDictionary(elsewhere.dictionary().id())) {
      message =
          "the term \""
              + term
              + "\" is only in "
              + elsewhere.dictionary().id()
              + ", which no setting lets labels read";
    } else {
      String own = use.framework() == null ? "scope's dictionaries " : "bundles ";
      message =
          "the term \""
              + term
              + "\" is in none of its "
              + own
              + use.scope().use()
              + ", though "
              + elsewhere.dictionary().id()
              + " has it";
    }
    boolean hasDefault = use.is(Trait.HAS_DEFAULT_TEXT);
    String suggestion =
        subject.usage().keysOf(term, use.scope().section()).stream()
            .filter(key -> elsewhere == null)
            .map(
                key ->
                    translations.terms().contains(key)
                        ? ""
                        : nearMiss.suggestion(key, translations.terms()))
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse("");
    subject.report(
        hasDefault ? Kind.DEFAULT_TEXT_ONLY : Kind.MISSING_TERM,
        use,
        "",
        message
            + (hasDefault ? ", so its default text prints in every language" : "")
            + suggestion);
  }

  private void checkDictionaries(Page page, Subject subject) {
    Translations translations = subject.translations();
    for (Tag scope :
        translations.hasUnseenDictionary() ? List.<Tag>of() : page.tags(Taglib.I18N, "scope")) {
      for (String id : ScopeFacts.items(scope.literal("use"))) {
        if (!translations.isDictionary(id)) {
          String message =
              "no file holds the dictionary \""
                  + id
                  + "\", so the page fails unless code registers it"
                  + nearMiss.suggestion(id, translations.idsForLabels());
          subject.report(
              Kind.UNKNOWN_DICTIONARY, subject.webapp().placeOf(page, scope.start()), id, message);
        }
      }
    }
  }

  /**
   * Labels are checked against the frameworks' bundles where no setting names any, but would not
   * find them.
   */
  private static void checkSettings(Subject subject) {
    Translations translations = subject.translations();
    if (translations.isConfigured() || translations.hasUnseenDictionary()) {
      return;
    }
    Map<String, Set<String>> values = new TreeMap<>();
    for (Bundle bundle : subject.webapp().bundles().all().stream().filter(Bundle::found).toList()) {
      values.computeIfAbsent(bundle.setting(), absent -> new LinkedHashSet<>()).add(bundle.value());
    }
    StringJoiner message = new StringJoiner(" and ", "no setting gives labels any texts; set ", "");
    values.forEach((setting, items) -> message.add(setting + " to " + String.join(", ", items)));
    subject.usage().uses().stream()
        .filter(use -> use.framework() == null && use.scope().isVisible())
        .findFirst()
        .ifPresent(
            label ->
                subject.report(Kind.SETTING, label.place(), Settings.BUNDLES, message.toString()));
  }
}
