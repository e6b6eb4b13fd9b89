package org.jspi18n.internal.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.dictionary.LoadedDictionary;
import org.jspi18n.internal.load.layout.ForeignSyntax;
import org.jspi18n.internal.load.layout.LayoutDetector;
import org.jspi18n.internal.load.layout.SharedStrings;
import org.jspi18n.internal.load.name.BundleNames;
import org.jspi18n.internal.load.name.Families;
import org.jspi18n.internal.load.name.FileName;
import org.jspi18n.internal.load.name.FileNames;
import org.jspi18n.internal.load.name.LanguageWords;
import org.jspi18n.internal.load.syntax.Decoder;
import org.jspi18n.internal.load.syntax.FileFormat;
import org.jspi18n.internal.load.syntax.FileLog;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.load.syntax.UnreadableFileException;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.location.BundleLocation;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.location.Resource;
import org.jspi18n.internal.support.Maps;
import org.jspi18n.internal.support.Sets;

/** Reads the files of one location, and goes on after one that is unreadable. */
final class LocationReader {
  private static final String UNTOLD =
      "it translates the files beside it, but its name holds no language tag such as pt-BR, so ";

  private final NamedLocation location;
  private final int index;
  private final boolean withSource;
  private final Consumer<Problem> problems;
  private final Families families;
  private final SharedStrings shared = new SharedStrings();
  private final List<DictionaryFile> files = new ArrayList<>();

  /** The files whose names end in a language that is also a word. */
  private final List<Map.Entry<FileName, Resource>> wordEndings = new ArrayList<>();

  private record Pending(Resource resource, FileName.Readings readings) {
    /** A doubtful file is compared with its siblings and its root, so it is read after them. */
    int turn() {
      return readings.doubtful().isEmpty() ? 0 : resource.relativePath().length();
    }
  }

  LocationReader(
      NamedLocation location,
      int index,
      @Nullable Language defaultLanguage,
      boolean withSource,
      Consumer<Problem> problems) {
    this.withSource = withSource;
    this.families = new Families(defaultLanguage);
    this.location = location;
    this.index = index;
    this.problems = problems;
  }

  /**
   * Its files, in the order of their paths.
   *
   * @throws IOException if the location is not there
   */
  List<DictionaryFile> read() throws IOException {
    List<Resource> resources = FileSelection.of(location, problems);
    Function<String, FileName.Readings> names = namesOf(resources);
    List<Pending> pending =
        resources.stream()
            .map(file -> new Pending(file, names.apply(file.relativePath())))
            .sorted(Comparator.comparingInt(Pending::turn))
            .collect(Collectors.toList());
    pending.forEach(each -> read(each.resource(), each.readings()));
    wordEndings.forEach(each -> announceIfAlone(each.getKey(), each.getValue()));
    if (files.isEmpty()
        && location.location() instanceof BundleLocation bundle
        && pending.stream().allMatch(each -> each.readings().otherwise() == null)) {
      throw bundle.missing();
    }
    files.sort(Comparator.comparing(file -> file.resource().relativePath()));
    return files;
  }

  private Function<String, FileName.Readings> namesOf(List<Resource> resources) {
    if (location.location() instanceof BundleLocation bundle) {
      return file -> BundleNames.readingsOf(bundle, file);
    }
    List<String> paths =
        resources.stream().map(Resource::relativePath).collect(Collectors.toList());
    return new FileNames(paths)::readingsOf;
  }

  private void read(Resource resource, FileName.Readings readings) {
    List<Problem> found = new ArrayList<>();
    FileLog log = new FileLog(resource.name(), found::add);
    // A file with a doubtful name may belong to another bundle, so its faults are reported only
    // once it proves to be ours.
    boolean ours = readings.otherwise() != null;
    try {
      ParsedFile file =
          ParsedFile.of(resource, location, readings.likelyLanguage(), withSource, log);
      FileName name = choose(file, readings);
      if (name != null) {
        ours = true;
        add(file, name, readings, log);
      } else if (readings.doubtful().stream().anyMatch(each -> translatesSource(file, each))) {
        new FileLog(resource.name(), problems).notRead(0, UNTOLD + "it is not read");
      }
    } catch (UnreadableFileException unreadable) {
      found.add(unreadable.in(resource.name()));
    } catch (IOException failure) {
      found.add(
          new UnreadableFileException(0, 0, "it cannot be opened: " + failure).in(resource.name()));
    }
    if (ours) {
      found.forEach(problems);
    }
  }

  private @Nullable FileName choose(ParsedFile file, FileName.Readings readings) {
    for (FileName name : readings.doubtful()) {
      Language language = name.language();
      // If there are no other translations, credentials-enc is more likely a copy of credentials
      // than a translation into the rare language enc.
      boolean plausible =
          language != null
              && (readings.otherwise() == null
                  || Cldr.isKnown(language)
                  || families.hasLanguages(name));
      if (plausible && translatesSource(file, name)) {
        return name;
      }
    }
    return readings.otherwise();
  }

  private boolean translatesSource(ParsedFile file, FileName name) {
    return families.size(name) > 0 && families.translatesSource(name, file.termsAs(name));
  }

  private void add(ParsedFile file, FileName name, FileName.Readings readings, FileLog log) {
    LayoutDetector layout = new LayoutDetector(log, shared);
    LoadedDictionary content = file.dictionary(name, layout);
    if (name.language() == null
        && content.languages().equals(Sets.of(Language.WORLD))
        && !file.isInMainForm(name)) {
      content = withoutLanguage(content, file.resource().relativePath(), readings, log);
    }
    boolean bundle = FileFormat.isBundle(file.resource().relativePath());
    if (!bundle) {
      ForeignSyntax.report(content, log);
    }
    if (content.isShownToAll()) {
      families.add(name, content);
    }
    boolean split = content.id().equals(name.id()) && name.stem().length() > name.id().length();
    if (!name.firm() && split && name.stem().startsWith(name.id())) {
      wordEndings.add(Maps.entry(name, file.resource()));
    }
    Decoder.Decoded decoded = withSource ? file.decoded() : null;
    DictionaryFile.Source source =
        decoded == null
            ? null
            : new DictionaryFile.Source(
                name, decoded, file.source(), layout.sourceMap(), layout.markup());
    files.add(new DictionaryFile(file.resource(), index, content, file.ending(), source));
  }

  private void announceIfAlone(FileName name, Resource file) {
    if (families.size(name) == 1) {
      new FileLog(file.name(), problems)
          .guess(
              0,
              "the end of its name is taken for the language "
                  + name.language()
                  + "; if it is a word, rename the file");
    }
  }

  /** Texts in {@code world} beat the default language, so a translation must not end up there. */
  private LoadedDictionary withoutLanguage(
      LoadedDictionary content, String path, FileName.Readings readings, FileLog log) {
    Map<String, Entry> texts = Objects.requireNonNull(content.layer(Language.WORLD)).entries();
    List<FileName> translated =
        readings.doubtful().stream().filter(families::hasLanguages).collect(Collectors.toList());
    boolean translatesAny =
        translated.stream().anyMatch(name -> families.translatesAny(name, texts));
    boolean foreign =
        translatesAny && LanguageWords.areIn(path) && !path.matches("(?is).*english.*");
    if (foreign || translated.stream().anyMatch(name -> families.translatesSource(name, texts))) {
      log.notRead(0, UNTOLD + "it is not shown to everyone");
      return content.shownOnlyByName();
    }
    if (translatesAny) {
      log.guess(0, UNTOLD + "it is taken for their original, and shown in every language");
    } else if (LanguageWords.areIn(path)) {
      log.guess(
          0,
          "its name seems to mean a language, but holds no tag such as en or shop_pt-BR, so it is shown in every language");
    }
    return content;
  }
}
