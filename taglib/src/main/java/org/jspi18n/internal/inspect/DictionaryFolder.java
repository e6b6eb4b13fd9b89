package org.jspi18n.internal.inspect;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.EntryMap;
import org.jspi18n.internal.load.DictionaryFile;
import org.jspi18n.internal.load.DictionaryLoader;
import org.jspi18n.internal.load.LoadResult;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.location.BundleLocation;
import org.jspi18n.internal.location.FolderLocation;
import org.jspi18n.internal.location.Location;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.template.Template;

/**
 * The files on disk that the library reads together, because each helps to tell the others'
 * languages: those of one location, or of one bundle. It can load them as they would be once some
 * are changed or added.
 */
public final class DictionaryFolder {
  /**
   * What loading gave.
   *
   * @param problems each names its file by the file's path
   */
  public record Contents(Map<Path, Outline> files, List<Problem> problems) {}

  private final Path folder;
  private final @Nullable BundleLocation bundle;
  private final @Nullable Language defaultLanguage;

  private DictionaryFolder(
      Path folder, @Nullable BundleLocation bundle, @Nullable Language defaultLanguage) {
    this.folder = folder.toAbsolutePath().normalize();
    this.bundle = bundle;
    this.defaultLanguage = defaultLanguage;
  }

  /** A folder as {@code i18n.locations} would read it. It need not exist. */
  public static DictionaryFolder ofLocation(Path folder, @Nullable Language defaultLanguage) {
    return new DictionaryFolder(folder, null, defaultLanguage);
  }

  /** The files in a folder that {@code i18n.bundles} would read for a base name. */
  public static DictionaryFolder ofBundle(
      Path folder, String baseName, @Nullable Language defaultLanguage) {
    return new DictionaryFolder(
        folder, new BundleLocation(ClassLoader.getSystemClassLoader(), baseName), defaultLanguage);
  }

  /** That of a file which a location has listed; null if the file is not on disk. */
  static @Nullable DictionaryFolder around(
      Resource resource, Location location, @Nullable Language defaultLanguage) {
    Path file = resource.file();
    if (file == null) {
      return null;
    }
    Path up = file.resolve(resource.relativePath().replaceAll("[^/]+", ".."));
    return new DictionaryFolder(
        up, location instanceof BundleLocation bundle ? bundle : null, defaultLanguage);
  }

  public Path path() {
    return folder;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DictionaryFolder that
        && folder.equals(that.folder)
        && Objects.equals(bundle, that.bundle);
  }

  @Override
  public int hashCode() {
    return folder.hashCode();
  }

  /** Loads the files, with these contents in place of those on disk or beside them. */
  public Contents load(Map<Path, byte[]> unwritten) {
    Location files = () -> list(unwritten);
    LoadResult loaded =
        DictionaryLoader.readWithSource(
            new NamedLocation(folder.toString(), bundle == null ? files : bundle.among(files)),
            defaultLanguage);
    Map<Path, Outline> outlines = new LinkedHashMap<>();
    for (DictionaryFile file : loaded.files()) {
      Path path = folder.resolve(file.resource().relativePath());
      if (file.source() != null) {
        outlines.put(path, new Outline(path, file, file.source()));
      }
    }
    List<Problem> problems = new ArrayList<>(loaded.errors());
    problems.addAll(loaded.warnings());
    return new Contents(outlines, problems);
  }

  /**
   * What one of its files would say if it held these bytes, by language and then by key. The others
   * are not read, so a language that only they can tell is {@code world}.
   *
   * @return null if the bytes are no dictionary
   */
  public @Nullable Map<Language, Map<String, List<String>>> readAlone(Path file, byte[] bytes) {
    String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
    LoadResult loaded = loadAlone(name, bytes);
    if (loaded.files().isEmpty() && bundle != null && name.startsWith(bundle.stem())) {
      // Alone, a file with a rare language in its name is taken for another bundle's.
      loaded = loadAlone(bundle.stem() + name.substring(name.lastIndexOf('.')), bytes);
    }
    if (loaded.files().isEmpty()) {
      return null;
    }
    Map<Language, Map<String, List<String>>> texts = new HashMap<>();
    for (Map.Entry<Language, EntryMap> layer :
        loaded.files().get(0).content().layers().entrySet()) {
      Map<String, List<String>> byKey = new HashMap<>();
      layer.getValue().entries().forEach((key, entry) -> byKey.put(key, sourcesOf(entry)));
      texts.put(layer.getKey(), byKey);
    }
    return texts;
  }

  static List<String> sourcesOf(Entry entry) {
    List<String> sources = new ArrayList<>(1);
    for (Template text : entry.texts()) {
      sources.add(text.source());
    }
    return sources;
  }

  private LoadResult loadAlone(String name, byte[] bytes) {
    Location one = () -> Lists.of(new Unwritten(name, name, () -> new ByteArrayInputStream(bytes)));
    return DictionaryLoader.read(
        Lists.of(new NamedLocation(name, bundle == null ? one : bundle.among(one))),
        defaultLanguage);
  }

  private List<Resource> list(Map<Path, byte[]> unwritten) throws IOException {
    List<Resource> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      files.addAll(new FolderLocation(folder).list());
    }
    files.removeIf(file -> unwritten.containsKey(folder.resolve(file.relativePath())));
    unwritten.forEach(
        (path, bytes) ->
            files.add(
                new Unwritten(
                    path.toString(),
                    folder.relativize(path).toString().replace(File.separatorChar, '/'),
                    () -> new ByteArrayInputStream(bytes))));
    return files;
  }

  private record Unwritten(String name, String relativePath, Supplier<InputStream> content)
      implements Resource {
    @Override
    public InputStream open() {
      return content.get();
    }

    @Override
    public @Nullable Path file() {
      return null;
    }
  }
}
