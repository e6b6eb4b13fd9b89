package org.jspi18n.internal.inspect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.load.DictionaryFile;
import org.jspi18n.internal.load.DictionaryLoader;
import org.jspi18n.internal.load.LoadResult;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.internal.resolve.DictionaryIndex;
import org.jspi18n.internal.resolve.Engine;
import org.jspi18n.internal.resolve.FallbackLanguages;
import org.jspi18n.internal.resolve.ResolverKey;
import org.jspi18n.internal.resolve.Settings;
import org.jspi18n.internal.resolve.Snapshot;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Template;

/** An application's dictionaries, loaded as at start-up but past any file that is unreadable. */
public final class Inspector {
  /**
   * A file that was read.
   *
   * @param configured whether the settings name it, so that labels can read it
   * @param folder where it is edited; null if it is in a jar
   */
  public record File(
      Resource resource,
      String id,
      Set<Language> languages,
      boolean configured,
      @Nullable DictionaryFolder folder) {}

  private final Map<String, Resource> resources = new LinkedHashMap<>();
  private final List<File> files = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<InspectedDictionary> dictionaries = new ArrayList<>();
  private final Map<Template, Text> texts = new HashMap<>();
  private final DictionaryIndex index;
  private final Snapshot snapshot;

  /** Loads what the settings name, and then those of some more bundles that they do not. */
  public Inspector(SourceTree tree, Settings settings, Collection<String> moreBundles) {
    List<NamedLocation> locations = new ArrayList<>(tree.locations(settings));
    locations.forEach(this::addResources);
    int configured = locations.size();
    for (String baseName : moreBundles) {
      NamedLocation bundle = tree.bundle(baseName);
      if (addResources(bundle)) {
        locations.add(bundle);
      }
    }
    LoadResult loaded = DictionaryLoader.read(locations, settings.defaultLanguage());
    problems.addAll(loaded.errors());
    problems.addAll(loaded.warnings());
    for (DictionaryFile file : loaded.files()) {
      files.add(
          new File(
              file.resource(),
              file.content().id(),
              file.content().languages(),
              file.location() < configured,
              DictionaryFolder.around(
                  file.resource(),
                  locations.get(file.location()).location(),
                  settings.defaultLanguage())));
    }
    this.index = new DictionaryIndex(loaded.dictionaries(), Lists.of());
    Engine engine = new Engine(settings, Lists.of());
    // Each takes the place of its lower versions.
    loaded.dictionaries().forEach(engine::register);
    this.snapshot = engine.snapshot();
    for (LoadedDictionary dictionary : loaded.dictionaries()) {
      dictionaries.add(inspect(dictionary, settings));
    }
  }

  /** Whether the location has a file that no earlier one had. */
  private boolean addResources(NamedLocation location) {
    int before = resources.size();
    SourceTree.filesOf(location).forEach(file -> resources.putIfAbsent(file.name(), file));
    return resources.size() > before;
  }

  private InspectedDictionary inspect(LoadedDictionary loaded, Settings settings) {
    InspectedDictionary dictionary =
        new InspectedDictionary(
            loaded.id(),
            index.named(loaded.id()).contains(loaded),
            loaded.isShownToAll(),
            loaded.hasRootBundle()
                ? DictionaryIndex.languageOfRoot(loaded, settings.defaultLanguage())
                : null);
    loaded
        .layers()
        .forEach(
            (language, layer) -> {
              Map<String, List<Text>> byTerm = dictionary.addLanguage(language);
              layer
                  .entries()
                  .forEach(
                      (term, entry) -> {
                        List<Text> own = new ArrayList<>(1);
                        for (Template template : entry.texts()) {
                          Text text = new Text(dictionary, language, term, template);
                          texts.put(template, text);
                          own.add(text);
                        }
                        byTerm.put(term, own);
                      });
            });
    return dictionary;
  }

  /**
   * Every file of the locations, be it read or not, by the name that problems and texts give it.
   */
  public Map<String, Resource> resources() {
    return resources;
  }

  public List<File> files() {
    return files;
  }

  public List<Problem> problems() {
    return problems;
  }

  /** By id, and then by rising version. */
  public List<InspectedDictionary> dictionaries() {
    return dictionaries;
  }

  /** Whether {@code use} can name {@code shop}, or {@code shop:1}. */
  public boolean hasDictionary(String name) {
    return index.has(name);
  }

  public List<Language> supportedLanguages() {
    return snapshot.supported().all();
  }

  /** The language of a visitor who asks for no supported one. */
  public Language defaultLanguage() {
    return snapshot.supported().defaultLanguage();
  }

  /**
   * What a scope with these attributes finds. An empty one is absent.
   *
   * @throws IllegalArgumentException if {@code use} names an unknown dictionary
   */
  public Lookup scope(Language language, String use, String fallbackLang, String section) {
    Warnings warnings = snapshot.engine().pageWarnings();
    ResolverKey key =
        snapshot
            .resolver(language, language)
            .key()
            .using(index.select(use, UnaryOperator.identity(), warnings))
            .fallingBackTo(FallbackLanguages.parse(fallbackLang, warnings))
            .inSection(section);
    return new Lookup(snapshot.resolver(key), texts);
  }
}
