package org.jspi18n.tools.dictionary;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspi18n.internal.inspect.DictionaryFolder;
import org.jspi18n.internal.inspect.Outline;
import org.jspi18n.internal.load.syntax.Problem;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.text.FileChange;
import org.jspi18n.tools.text.Place;

/**
 * The one way to change a dictionary's files. It keeps every byte but those of the entries that it
 * is given, and writes those as the file writes its others. It hands out its changes only once the
 * library has loaded them, and has found just those entries changed.
 *
 * <p>A term here is a whole key. Each form of a plural is one, such as {@code items.few}.
 */
public final class DictionaryEditor {
  private final DictionaryFolder folder;
  private final DictionaryFolder.Contents contents;
  private final Function<Path, String> names;
  private final Map<Path, FileEdit> edits = new LinkedHashMap<>();

  /** Loads a folder's files. Messages call each by the name that the function gives it. */
  public DictionaryEditor(DictionaryFolder folder, Function<Path, String> names) {
    this.folder = folder;
    this.contents = folder.load(Map.of());
    this.names = names;
  }

  /**
   * A file as the library reads it. One that does not exist is read as an empty one of that name.
   *
   * @throws IOException naming the cause, if the library does not read it
   */
  public Outline outlineOf(Path file) throws IOException {
    DictionaryFolder.Contents loaded =
        Files.exists(file) ? contents : folder.load(Map.of(file, new byte[0]));
    Outline outline = loaded.files().get(file);
    if (outline == null) {
      throw new IOException(whyNotRead(file, loaded));
    }
    return outline;
  }

  private String whyNotRead(Path file, DictionaryFolder.Contents loaded) {
    return loaded.problems().stream()
        .filter(problem -> problem.file().equals(file.toString()))
        .findFirst()
        .map(problem -> new Place(names.apply(file), problem.line()) + ": " + problem.message())
        .orElse(
            names.apply(file)
                + ": no file of this name is read as a dictionary; name a .json, .yml or .properties file");
  }

  /**
   * Where a term of a dictionary belongs in a language: in the file that has it, else beside its
   * other languages. That may be a new file, named after its siblings.
   *
   * @throws IOException if no file of the folder is of that dictionary
   */
  public Path fileFor(String id, Language language, String term) throws IOException {
    List<Outline> files = filesOf(id);
    if (files.isEmpty()) {
      throw new IOException(names.apply(folder.path()) + " has no file of the dictionary " + id);
    }
    return new Siblings(folder.path(), files).fileFor(language, term);
  }

  private List<Outline> filesOf(String id) {
    return Outline.inHighestVersion(
        contents.files().values().stream()
            .filter(file -> file.id().equals(id) && file.isShownToAll())
            .toList());
  }

  /**
   * The file whose layout and markup a file's new entries get: itself, or a sibling while it is
   * empty.
   */
  public Outline exampleFor(String id, Path file, Language language) throws IOException {
    return Objects.requireNonNullElse(editOf(id, file).exampleFor(language), outlineOf(file));
  }

  /** What a file held for a term when it was loaded; nothing if it lacks the term or is new. */
  public List<String> textsOf(Path file, Language language, String term) {
    Outline outline = contents.files().get(file);
    Outline.Entry entry =
        outline == null ? null : outline.entries().getOrDefault(language, Map.of()).get(term);
    return entry == null ? List.of() : entry.texts();
  }

  /** Adds or replaces an entry of a dictionary. Several texts make a list. */
  public void put(String id, Path file, Language language, String term, List<String> texts)
      throws IOException {
    editOf(id, file).set(language, term, List.copyOf(texts));
  }

  /** Removes an entry, such as a form that a plural no longer has. */
  public void remove(String id, Path file, Language language, String term) throws IOException {
    editOf(id, file).set(language, term, List.of());
  }

  private FileEdit editOf(String id, Path file) throws IOException {
    FileEdit edit = edits.get(file);
    if (edit == null) {
      edit =
          new FileEdit(
              id,
              file,
              Files.exists(file) ? outlineOf(file) : null,
              new Siblings(folder.path(), filesOf(id)));
      edits.put(file, edit);
    }
    return edit;
  }

  /**
   * The changes to each file. Nothing is written.
   *
   * @throws IOException naming the file and the cause, if the library would read the result as
   *     anything but what was asked for
   */
  public List<FileChange> changes() throws IOException {
    List<FileChange> changes = new ArrayList<>();
    Map<Path, byte[]> unwritten = new HashMap<>();
    for (FileEdit edit : edits.values()) {
      if (edit.changesAnything()) {
        FileChange change = edit.change(names.apply(edit.path()));
        changes.add(change);
        unwritten.put(change.path(), change.after());
      }
    }
    if (!changes.isEmpty()) {
      verify(folder.load(unwritten), unwritten.keySet());
    }
    return changes;
  }

  /** A new file can change how its siblings are read, so all are compared. */
  private void verify(DictionaryFolder.Contents after, Set<Path> changed) throws IOException {
    Set<Path> paths = new TreeSet<>(changed);
    paths.addAll(contents.files().keySet());
    paths.addAll(after.files().keySet());
    String refusal =
        changed.stream().map(names).sorted().collect(Collectors.joining(", "))
            + " cannot be changed safely, since then ";
    for (Path path : paths) {
      Outline before = contents.files().get(path);
      Outline loaded = after.files().get(path);
      if (loaded == null) {
        throw new IOException(refusal + "this would not be read: " + whyNotRead(path, after));
      }
      Meaning intended =
          changed.contains(path)
              ? requireNonNull(edits.get(path)).intended()
              : before == null ? null : Meaning.of(before);
      String difference =
          intended == null ? "would be read too" : intended.differenceOf(Meaning.of(loaded));
      if (difference != null) {
        throw new IOException(refusal + names.apply(path) + " " + difference);
      }
    }
    if (duplicatesIn(after) > duplicatesIn(contents)) {
      throw new IOException(refusal + "the dictionary would have a term twice");
    }
  }

  private static long duplicatesIn(DictionaryFolder.Contents loaded) {
    return loaded.problems().stream()
        .filter(problem -> problem.kind() == Problem.Kind.DUPLICATE_TERM)
        .count();
  }
}
