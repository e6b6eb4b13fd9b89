package org.jspi18n.reader;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspi18n.dictionary.FixedSource;
import org.jspi18n.dictionary.Terms;
import org.jspi18n.language.Language;
import org.jspi18n.location.BundleLocation;
import org.jspi18n.location.FileType;
import org.jspi18n.location.NamedLocation;
import org.jspi18n.location.Resource;
import org.jspi18n.message.Markup;
import org.jspi18n.message.Origin;
import org.jspi18n.message.Syntax;

/** Reads every dictionary file of some locations, and goes on after one that is unreadable. */
public final class LibraryReader {
  private final List<DictionaryFile> files = new ArrayList<>();
  private final List<Problem> errors = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();

  /** A bundle's languages repeat its keys; they share one copy. */
  private final Map<String, String> keys = new HashMap<>();

  private LibraryReader() {}

  /** Reads the locations, of which a later one overrides an earlier one. */
  public static Library read(List<NamedLocation> locations) {
    LibraryReader reader = new LibraryReader();
    for (int i = 0; i < locations.size(); i++) {
      reader.read(locations.get(i), i);
    }
    List<FixedSource> dictionaries = Merger.merge(reader.files, reader.warnings::add);
    return new Library(dictionaries, reader.files, reader.errors, reader.warnings);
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
        FileName.of(resources.stream().map(Resource::relativePath).toList());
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
      } catch (Unreadable unreadable) {
        errors.add(unreadable.in(resource.name()));
      } catch (IOException failure) {
        errors.add(new Problem(resource.name(), 0, 0, "it cannot be opened: " + failure));
      }
    }
  }

  private DictionaryFile read(Resource resource, FileName name, int location) throws IOException {
    FileType type = Objects.requireNonNull(FileType.of(resource.relativePath()));
    String text = Decoder.read(resource, type, warnings::add);
    FixedSource content =
        switch (type) {
          case JSON -> new Shapes(resource.name(), warnings::add).read(JsonReader.read(text), name);
          case YAML -> new Shapes(resource.name(), warnings::add).read(YamlReader.read(text), name);
          case PROPERTIES -> bundle(text, resource.name(), name);
        };
    return new DictionaryFile(resource, location, content, DictionaryFile.Ending.of(text));
  }

  private FixedSource bundle(String text, String file, FileName name) {
    TermCollector collector =
        new TermCollector(new Origin(file, Syntax.BUNDLE, Markup.HTML), warnings::add);
    Terms terms = new Terms();
    PropertiesReader.read(
        text,
        (key, value, line) ->
            collector.put(
                terms, keys.computeIfAbsent(key, TermCollector::withoutTopLevel), value, line));
    Language language = name.language() != null ? name.language() : name.folderLanguage();
    boolean root = language == null || language.equals(Language.WORLD);
    return new FixedSource(
        name.id(), "", Map.of(language == null ? Language.WORLD : language, terms), root);
  }
}
