package org.jspi18n.tools.dictionary;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.Outline;
import org.jspi18n.internal.load.syntax.FileFormat;
import org.jspi18n.internal.load.syntax.SourceNode;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.text.Edits;
import org.jspi18n.tools.text.FileChange;

/** What is asked of one file, and the edits that do it. */
final class FileEdit {
  private static final String MARK = "\ufeff";

  private final String id;
  private final Path path;
  private final @Nullable Outline file;
  private final Siblings siblings;

  /** The texts of the entries that are to change; none for one that is to go. */
  private final Map<Language, Map<String, List<String>>> wanted = new LinkedHashMap<>();

  /** The outline is null if there is no such file yet. */
  FileEdit(String id, Path path, @Nullable Outline file, Siblings siblings) {
    this.id = id;
    this.path = path;
    this.file = file;
    this.siblings = siblings;
  }

  Path path() {
    return path;
  }

  void set(Language language, String term, List<String> texts) {
    Outline.Entry old = entriesIn(language).get(term);
    Map<String, List<String>> own =
        wanted.computeIfAbsent(language, absent -> new LinkedHashMap<>());
    own.put(term, texts);
    own.remove(term, old == null ? List.of() : old.texts());
  }

  private Map<String, Outline.Entry> entriesIn(Language language) {
    return file == null ? Map.of() : file.entries().getOrDefault(language, Map.of());
  }

  boolean changesAnything() {
    return wanted.values().stream().anyMatch(terms -> !terms.isEmpty());
  }

  /** What the file is to mean afterwards. */
  Meaning intended() {
    Outline example = example();
    Map<Meaning.Key, List<String>> entries =
        file == null ? new LinkedHashMap<>() : Meaning.of(file).entries();
    wanted.forEach(
        (language, terms) ->
            terms.forEach((term, texts) -> entries.put(new Meaning.Key(language, term), texts)));
    entries.values().removeIf(List::isEmpty);
    return new Meaning(id, example == null ? null : Meaning.of(example).traits(), entries);
  }

  private @Nullable Outline example() {
    return exampleFor(wanted.keySet().iterator().next());
  }

  /** The file whose layout and style to follow: this one, or a sibling while this one is empty. */
  @Nullable Outline exampleFor(Language language) {
    SourceNode root = file == null ? null : file.root();
    if (root != null && !root.children().isEmpty()) {
      return file;
    }
    return siblings
        .modelFor(path, language)
        .map(Siblings.Layer::file)
        .filter(sibling -> sibling.format() == FileFormat.of(path.toString()))
        .orElse(file);
  }

  /** Messages call the file by the given name. */
  FileChange change(String name) throws IOException {
    Outline example = example();
    FileFormat format = FileFormat.of(path.toString());
    if (format == null) {
      throw new IOException(name + " is neither JSON nor YAML nor a bundle's file");
    }
    String text = file == null ? "" : file.text();
    Charset charset = file == null ? StandardCharsets.UTF_8 : file.charset();
    String marks = file == null ? "" : marksBefore(text, charset, name);
    Style style = new Style(example, siblings.files(), charset, format);
    Member root = new Member(null, "", file == null ? null : file.root());
    Placement placement = new Placement(root, file, example, style);
    for (Map.Entry<Language, Map<String, List<String>>> layer : wanted.entrySet()) {
      Language language = layer.getKey();
      Set<String> order =
          siblings.modelFor(path, language).map(model -> model.entries().keySet()).orElse(Set.of());
      try {
        placement.place(language, entriesIn(language), layer.getValue(), order);
      } catch (IllegalArgumentException noPlace) {
        throw new IOException(name + ": " + noPlace.getMessage(), noPlace);
      }
    }
    Edits edits =
        new Splicer(text, marks.length(), SyntaxWriter.of(format, style), style).editsFor(root);
    return new FileChange(path, charset, marks + text, edits);
  }

  /**
   * The byte-order marks that the library's text lacks. With them it must give the file's bytes.
   */
  private String marksBefore(String text, Charset charset, String name) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    int missing = charset.canEncode() ? bytes.length - text.getBytes(charset).length : -1;
    String marks = missing <= 0 ? "" : MARK.repeat(missing / MARK.getBytes(charset).length);
    if (missing < 0 || !Arrays.equals((marks + text).getBytes(charset), bytes)) {
      throw new IOException(
          name
              + " is not all in one encoding, so an edit would change other bytes of it; save it as UTF-8");
    }
    return marks;
  }
}
