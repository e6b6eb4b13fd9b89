package org.jspi18n.tools.exchange.unit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.DictionaryFolder;
import org.jspi18n.internal.inspect.Inspector;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.tools.exchange.plural.Branching;
import org.jspi18n.tools.exchange.plural.Quoting;
import org.jspi18n.tools.exchange.plural.TargetKeys;
import org.jspi18n.tools.translation.Coverage;
import org.jspi18n.tools.translation.SourceRecord;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Translations;
import org.jspi18n.tools.usage.Supply;
import org.jspi18n.tools.usage.Usage;
import org.jspi18n.tools.webapp.Bundle;
import org.jspi18n.tools.webapp.Framework;
import org.jspi18n.tools.webapp.Webapp;

/** An application's source texts, with all that is known of them for a translator. */
public final class Catalog {
  private final Webapp webapp;
  private final Translations translations;
  private final Usage usage;
  private final SourceRecord record;
  private final Occurrences occurrences;
  private final DeveloperComments comments;
  private final Language sourceLanguage;
  private final Map<String, Integer> dictionariesByTerm = new HashMap<>();
  private final Map<String, List<Bundle>> bundlesById = new HashMap<>();
  private final Map<String, DictionaryFolder> folders = new HashMap<>();
  private final Map<Language, List<Coverage.Item>> itemsByLanguage = new HashMap<>();
  private final Map<Language, TargetKeys> keys = new HashMap<>();

  /**
   * Reads the dictionaries, the pages and the record.
   *
   * @throws IOException naming a file that cannot be read, or if there are no texts
   */
  public Catalog(Webapp webapp) throws IOException {
    this.webapp = webapp;
    this.translations = new Translations(webapp);
    translations.requireAllRead();
    this.usage = new Usage(webapp, translations);
    this.record = SourceRecord.of(webapp);
    this.occurrences = new Occurrences(webapp, translations, usage);
    this.comments = new DeveloperComments(translations);
    List<Translation> sources = translations.all().filter(translations::isSource).toList();
    if (sources.isEmpty()) {
      throw new IOException(
          "there are no texts in %s, the default language, to translate from. Name theirs with --default-lang."
              .formatted(translations.inspector().defaultLanguage()));
    }
    this.sourceLanguage = translations.spoken(sources.get(0));
    sources.forEach(source -> dictionariesByTerm.merge(source.term(), 1, Integer::sum));
    for (Inspector.File file : translations.inspector().files()) {
      if (file.folder() != null && !file.resource().name().endsWith(".class")) {
        folders.put(file.resource().name(), file.folder());
      }
    }
    for (Bundle bundle : webapp.bundles().all()) {
      Stream.ofNullable(translations.idOf(bundle))
          .forEach(id -> bundlesById.computeIfAbsent(id, absent -> new ArrayList<>()).add(bundle));
    }
  }

  public Webapp webapp() {
    return webapp;
  }

  public Translations translations() {
    return translations;
  }

  /** The language of the source texts. */
  public Language sourceLanguage() {
    return sourceLanguage;
  }

  /**
   * What a language has of each source text.
   *
   * @throws IllegalArgumentException if it is the language of the source texts
   */
  public List<Coverage.Item> itemsIn(Language language) {
    return itemsByLanguage.computeIfAbsent(language, this::findItemsIn);
  }

  private List<Coverage.Item> findItemsIn(Language language) {
    if (language.code().length() > 3 && !translations.languages().contains(language)) {
      throw new IllegalArgumentException(
          language + " is no language's tag; write one such as fr or pt-BR");
    }
    List<Coverage.Item> items =
        Coverage.of(List.of(language), translations, record, usage::hasContext)
            .get(0)
            .items()
            .stream()
            .filter(item -> !translations.spoken(item.source()).equals(language))
            .toList();
    if (items.isEmpty()) {
      throw new IllegalArgumentException(
          language + " is the language of the source texts; name another with --lang");
    }
    return items;
  }

  /** Those for a translator, but for sources that are empty and have no translation. */
  public List<Unit> unitsIn(Language language) {
    return itemsIn(language).stream()
        .filter(item -> !item.source().isEmpty() || item.isTranslation())
        .map(item -> unitOf(item, language, List.of()))
        .toList();
  }

  /** If the application lacks a language, those that differ from it only in region or script. */
  public List<Language> relativesOf(Language language) {
    return translations.languages().contains(language)
        ? List.of()
        : translations.languages().stream()
            .filter(each -> each.code().equals(language.code()))
            .toList();
  }

  /** What whoever adds a language should know. {@code ru} is easily typed for {@code ru-RU}. */
  public List<String> notesOn(Language language) {
    List<String> notes = new ArrayList<>();
    List<String> relatives = relativesOf(language).stream().map(Language::tag).toList();
    if (!relatives.isEmpty()) {
      notes.add(
          "%s is taken for a new language, beside the application's %s."
              .formatted(language, String.join(" and ", relatives)));
    }
    if (webapp.isSet(Settings.SUPPORTED)
        && translations.inspector().supportedLanguages().stream()
            .noneMatch(each -> translations.ancestry(each).contains(language))) {
      notes.add(
          "Visitors will not get %s until you add it to %s, at %s."
              .formatted(language, Settings.SUPPORTED, webapp.placeOf(Settings.SUPPORTED)));
    }
    return notes;
  }

  /**
   * One of {@link #itemsIn} for a translator.
   *
   * @param moreKeys plural keys that a translator has added
   */
  public Unit unitOf(Coverage.Item item, Language language, Collection<String> moreKeys) {
    return new Unit(this, item, keys.computeIfAbsent(language, TargetKeys::new), moreKeys);
  }

  /** The term with its dictionary, as a label may write it. */
  public static String qualifiedTermOf(Translation source) {
    return source.dictionary().id() + ":" + source.term();
  }

  /** The folder in which a source's translations are edited; null if it is in a jar or a class. */
  public @Nullable DictionaryFolder folderOf(Translation translation) {
    return folders.get(translation.first().file());
  }

  String idOf(Translation source) {
    return dictionariesByTerm.getOrDefault(source.term(), 0) > 1
        ? qualifiedTermOf(source)
        : source.term();
  }

  List<Occurrence> occurrencesOf(Translation source) {
    return occurrences.of(source);
  }

  Supply supplyOf(Translation source) {
    return usage.supplyOf(source.term());
  }

  String commentOn(Translation source) {
    return comments.of(source);
  }

  /**
   * That of the tags which print a text; or if none does, of the frameworks that read its bundle.
   */
  Quoting quotingOf(Translation source, List<Occurrence> printed) {
    if (!source.first().isInBundle()) {
      return Quoting.NEVER;
    }
    List<Bundle> bundles =
        bundlesById.getOrDefault(source.dictionary().id(), List.of()).stream()
            .filter(
                bundle ->
                    printed.isEmpty()
                        || printed.stream()
                            .anyMatch(each -> each.use().framework() == bundle.framework()))
            .toList();
    if (bundles.stream().anyMatch(Bundle::unquotesEveryText)) {
      return Quoting.ALWAYS;
    }
    return !bundles.isEmpty()
            && bundles.stream().allMatch(bundle -> bundle.framework() == Framework.STRUTS1)
        ? Quoting.STRUTS1
        : Quoting.WITH_ARGUMENTS;
  }

  /**
   * Whether keys such as {@code step.one} and {@code step.two} are terms of their own: a page names
   * one, old tags read the bundle and cannot choose, or they lack a form that a plural would have.
   */
  boolean hasFixedKeys(Translation source, List<Occurrence> printed) {
    Set<String> own = source.forms().keySet();
    if (own.equals(Set.of("")) || source.hasSuffixedForms()) {
      return false;
    }
    boolean named =
        printed.stream()
            .map(each -> String.valueOf(each.use().term()))
            .anyMatch(term -> own.contains(term.substring(term.lastIndexOf('.') + 1)));
    boolean whole =
        own.contains(Branching.OTHER)
            || own.contains("_")
            || own.containsAll(
                keys.computeIfAbsent(translations.spoken(source), TargetKeys::new).categories());
    return named
        || !whole
        || (printed.isEmpty()
            && bundlesById.containsKey(source.dictionary().id())
            && !supplyOf(source).mayHold("val"));
  }
}
