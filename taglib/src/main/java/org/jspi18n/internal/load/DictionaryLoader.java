package org.jspi18n.internal.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.location.BundleLocation;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.location.Resource;

/** Reads every dictionary file of some locations, and goes on after one that is unreadable. */
public final class DictionaryLoader {
  private final List<DictionaryFile> files = new ArrayList<>();
  private final List<Problem> errors = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();

  private DictionaryLoader() {}

  /** Reads the locations, of which a later one overrides an earlier one. */
  public static LoadResult read(List<NamedLocation> locations) {
    DictionaryLoader loader = new DictionaryLoader();
    for (int i = 0; i < locations.size(); i++) {
      loader.read(locations.get(i), i);
    }
    List<LoadedDictionary> dictionaries = Merger.merge(loader.files, loader.warnings::add);
    return new LoadResult(dictionaries, loader.files, loader.errors, loader.warnings);
  }

  private void read(NamedLocation location, int index) {
    List<Resource> resources;
    try {
      resources = filesOf(location);
    } catch (IOException missing) {
      errors.add(
          new Problem(
              Problem.Kind.BAD_LOCATION,
              location.setting(),
              0,
              0,
              String.valueOf(missing.getMessage())));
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
        errors.add(
            new Problem(
                Problem.Kind.UNREADABLE, resource.name(), 0, 0, "it cannot be opened: " + failure));
      }
    }
  }

  private DictionaryFile read(Resource resource, FileName name, int location) throws IOException {
    FileFormat format = Objects.requireNonNull(FileFormat.of(resource.relativePath()));
    String text = Decoder.read(resource, format, warnings::add);
    LayoutDetector layout = new LayoutDetector(resource.name(), warnings::add);
    Tree tree = format.read(text, new FileLog(resource.name(), warnings::add));
    LoadedDictionary content =
        format.isBundle() ? layout.bundle(tree, name) : layout.read(tree, name);
    return new DictionaryFile(resource, location, content, DictionaryFile.Ending.of(text));
  }

  static List<Resource> filesOf(NamedLocation location) throws IOException {
    return location.files().stream()
        .filter(resource -> FileFormat.of(resource.relativePath()) != null)
        .collect(Collectors.toList());
  }
}
