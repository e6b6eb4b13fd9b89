package org.jspi18n.internal.load.layout;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspi18n.internal.load.name.FileName;
import org.jspi18n.internal.load.syntax.Tree;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.LanguageName;

/**
 * Tells whether a file's keys are languages or terms. Words such as {@code id}, {@code no} and
 * {@code to} can be either.
 */
final class LanguageKeys {
  private LanguageKeys() {}

  static boolean isKnown(Tree.Field field) {
    Language language = Language.parse(field.key());
    // "to_address" and "my-orders" are well-formed tags with a variant, and far likelier terms.
    boolean plain =
        language != null
            && Cldr.isKnown(language)
            && (!language.hasVariant() || !language.region().isEmpty());
    return plain || isUnmistakable(field);
  }

  static boolean isUnmistakable(Tree.Field field) {
    LanguageName name = LanguageName.parse(field.key());
    return name != null && name.isUnmistakable();
  }

  /** Whether the key names a language, even a rare one, and is not an ordinary word. */
  private static boolean isLikely(Tree.Field field) {
    LanguageName name = LanguageName.parse(field.key());
    return name != null && !name.word() && name.certainty() != LanguageName.Certainty.POSSIBLE;
  }

  private static boolean isEnglish(Tree.Field field) {
    return field.key().regionMatches(true, 0, "en", 0, 2) && isUnmistakable(field);
  }

  /** Whether the key is the file's own language, in any region or script. */
  static boolean isFormOf(Tree.Field field, FileName name) {
    Language language = Language.parse(field.key());
    return language != null
        && name.language() != null
        && language.code().equals(name.language().code());
  }

  /**
   * Whether a file in a language's folder is divided by that language's regions or scripts, as
   * {@code en/shop} by {@code en-US} and {@code en-GB}, either above its terms or below them.
   */
  static boolean areFormsOfFolder(Tree.Fields top, FileName name) {
    if (!name.isInLanguagesFolder()) {
      return false;
    }
    Predicate<Tree.Field> own =
        field -> isFormOf(field, name) || Language.WORLD.equals(Language.parse(field.key()));
    Predicate<Tree.Field> regional =
        field -> isFormOf(field, name) && isKnown(field) && field.key().matches(".+[-_].+");
    // A lone top key is Rails' way, and its terms are the folder's language.
    return top.any(own)
        ? top.fields().size() > 1 && top.all(own) && top.any(regional)
        : top.all(field -> leadsTo(field, own)) && anyBelow(top, regional);
  }

  private static boolean leadsTo(Tree.Field field, Predicate<Tree.Field> end) {
    return field.value() instanceof Tree.Fields object
        ? object.all(inner -> end.test(inner) || leadsTo(inner, end))
        : field.value() instanceof Tree.Nothing;
  }

  /** Whether every key holds an object or nothing, and one at least an object. */
  static boolean areSections(Tree.Fields object) {
    return object.all(
            field -> field.value() instanceof Tree.Fields || field.value() instanceof Tree.Nothing)
        && object.any(field -> field.value() instanceof Tree.Fields);
  }

  /** Whether the keys are languages, though some of them may be ones that cannot be told. */
  static boolean areLanguages(Tree.Fields sections) {
    if (!areSections(sections) || sections.all(LanguageKeys::isKnown)) {
      return areSections(sections);
    }
    long likely = sections.fields().stream().filter(LanguageKeys::isLikely).count();
    long unknown =
        sections.fields().stream().filter(key -> !isKnown(key) && !isLikely(key)).count();
    return (likely > unknown && sections.any(LanguageKeys::isUnmistakable))
        || sections.any(
            english ->
                isEnglish(english)
                    && sections.all(other -> isKnown(other) || shareKey(english, other)));
  }

  private static boolean shareKey(Tree.Field one, Tree.Field other) {
    if (one.value() instanceof Tree.Fields ones && other.value() instanceof Tree.Fields others) {
      Set<String> keys = ones.fields().stream().map(Tree.Field::key).collect(Collectors.toSet());
      return others.any(field -> keys.contains(field.key()));
    }
    return false;
  }

  static boolean holdsOnlyLanguages(Tree.Field field) {
    return field.value() instanceof Tree.Fields object && object.only(LanguageKeys::isKnown);
  }

  /** Whether every path below the field meets a language, or a key that stands beside English. */
  static boolean leadsToLanguages(Tree.Field field) {
    if (!(field.value() instanceof Tree.Fields object)) {
      return field.value() instanceof Tree.Nothing;
    }
    return object.all(
            inner ->
                isKnown(inner)
                    || leadsToLanguages(inner)
                    || (isLikely(inner) && object.any(LanguageKeys::isUnmistakable)))
        || object.any(LanguageKeys::isEnglish);
  }

  /** Whether some key below the object's own passes the test. */
  static boolean anyBelow(Tree.Fields object, Predicate<Tree.Field> test) {
    return object.any(field -> holds(field, test));
  }

  private static boolean holds(Tree.Field field, Predicate<Tree.Field> test) {
    return field.value() instanceof Tree.Fields object
        && object.any(inner -> test.test(inner) || holds(inner, test));
  }

  /** Inside a term of a term-first file: whether the key is a language, not a term below it. */
  static boolean isTranslation(Tree.Field field) {
    if (field.value() instanceof Tree.Nothing) {
      return isKnown(field);
    }
    if (!(field.value() instanceof Tree.Fields object)) {
      return true;
    }
    boolean holdsLanguages = holds(field, LanguageKeys::isKnown);
    return isKnown(field)
        ? !(holdsLanguages && leadsToLanguages(field))
        : !holdsLanguages && !object.fields().isEmpty();
  }
}
