package org.jspi18n.tools.track;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.DictionaryFolder;
import org.jspi18n.internal.load.syntax.FileFormat;
import org.jspi18n.internal.locale.Language;

/** One language's texts in a dictionary file, as they were at each commit and under each name. */
final class FileHistory {
  /**
   * The file as one commit left it.
   *
   * @param order lower than that of the revisions before it
   * @param parents the revisions that it was made from
   */
  record Revision(int order, String commit, String path, List<Revision> parents) {
    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return order;
    }
  }

  private static final int MOST_KEPT = 4;

  /** Of the files that a new one may have come from, so many are read. */
  private static final int MOST_CANDIDATES = 12;

  private final Git git;
  private final DictionaryFolder folder;
  private final Path file;
  private final @Nullable Language language;
  private final Map<List<String>, Revision> revisions = new HashMap<>();

  /** The names that it has had, the newest first. */
  private final Set<String> paths = new LinkedHashSet<>();

  private final Map<String, Optional<Map<String, List<String>>>> lastRead = new LinkedHashMap<>();
  private final @Nullable Revision newest;

  /**
   * Lists a file's revisions.
   *
   * @param path the file's, in the repository
   * @param language null if the file holds only one
   */
  FileHistory(Git git, String path, DictionaryFolder folder, Path file, @Nullable Language language)
      throws IOException {
    this.git = git;
    this.folder = folder;
    this.file = file;
    this.language = language;
    String committed =
        git.read(git.head(), path) != null
            ? path
            : formerName(path, textsOnDisk(), git.head(), null);
    this.newest = committed == null ? null : list(git.head(), committed);
  }

  boolean sharesRepositoryWith(FileHistory other) {
    return git.equals(other.git);
  }

  /** Null if the file was never committed. */
  @Nullable Revision newest() {
    return newest;
  }

  @Nullable Map<String, List<String>> textsOnDisk() throws IOException {
    return parse(file.toString(), Files.readAllBytes(file));
  }

  /** By key; null if the file was deleted or malformed then. */
  @Nullable Map<String, List<String>> textsOf(Revision revision) throws IOException {
    return read(revision.commit(), revision.path());
  }

  /** Its texts at any commit, under the name that it had then; null if it cannot be read there. */
  @Nullable Map<String, List<String>> textsAt(String commit) throws IOException {
    for (String path : paths) {
      Git.Blob blob = git.read(commit, path);
      if (blob != null) {
        return textsOf(blob, path);
      }
    }
    return null;
  }

  private @Nullable Revision list(String commit, String path) throws IOException {
    paths.add(path);
    Map<String, List<String>> log = git.log(commit, path);
    List<Revision> added = new ArrayList<>();
    for (String each : log.keySet()) {
      Revision revision = new Revision(revisions.size(), each, path, new ArrayList<>(1));
      if (revisions.putIfAbsent(List.of(each, path), revision) == null) {
        added.add(revision);
      }
    }
    for (Revision revision : added) {
      for (String parent : log.getOrDefault(revision.commit(), List.of())) {
        Stream.ofNullable(revisions.get(List.of(parent, path))).forEach(revision.parents()::add);
      }
      if (revision.parents().isEmpty() || wasAbsentBefore(revision)) {
        addFormerFile(revision);
      }
    }
    return log.isEmpty() ? null : revisions.get(List.of(log.keySet().iterator().next(), path));
  }

  /** As when a file is moved away and later back. */
  private boolean wasAbsentBefore(Revision revision) throws IOException {
    return revision.parents().size() == 1
        && git.read(revision.parents().get(0).commit(), revision.path()) == null;
  }

  private void addFormerFile(Revision first) throws IOException {
    for (String parent : git.parentsOf(first.commit())) {
      String former = formerName(first.path(), textsOf(first), parent, first.commit());
      Revision last = former == null ? null : list(parent, former);
      if (last != null) {
        first.parents().add(0, last);
        return;
      }
    }
  }

  /**
   * The file that a new one was renamed, copied, converted or split from. Git's own guess compares
   * bytes, and so loses a file whose encoding or format changed with its name.
   *
   * @param commit the one that added the file; null for the work tree
   */
  private @Nullable String formerName(
      String path,
      @Nullable Map<String, List<String>> texts,
      String parent,
      @Nullable String commit)
      throws IOException {
    if (texts == null) {
      return null;
    }
    String name = nameOf(path);
    List<String> changed = git.changedSince(parent, commit);
    List<String> namesakes = changed.stream().filter(each -> nameOf(each).equals(name)).toList();
    String former = mostAlike(namesakes, path, texts, parent);
    if (former == null) {
      namesakes = git.filesAt(parent).stream().filter(each -> nameOf(each).equals(name)).toList();
      former = mostAlike(namesakes, path, texts, parent);
    }
    return former != null ? former : mostAlike(changed, path, texts, parent);
  }

  /** Null unless one shares half of its own texts, or half of these. */
  private @Nullable String mostAlike(
      List<String> candidates, String path, Map<String, List<String>> texts, String commit)
      throws IOException {
    Map<String, Integer> distances = new HashMap<>();
    for (String candidate : candidates) {
      if (FileFormat.of(candidate) != null) {
        distances.put(candidate, distance(nameOf(candidate), nameOf(path)));
      }
    }
    List<String> likeliest =
        distances.keySet().stream()
            .sorted(
                Comparator.<String, Integer>comparing(distances::get)
                    .thenComparing(candidate -> distance(candidate, path))
                    .thenComparing(Comparator.naturalOrder()))
            .limit(MOST_CANDIDATES)
            .toList();
    String best = null;
    int most = 0;
    for (String candidate : likeliest) {
      Map<String, List<String>> other =
          Objects.requireNonNullElse(read(commit, candidate), Map.of());
      Set<Map.Entry<String, List<String>>> shared = new HashSet<>(other.entrySet());
      shared.retainAll(texts.entrySet());
      if (shared.size() > most && shared.size() * 2 >= Math.min(texts.size(), other.size())) {
        best = candidate;
        most = shared.size();
      }
    }
    return best;
  }

  private static int distance(String one, String other) {
    return LevenshteinDistance.getDefaultInstance().apply(one, other);
  }

  private static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private @Nullable Map<String, List<String>> read(String commit, String path) throws IOException {
    Git.Blob blob = git.read(commit, path);
    return blob == null ? null : textsOf(blob, path);
  }

  private @Nullable Map<String, List<String>> textsOf(Git.Blob blob, String path) {
    Optional<Map<String, List<String>>> texts =
        Objects.requireNonNullElseGet(
            lastRead.remove(blob.id()), () -> Optional.ofNullable(parse(path, blob.bytes())));
    lastRead.put(blob.id(), texts);
    if (lastRead.size() > MOST_KEPT) {
      lastRead.remove(lastRead.keySet().iterator().next());
    }
    return texts.orElse(null);
  }

  /** Under today's name, which tells its language, and the extension that it had then. */
  private @Nullable Map<String, List<String>> parse(String path, byte[] bytes) {
    String name =
        StringUtils.substringBeforeLast(String.valueOf(file.getFileName()), ".")
            + path.substring(path.lastIndexOf('.'));
    Map<Language, Map<String, List<String>>> byLanguage =
        folder.readAlone(file.resolveSibling(name), bytes);
    if (byLanguage == null) {
      return null;
    }
    return language == null && byLanguage.size() == 1
        ? byLanguage.values().iterator().next()
        : byLanguage.getOrDefault(Objects.requireNonNullElse(language, Language.WORLD), Map.of());
  }

  /** Frees the texts that it keeps for the next question. */
  void forgetTexts() {
    lastRead.clear();
  }
}
