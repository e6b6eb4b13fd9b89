package org.jspi18n.internal.load;

import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;

/** Tells languages from terms among keys, where {@code id}, {@code no} and {@code to} are both. */
final class LanguageKeys {
  private LanguageKeys() {}

  static boolean isKnown(Tree.Field field) {
    Language language = Language.parse(field.key());
    // "to_address" and "my-orders" are well-formed tags with a variant, and far likelier terms.
    return language != null
        && Cldr.isKnown(language)
        && (language.tag().equals(language.code())
            || !language.region().isEmpty()
            || language.tag().endsWith("-" + language.script()));
  }

  /** Whether every key holds an object or nothing, and one at least an object. */
  static boolean areSections(Tree.Fields object) {
    return object.all(
            field -> field.value() instanceof Tree.Fields || field.value() instanceof Tree.Nothing)
        && !object.all(field -> field.value() instanceof Tree.Nothing);
  }

  static boolean holdsOnlyLanguages(Tree.Field field) {
    return field.value() instanceof Tree.Fields object && object.only(LanguageKeys::isKnown);
  }

  /** Whether every path below the field meets a language. */
  static boolean leadsToLanguages(Tree.Field field) {
    return field.value() instanceof Tree.Nothing
        || (field.value() instanceof Tree.Fields object
            && object.all(inner -> isKnown(inner) || leadsToLanguages(inner)));
  }

  /** Whether some key below the object's own is a language. */
  static boolean anyBelow(Tree.Fields object) {
    return !object.all(field -> !holdsAnyLanguage(field));
  }

  private static boolean holdsAnyLanguage(Tree.Field field) {
    return field.value() instanceof Tree.Fields object
        && !object.all(inner -> !isKnown(inner) && !holdsAnyLanguage(inner));
  }

  /** Inside a term of a term-first file: whether the key is a language, not a term below it. */
  static boolean isTranslation(Tree.Field field) {
    if (field.value() instanceof Tree.Nothing) {
      return isKnown(field);
    }
    if (!(field.value() instanceof Tree.Fields object)) {
      return true;
    }
    boolean holdsLanguages = holdsAnyLanguage(field);
    return isKnown(field)
        ? !(holdsLanguages && leadsToLanguages(field))
        : !holdsLanguages && !object.fields().isEmpty();
  }
}
