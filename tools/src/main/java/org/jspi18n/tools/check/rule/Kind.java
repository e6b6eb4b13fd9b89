package org.jspi18n.tools.check.rule;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of fault, errors first. Baselines hold their ids, so none may be renamed. */
public enum Kind {
  UNREADABLE_FILE(true, "A dictionary file is malformed, or a location is not there."),
  UNDECLARED_PREFIX(true, "A page has one of this library's tags and no taglib directive for it."),
  MISSING_TERM(true, "A page uses a term that none of its dictionaries has."),
  UNKNOWN_VARIABLE(true, "A translation uses a variable that nothing supplies."),
  BROKEN_REFERENCE(true, "A text refers to a term that is not found."),
  CYCLIC_REFERENCE(true, "References lead back to their own text."),
  HARD_CODED_TEXT(true, "A page has a text that is in no dictionary."),
  FILE(false, "A file, or a part of one, is not read or is read on a guess."),
  SETTING(false, "A setting is absent or likely mistaken."),
  UNCHECKED(false, "Some uses of terms cannot be checked."),
  FILTERED_VARIABLE(false, "Maven's resource filtering replaces a variable of a text."),
  DUPLICATE_TERM(false, "A term is defined twice in one language."),
  MALFORMED_TEXT(false, "A text's syntax is wrong, so it prints as typed."),
  MISSING_PLURAL_FORM(false, "A plural lacks a form that its language needs."),
  DROPPED_VARIABLE(false, "A translation lacks a variable that its source text prints."),
  UNBALANCED_HTML(false, "A text leaves an element open, or closes one that it did not open."),
  DOUBLED_APOSTROPHE(false, "A text prints two apostrophes for one."),
  UNESCAPED_IN_SCRIPT(false, "A text in a script is not escaped for a script."),
  UNPASSED_VARIABLE(false, "A label does not pass a variable that its text uses."),
  MISTAKEN_ATTRIBUTE(
      false, "An attribute is taken for a variable, but looks like a misspelt option of the tag."),
  NO_FALLBACK(false, "A label has no text in some language, and cannot fall back."),
  DEFAULT_TEXT_ONLY(false, "A term is missing, so the page's default text prints."),
  UNKNOWN_DICTIONARY(false, "A scope uses a dictionary that no file holds."),
  OUTDATED_TRANSLATION(false, "A source text has changed since it was translated."),
  UNTRANSLATED_TERM(false, "A language has no translation of a term."),
  UNUSED_TERM(false, "No page, code or text names a term.");

  private final boolean error;
  private final String summary;

  Kind(boolean error, String summary) {
    this.error = error;
    this.summary = summary;
  }

  /** Null if no kind has this id. */
  public static @Nullable Kind withId(String id) {
    return Stream.of(values()).filter(kind -> kind.id().equals(id)).findFirst().orElse(null);
  }

  /** As a rule: a finding that is in doubt may be only a warning. */
  public boolean isError() {
    return error;
  }

  public String summary() {
    return summary;
  }

  /** Its name in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
