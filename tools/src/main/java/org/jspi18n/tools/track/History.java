package org.jspi18n.tools.track;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspi18n.internal.inspect.DictionaryFolder;
import org.jspi18n.internal.inspect.Inspector;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.text.Folders;
import org.jspi18n.tools.text.Progress;
import org.jspi18n.tools.track.FileHistory.Revision;
import org.jspi18n.tools.translation.SourceRecord;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Wording;

/**
 * Learns from git which source text a translation was made from: the one at the commit that gave
 * the translation its present value. Blame would stop at any commit that only respelt its line.
 */
final class History implements Closeable {
  /** One language of a file, by the library's name for that. */
  private record Layer(String file, Language language) {
    static Layer of(Translation translation) {
      return new Layer(translation.first().file(), translation.language());
    }
  }

  private final Map<String, Inspector.File> files = new HashMap<>();
  private final Map<Path, Git> repositories = new HashMap<>();
  private final Map<Layer, FileHistory> histories = new HashMap<>();
  private final Map<String, Integer> unknown = new TreeMap<>();

  History(Inspector inspector) {
    inspector.files().forEach(file -> files.put(file.resource().name(), file));
  }

  /** The source text of each. One that history does not tell of, or that is newer, is left out. */
  Map<SourceRecord.Key, Wording> sourcesOf(List<Tracked> translations, Progress progress)
      throws IOException {
    Map<Layer, List<Tracked>> byLayer =
        translations.stream()
            .collect(
                Collectors.groupingBy(
                    each -> Layer.of(each.translation()), LinkedHashMap::new, Collectors.toList()));
    Map<SourceRecord.Key, Wording> sources = new HashMap<>();
    for (List<Tracked> inFile : progress.over("Reading git's history", byLayer.values())) {
      for (Lineage lineage : traceFile(inFile)) {
        Wording madeFrom = lineage.madeFrom();
        if (madeFrom != null) {
          sources.put(lineage.tracked().key(), madeFrom);
        }
      }
      histories.values().forEach(FileHistory::forgetTexts);
    }
    return sources;
  }

  /** How many translations had no history to read, by the reason. */
  Map<String, Integer> unknown() {
    return unknown;
  }

  private List<Lineage> traceFile(List<Tracked> inFile) throws IOException {
    Layer layer = Layer.of(inFile.get(0).translation());
    Map<Layer, List<Tracked>> bySource =
        inFile.stream().collect(Collectors.groupingBy(each -> Layer.of(each.source())));
    List<Lineage> lineages = new ArrayList<>();
    for (Map.Entry<Layer, List<Tracked>> group : bySource.entrySet()) {
      try {
        FileHistory sourceFile = historyOf(group.getKey());
        if (!historyOf(layer).sharesRepositoryWith(sourceFile)) {
          throw new Git.NoHistoryException("their source texts are in another repository");
        }
        group.getValue().forEach(each -> lineages.add(new Lineage(each, sourceFile)));
      } catch (Git.NoHistoryException none) {
        unknown.merge(String.valueOf(none.getMessage()), group.getValue().size(), Integer::sum);
      }
    }
    FileHistory file = histories.get(layer);
    Revision newest = file == null ? null : file.newest();
    if (file != null && newest != null) {
      new Walk(file).run(newest, lineages);
    }
    return lineages;
  }

  private FileHistory historyOf(Layer layer) throws IOException, Git.NoHistoryException {
    FileHistory history = histories.get(layer);
    if (history == null) {
      history = list(layer);
      histories.put(layer, history);
    }
    if (history.newest() == null) {
      throw new Git.NoHistoryException("their files are not committed");
    }
    return history;
  }

  private FileHistory list(Layer layer) throws IOException, Git.NoHistoryException {
    Inspector.File file = Objects.requireNonNull(files.get(layer.file()));
    DictionaryFolder folder = file.folder();
    Path path = file.resource().file();
    if (folder == null || path == null || path.toString().endsWith(".class")) {
      throw new Git.NoHistoryException("they or their source texts are in a jar or a class");
    }
    Path root = Folders.repositoryAround(path.toRealPath());
    if (root == null) {
      throw new Git.NoHistoryException("their files are in no git repository");
    }
    return new FileHistory(
        open(root),
        Folders.relative(root, path.toRealPath()),
        folder,
        path.toAbsolutePath().normalize(),
        file.languages().size() > 1 ? layer.language() : null);
  }

  private Git open(Path root) throws IOException, Git.NoHistoryException {
    Git git = repositories.get(root);
    if (git == null) {
      git = new Git(root);
      repositories.put(root, git);
    }
    return git;
  }

  @Override
  public void close() {
    repositories.values().forEach(Git::close);
  }
}
