package org.jspi18n.internal.load.layout;

import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.load.name.FileName;
import org.jspi18n.internal.load.syntax.Tree;
import org.jspi18n.internal.load.syntax.UnreadableFileException;
import org.jspi18n.internal.support.Options;
import org.jspi18n.internal.support.Sets;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.template.Markup;

/** The top of a file that says what it holds: {@code {id, version, markup, langs or terms}}. */
public record MainForm(String id, String version, Markup markup) {
  private static final Set<String> HEADER = Sets.of("id", "version", "markup");

  /**
   * Null if the file is not in this form. One language's file may have a section of such a name.
   */
  public static @Nullable MainForm of(Tree.Fields top, FileName name) {
    boolean alone = top.all(field -> isHeader(field) || isLangs(field) || isTerms(field));
    boolean headed = top.any(MainForm::isHeader);
    if (!top.any(field -> isBody(field, alone, headed, name))) {
      return null;
    }
    return new MainForm(
        header(top, "id", name.stem(), UnaryOperator.identity()),
        header(top, "version", "", UnaryOperator.identity()),
        header(
            top, "markup", Markup.TEXT, word -> Options.choose("markup", word, Markup.values())));
  }

  static boolean isHeader(Tree.Field field) {
    return HEADER.contains(field.key().toLowerCase(Locale.ROOT)) || field.key().startsWith("$");
  }

  static boolean isLangs(Tree.Field field) {
    return field.key().equalsIgnoreCase("langs");
  }

  static boolean isTerms(Tree.Field field) {
    return field.key().equalsIgnoreCase("terms");
  }

  private static boolean isBody(Tree.Field field, boolean alone, boolean headed, FileName name) {
    boolean named = name.language() != null;
    if (isLangs(field) && (!name.firm() || (alone && (headed || !listsLanguages(field, name))))) {
      // Better an error that says what is wrong with it than terms called langs.en.
      return (!named && field.key().equals("langs"))
          || (field.value() instanceof Tree.Fields body && LanguageKeys.areSections(body));
    }
    return isTerms(field)
        && (named ? alone && holdsTranslations(field) : isTermsBody(field, alone));
  }

  /** Whether it stands in one language's folder and holds more than that language. */
  private static boolean listsLanguages(Tree.Field langs, FileName name) {
    return name.isInLanguagesFolder()
        && !(langs.value() instanceof Tree.Fields body
            && body.all(field -> LanguageKeys.isFormOf(field, name)));
  }

  private static boolean holdsTranslations(Tree.Field terms) {
    return terms.value() instanceof Tree.Fields body
        && LanguageKeys.anyBelow(body, LanguageKeys::isKnown)
        && (LanguageKeys.leadsToLanguages(terms)
            || LanguageKeys.anyBelow(body, LanguageKeys::isUnmistakable));
  }

  private static boolean isTermsBody(Tree.Field terms, boolean alone) {
    return (terms.value() instanceof Tree.Fields body
            && LanguageKeys.anyBelow(body, LanguageKeys::isKnown))
        || (alone && terms.key().equals("terms") && !(terms.value() instanceof Tree.Scalar));
  }

  private static <T> T header(Tree.Fields top, String key, T absent, Function<String, T> parse) {
    T value = absent;
    for (Tree.Field field : top.fields()) {
      if (!field.key().equalsIgnoreCase(key) || field.value() instanceof Tree.Nothing) {
        continue;
      }
      if (!(field.value() instanceof Tree.Scalar scalar)) {
        throw new UnreadableFileException(field, key + " must be a text");
      }
      try {
        value = Strings.isBlank(scalar.text()) ? absent : parse.apply(Strings.strip(scalar.text()));
      } catch (IllegalArgumentException wrong) {
        throw new UnreadableFileException(field, String.valueOf(wrong.getMessage()));
      }
    }
    return value;
  }
}
