package org.jspi18n.internal.load;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Options;
import org.jspi18n.internal.support.Sets;
import org.jspi18n.internal.support.Strings;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Origin;
import org.jspi18n.internal.template.Syntax;

/** Tells which shape a JSON or YAML dictionary has, and collects its terms accordingly. */
final class LayoutDetector {
  private static final Set<String> MAIN_FORM_KEYS =
      Sets.of("id", "version", "markup", "langs", "terms");

  private final String file;
  private final Consumer<Problem> warnings;
  private final Map<Language, Map<String, Entry>> layers = new LinkedHashMap<>();
  private EntryCollector collector;

  LayoutDetector(String file, Consumer<Problem> warnings) {
    this.file = file;
    this.warnings = warnings;
    this.collector = new EntryCollector(new Origin(file, Syntax.DICTIONARY, Markup.TEXT), warnings);
  }

  LoadedDictionary read(Tree root, FileName name) {
    if (!(root instanceof Tree.Fields) && !(root instanceof Tree.Nothing)) {
      throw new UnreadableFileException(
          1, 1, "a dictionary is an object of keys and texts, and this is not");
    }
    Tree.Fields top = root instanceof Tree.Fields fields ? fields : new Tree.Fields(Lists.of());
    if (isMainForm(top, name.language() != null || name.folderLanguage() != null)) {
      return mainForm(top, name.stem());
    }
    if (name.language() != null) {
      oneLanguage(top, name.language());
    } else {
      bare(top, name.folderLanguage());
    }
    return dictionary(name.id(), "", false);
  }

  LoadedDictionary bundle(Tree entries, FileName name) {
    collector = new EntryCollector(new Origin(file, Syntax.BUNDLE, Markup.HTML), warnings);
    Language language = name.language() != null ? name.language() : name.folderLanguage();
    collector.add(layer(language == null ? Language.WORLD : language), null, entries, 0);
    return dictionary(name.id(), "", layers.containsKey(Language.WORLD));
  }

  private LoadedDictionary dictionary(String id, String version, boolean rootBundle) {
    Map<Language, EntryMap> maps = new LinkedHashMap<>();
    layers.forEach((language, terms) -> maps.put(language, new EntryMap(terms)));
    return new LoadedDictionary(id, version, maps, rootBundle);
  }

  /** One language's file may well have a section called "terms" or "langs". */
  private static boolean isMainForm(Tree.Fields top, boolean namedForLanguage) {
    for (Tree.Field field : top.fields()) {
      boolean terms = field.key().equalsIgnoreCase("terms");
      if (!terms && !field.key().equalsIgnoreCase("langs")) {
        continue;
      }
      boolean alone =
          top.all(
              other ->
                  MAIN_FORM_KEYS.contains(other.key().toLowerCase(Locale.ROOT))
                      || other.key().startsWith("$"));
      if (terms && namedForLanguage && !alone) {
        continue;
      }
      if (field.value() instanceof Tree.Fields body
          && (terms ? LanguageKeys.anyBelow(body) : LanguageKeys.areSections(body))) {
        return true;
      }
      if (!namedForLanguage && isMisshapenMainForm(field, alone)) {
        return true;
      }
    }
    return false;
  }

  /** Better an error that says what is wrong with it than terms called {@code langs.en}. */
  private static boolean isMisshapenMainForm(Tree.Field field, boolean alone) {
    return field.key().equals("langs")
        || (field.key().equals("terms") && alone && !(field.value() instanceof Tree.Scalar));
  }

  private LoadedDictionary mainForm(Tree.Fields top, String stem) {
    String id = header(top, "id", stem, UnaryOperator.identity());
    String version = header(top, "version", "", UnaryOperator.identity());
    Markup markup =
        header(top, "markup", Markup.TEXT, word -> Options.choose("markup", word, Markup.values()));
    collector = new EntryCollector(new Origin(file, Syntax.DICTIONARY, markup), warnings);
    for (Tree.Field field : top.fields()) {
      String key = field.key().toLowerCase(Locale.ROOT);
      if (key.equals("langs")) {
        languageFirst(object(field));
      } else if (key.equals("terms")) {
        termFirst(null, object(field));
      } else if (!MAIN_FORM_KEYS.contains(key) && !key.startsWith("$")) {
        String message =
            Warnings.quote(field.key())
                + " is not read: beside langs or terms stand only id, version and markup";
        warnings.accept(new Problem(Problem.Kind.NOT_READ, file, field.line(), 0, message));
      }
    }
    return dictionary(id, version, false);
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

  private void oneLanguage(Tree.Fields top, Language language) {
    Tree terms = top;
    if (top.fields().size() == 1) {
      Tree.Field lone = top.fields().get(0);
      if (!(lone.value() instanceof Tree.Scalar) && language.equals(Language.parse(lone.key()))) {
        terms = object(lone);
      }
    }
    collector.add(layer(language), null, terms, 0);
  }

  private void bare(Tree.Fields top, @Nullable Language folderLanguage) {
    boolean languageFirst = top.only(LanguageKeys::isKnown) && LanguageKeys.areSections(top);
    if (languageFirst && top.all(LanguageKeys::holdsOnlyLanguages)) {
      throw new UnreadableFileException(
          top.fields().get(0),
          "its first and second level keys are all languages, so either could be the terms: wrap it in \"langs\" or \"terms\"");
    }
    if (languageFirst) {
      languageFirst(top);
    } else if (top.only(LanguageKeys::leadsToLanguages) && LanguageKeys.anyBelow(top)) {
      termFirst(null, top);
    } else {
      oneLanguage(top, folderLanguage != null ? folderLanguage : Language.WORLD);
    }
  }

  private void languageFirst(Tree.Fields languages) {
    for (Tree.Field field : languages.fields()) {
      collector.add(layer(language(field)), null, object(field), field.line());
    }
  }

  private void termFirst(@Nullable String term, Tree.Fields fields) {
    for (Tree.Field field : fields.fields()) {
      if (term != null && LanguageKeys.isTranslation(field)) {
        collector.add(layer(language(field)), term, field.value(), field.line());
      } else {
        termFirst(EntryCollector.join(term, field), object(field));
      }
    }
  }

  private Map<String, Entry> layer(Language language) {
    return layers.computeIfAbsent(language, absent -> new LinkedHashMap<>());
  }

  private static Language language(Tree.Field field) {
    Language language = Language.parse(field.key());
    if (language == null) {
      throw new UnreadableFileException(
          field, Warnings.quote(field.key()) + " is not a language tag such as pt-BR");
    }
    return language;
  }

  private static Tree.Fields object(Tree.Field field) {
    if (field.value() instanceof Tree.Fields fields) {
      return fields;
    }
    if (field.value() instanceof Tree.Nothing) {
      return new Tree.Fields(Lists.of());
    }
    throw new UnreadableFileException(
        field, Warnings.quote(field.key()) + " must hold an object here, not a text or a list");
  }
}
