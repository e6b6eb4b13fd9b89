package org.jspi18n.internal.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.location.BundleLocation;
import org.jspi18n.internal.location.FileType;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.internal.support.Maps;
import org.jspi18n.internal.template.Markup;
import org.jspi18n.internal.template.Origin;
import org.jspi18n.internal.template.Syntax;

/** Reads every dictionary file of some locations, and goes on after one that is unreadable. */
public final class DictionaryLoader {
  private final List<DictionaryFile> files = new ArrayList<>();
  private final List<Problem> errors = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();

  /** A bundle's languages repeat its keys; they share one copy. */
  private final Map<String, String> keys = new HashMap<>();

  private DictionaryLoader() {}

  /** Reads the locations, of which a later one overrides an earlier one. */
  public static LoadResult read(List<NamedLocation> locations) {
    DictionaryLoader reader = new DictionaryLoader();
    for (int i = 0; i < locations.size(); i++) {
      reader.read(locations.get(i), i);
    }
    List<LoadedDictionary> dictionaries = Merger.merge(reader.files, reader.warnings::add);
    return new LoadResult(dictionaries, reader.files, reader.errors, reader.warnings);
  }

  private void read(NamedLocation location, int index) {
    List<Resource> resources;
    try {
      resources = location.dictionaryFiles();
    } catch (IOException missing) {
      errors.add(new Problem(location.setting(), 0, 0, String.valueOf(missing.getMessage())));
      return;
    }
    Map<String, FileName> names =
        FileName.of(resources.stream().map(Resource::relativePath).collect(Collectors.toList()));
    for (Resource resource : resources) {
      FileName name =
          location.location() instanceof BundleLocation bundle
              ? new FileName(
                  bundle.baseName(),
                  bundle.baseName(),
                  bundle.languageOf(resource.relativePath()),
                  null)
              : Objects.requireNonNull(names.get(resource.relativePath()));
      try {
        files.add(read(resource, name, index));
      } catch (UnreadableFileException unreadable) {
        errors.add(unreadable.in(resource.name()));
      } catch (IOException failure) {
        errors.add(new Problem(resource.name(), 0, 0, "it cannot be opened: " + failure));
      }
    }
  }

  private DictionaryFile read(Resource resource, FileName name, int location) throws IOException {
    FileType type = Objects.requireNonNull(FileType.of(resource.relativePath()));
    String text = Decoder.read(resource, type, warnings::add);
    LoadedDictionary content =
        switch (type) {
          case JSON ->
              new LayoutDetector(resource.name(), warnings::add).read(JsonReader.read(text), name);
          case YAML ->
              new LayoutDetector(resource.name(), warnings::add).read(YamlReader.read(text), name);
          case PROPERTIES -> bundle(text, resource.name(), name);
        };
    return new DictionaryFile(resource, location, content, DictionaryFile.Ending.of(text));
  }

  private LoadedDictionary bundle(String text, String file, FileName name) {
    EntryCollector collector =
        new EntryCollector(new Origin(file, Syntax.BUNDLE, Markup.HTML), warnings::add);
    EntryMap terms = new EntryMap();
    PropertiesReader.read(
        text,
        (key, value, line) ->
            collector.put(
                terms, keys.computeIfAbsent(key, EntryCollector::withoutTopLevel), value, line));
    Language language = name.language() != null ? name.language() : name.folderLanguage();
    boolean root = language == null || language.equals(Language.WORLD);
    return new LoadedDictionary(
        name.id(), "", Maps.of(language == null ? Language.WORLD : language, terms), root);
  }
}
