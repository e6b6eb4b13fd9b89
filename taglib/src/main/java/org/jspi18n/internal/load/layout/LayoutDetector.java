package org.jspi18n.internal.load.layout;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.load.name.FileName;
import org.jspi18n.internal.load.syntax.FileLog;
import org.jspi18n.internal.load.syntax.SourceNode;
import org.jspi18n.internal.load.syntax.Tree;
import org.jspi18n.internal.load.syntax.UnreadableFileException;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.LanguageName;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Origin;
import org.jspi18n.internal.template.Syntax;

/** Tells where a file's languages and terms are among its keys, and collects its entries. */
public final class LayoutDetector {
  private final FileLog log;
  private final SharedStrings shared;
  private final Map<Language, Map<String, Entry>> layers = new LinkedHashMap<>();

  /** The language of each key that stands for one, so that a bad one is named once. */
  private final Map<String, Optional<Language>> byKey = new HashMap<>();

  private final SourceMap sourceMap = new SourceMap();
  private EntryCollector collector;

  /** Whether the file says that its keys are languages, so that any well-formed tag is one. */
  private boolean declared;

  public LayoutDetector(FileLog log, SharedStrings shared) {
    this.log = log;
    this.shared = shared;
    this.collector = collector(Syntax.DICTIONARY, Markup.TEXT);
  }

  private EntryCollector collector(Syntax syntax, Markup markup) {
    return new EntryCollector(
        new Origin(log.file(), syntax, markup), shared, log.warnings(), sourceMap::addEntry);
  }

  /** What the nodes of the tree that was read mean. */
  public SourceMap sourceMap() {
    return sourceMap;
  }

  /** How the texts of the tree that was read are marked up. */
  public Markup markup() {
    return collector.origin().markup();
  }

  /** The source is null unless the tree was read with its positions. */
  public LoadedDictionary read(Tree root, @Nullable SourceNode source, FileName name) {
    if (!(root instanceof Tree.Fields) && !(root instanceof Tree.Nothing)) {
      throw new UnreadableFileException(
          1, 1, "a dictionary is an object of keys and texts, and this is not");
    }
    Tree.Fields top = root instanceof Tree.Fields fields ? fields : new Tree.Fields(Lists.of());
    MainForm form = MainForm.of(top, name);
    if (form != null) {
      mainForm(top, form);
      return dictionary(form.id(), form.version(), false);
    }
    boolean regional = LanguageKeys.areFormsOfFolder(top, name);
    if ((regional || !name.firm())
        && readsLanguageKeys(top, name.language() != null && !regional)) {
      return dictionary(name.stem(), "", false);
    }
    oneLanguage(top, source, name);
    return dictionary(name.id(), "", false);
  }

  public LoadedDictionary bundle(Tree entries, @Nullable SourceNode source, FileName name) {
    collector = collector(Syntax.BUNDLE, Markup.HTML);
    collector.add(layer(languageOf(name), 0), null, entries, 0, source);
    return dictionary(name.id(), "", layers.containsKey(Language.WORLD));
  }

  private static Language languageOf(FileName name) {
    return name.language() != null ? name.language() : Language.WORLD;
  }

  private LoadedDictionary dictionary(String id, String version, boolean rootBundle) {
    Map<Language, EntryMap> maps = new LinkedHashMap<>();
    layers.forEach((language, terms) -> maps.put(language, new EntryMap(terms)));
    return new LoadedDictionary(id, version, maps, rootBundle);
  }

  private void mainForm(Tree.Fields top, MainForm form) {
    declared = true;
    collector = collector(Syntax.DICTIONARY, form.markup());
    for (Tree.Field field : top.fields()) {
      if (MainForm.isLangs(field)) {
        sourceMap.setLayout(SourceMap.Layout.LANGUAGE_FIRST, field);
        languageFirst(object(field));
      } else if (MainForm.isTerms(field)) {
        sourceMap.setLayout(SourceMap.Layout.TERM_FIRST, field);
        termFirst(null, object(field));
      } else if (!MainForm.isHeader(field)) {
        log.notRead(
            field.line(),
            Warnings.quote(field.key())
                + " is not read: beside langs or terms stand only id, version and markup");
      }
    }
  }

  /** Reads a file whose keys turn out to be languages; false if they are not. */
  private boolean readsLanguageKeys(Tree.Fields top, boolean pathHints) {
    Tree.Fields body =
        new Tree.Fields(
            top.fields().stream().filter(field -> !isRemark(field)).collect(Collectors.toList()));
    // Keys such as "id" may be languages or terms. Ask for a key that can only be a language if the
    // path suggests one language, or if reading them as languages would drop other keys.
    boolean cautious = pathHints || body.fields().size() < top.fields().size();
    Predicate<Tree.Field> proof = cautious ? LanguageKeys::isUnmistakable : LanguageKeys::isKnown;
    if (LanguageKeys.areLanguages(body) && body.any(proof)) {
      if (body.all(LanguageKeys::holdsOnlyLanguages)) {
        throw new UnreadableFileException(
            body.fields().get(0),
            "its first and second level keys are all languages, so either could be the terms: wrap it in \"langs\" or \"terms\"");
      }
      sourceMap.setLayout(SourceMap.Layout.LANGUAGE_FIRST, null);
      languageFirst(body);
    } else if (body.only(LanguageKeys::leadsToLanguages) && LanguageKeys.anyBelow(body, proof)) {
      sourceMap.setLayout(SourceMap.Layout.TERM_FIRST, null);
      termFirst(null, body);
    } else {
      return false;
    }
    top.fields().stream()
        .filter(field -> isRemark(field) && !field.key().startsWith("$"))
        .forEach(
            field ->
                log.notRead(
                    field.line(),
                    Warnings.quote(field.key())
                        + " is not read: put what stands beside it in langs or terms"));
    return true;
  }

  private static boolean isRemark(Tree.Field field) {
    return field.value() instanceof Tree.Scalar
        && (MainForm.isHeader(field) || field.key().startsWith("_"));
  }

  private void oneLanguage(Tree.Fields top, @Nullable SourceNode source, FileName name) {
    Language language = languageOf(name);
    Tree.Fields terms = top;
    SourceNode body = source;
    if (top.fields().size() == 1 && repeats(top.fields().get(0), language)) {
      Tree.Field lone = top.fields().get(0);
      terms = object(lone);
      body = lone.source();
      sourceMap.addLanguage(lone, language);
    }
    for (Tree.Field field : terms.fields()) {
      if (field.key().equals("markup")
          && field.value() instanceof Tree.Scalar value
          && value.text().matches("html|markdown")) {
        log.guess(
            field.line(),
            "markup is a term here, and sets nothing: it takes effect only beside langs or terms, or on a label");
      }
    }
    collector.add(layer(language, 0), null, NotedTexts.withTextFirst(terms, name, log), 0, body);
  }

  /** Rails puts a file's terms under its language. */
  private static boolean repeats(Tree.Field lone, Language language) {
    LanguageName name = LanguageName.parse(lone.key());
    return !(lone.value() instanceof Tree.Scalar)
        && name != null
        && (name.language().equals(language)
            || (name.isUnmistakable() && name.language().code().equals(language.code())));
  }

  private void languageFirst(Tree.Fields languages) {
    for (Tree.Field field : languages.fields()) {
      collector.add(layerOf(field), null, object(field), field.line(), field.source());
    }
  }

  private void termFirst(@Nullable String term, Tree.Fields fields) {
    for (Tree.Field field : fields.fields()) {
      if (term != null && LanguageKeys.isTranslation(field)) {
        collector.add(layerOf(field), term, field.value(), field.line(), field.source());
      } else {
        termFirst(EntryCollector.join(term, field), object(field));
      }
    }
  }

  private Map<String, Entry> layerOf(Tree.Field field) {
    Optional<Language> language =
        byKey.computeIfAbsent(field.key(), key -> Optional.ofNullable(language(field)));
    sourceMap.addLanguage(field, language.orElse(null));
    return language.isPresent() ? layer(language.get(), field.line()) : new HashMap<>();
  }

  private Map<String, Entry> layer(Language language, int line) {
    if (!layers.containsKey(language) && !Cldr.hasHeardOf(language)) {
      log.guess(
          line,
          Warnings.quote(language)
              + " is taken for a language, but it is not a known tag such as ja or pt-BR, and no browser may ask for it");
    }
    return layers.computeIfAbsent(language, absent -> new LinkedHashMap<>());
  }

  private @Nullable Language language(Tree.Field field) {
    LanguageName name = LanguageName.parse(field.key());
    Language tag = Language.parse(field.key());
    if (declared && tag != null) {
      return tag;
    }
    if (name != null) {
      return name.language();
    }
    String cause = Warnings.quote(field.key()) + " is not a language tag such as pt-BR";
    if (declared) {
      throw new UnreadableFileException(field, cause);
    }
    log.notRead(field.line(), cause + ", so its texts are not read");
    return null;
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
