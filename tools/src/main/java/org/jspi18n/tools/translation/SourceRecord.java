package org.jspi18n.tools.translation;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.text.FileChange;
import org.jspi18n.tools.text.RowFile;
import org.jspi18n.tools.webapp.Webapp;

/**
 * Which source text each translation was made from. Changes stay in memory: see {@link #change}.
 */
public final class SourceRecord {
  /** Whose translation of what. */
  public record Key(String dictionary, Language language, String term) {
    /** The term is the source's, since a translation may stand under a variant of it. */
    public static Key of(Translation source, Translation translation) {
      Language language = translation.language();
      return new Key(
          source.dictionary().id(),
          language.equals(Language.WORLD)
              ? Objects.requireNonNullElse(translation.dictionary().rootLanguage(), language)
              : language,
          source.term());
    }
  }

  /** Who made a translation. */
  public enum Author {
    PERSON,
    /** It is a draft. */
    MACHINE
  }

  private record Row(String fingerprint, Wording madeFrom, Author author) {}

  private static final String FILE_NAME = "i18n-record.txt";
  private static final String DRAFT = "draft";
  private static final RowFile.Layout LAYOUT =
      new RowFile.Layout(
          "record",
          1,
          "Dictionary, language, term, the translation's fingerprint, and the source text that it was made from.");

  private final Path path;
  private final RowFile file;

  /** A key has several rows after a merge that kept both sides. */
  private final Map<Key, List<Row>> rows = new HashMap<>();

  private boolean changed;

  private SourceRecord(Path path) throws IOException {
    this.path = path;
    this.file = new RowFile(path, LAYOUT);
    Map<Object, Object> shared = new HashMap<>();
    file.read(row -> add(row, shared));
  }

  /**
   * Reads a webapp's record, which is empty if there is none.
   *
   * @throws IOException naming the file and line, if it is damaged or of a newer format
   */
  public static SourceRecord of(Webapp webapp) throws IOException {
    Path folder = webapp.project().webapp().toAbsolutePath().normalize();
    Path inside = folder.resolve("WEB-INF").resolve(FILE_NAME);
    // Beside the webapp it stays out of the WAR, but only this layout says that the folder is ours.
    boolean beside = folder.endsWith(Path.of("src", "main", "webapp")) && !Files.exists(inside);
    return new SourceRecord(beside ? folder.resolveSibling(FILE_NAME) : inside);
  }

  /** Every language repeats the terms and the sources, which are kept once. */
  private boolean add(JsonNode row, Map<Object, Object> shared) {
    Language language = Language.parse(row.path(1).asText());
    Wording source = wordingOf(row.path(4));
    boolean draft = row.size() == 6 && row.get(5).asText().equals(DRAFT);
    if (!RowFile.startsWithStrings(row, 4)
        || language == null
        || source == null
        || (row.size() != 5 && !draft)) {
      return false;
    }
    Key key =
        new Key(
            (String) shared.computeIfAbsent(row.get(0).asText(), first -> first),
            (Language) shared.computeIfAbsent(language, first -> first),
            (String) shared.computeIfAbsent(row.get(2).asText(), first -> first));
    Row read =
        new Row(
            row.get(3).asText(),
            (Wording) shared.computeIfAbsent(source, first -> first),
            draft ? Author.MACHINE : Author.PERSON);
    rows.merge(
        key,
        List.of(read),
        (some, more) -> Stream.concat(some.stream(), more.stream()).distinct().toList());
    return true;
  }

  /** Null if the value is no text, list of texts, or object of those. */
  private static @Nullable Wording wordingOf(JsonNode value) {
    Map<String, List<String>> forms = new LinkedHashMap<>(2);
    for (Map.Entry<String, JsonNode> form :
        value.isObject() ? value.properties() : Set.of(Map.entry("", value))) {
      JsonNode texts = form.getValue();
      List<JsonNode> each = texts.isArray() ? texts.valueStream().toList() : List.of(texts);
      if (!each.stream().allMatch(JsonNode::isTextual)) {
        return null;
      }
      forms.put(form.getKey(), each.stream().map(JsonNode::asText).toList());
    }
    return new Wording(forms);
  }

  private static Object valueOf(Wording wording) {
    Map<String, Object> forms = new TreeMap<>();
    wording
        .forms()
        .forEach((form, texts) -> forms.put(form, texts.size() == 1 ? texts.get(0) : texts));
    return forms.size() == 1 ? forms.getOrDefault("", forms) : forms;
  }

  /** Where it is, or would be. */
  public Path path() {
    return path;
  }

  public Set<Key> keys() {
    return Set.copyOf(rows.keySet());
  }

  public Standing standingOf(Translation source, Translation translation) {
    Key key = Key.of(source, translation);
    return rows.containsKey(key)
        ? standingOf(key, Wording.of(translation), Wording.of(source))
        : Standing.NOT_RECORDED;
  }

  /** How a translation with these texts stands, where today's source has those. */
  public Standing standingOf(Key key, Wording translation, Wording source) {
    String fingerprint = translation.fingerprint();
    return rows.getOrDefault(key, List.of()).stream()
        .filter(row -> row.fingerprint().equals(fingerprint))
        .map(row -> Standing.of(row.madeFrom(), source, row.author() == Author.MACHINE))
        .min(Comparator.comparing(Standing::state).thenComparing(Standing::isDraft))
        .orElse(Standing.NOT_RECORDED);
  }

  /**
   * Records what a translation was made from.
   *
   * @param translation all of its forms, as the library will read them once they are written
   */
  public void put(Key key, Wording translation, Wording madeFrom, Author author) {
    List<Row> row = List.of(new Row(translation.fingerprint(), madeFrom, author));
    changed |= !row.equals(rows.put(key, row));
  }

  /** Those of the translations that it has under a key. */
  public List<String> fingerprintsOf(Key key) {
    return rows.getOrDefault(key, List.of()).stream().map(Row::fingerprint).distinct().toList();
  }

  /** Keeps what it knows of a translation whose term or dictionary was renamed. */
  public void move(Key from, Key to) {
    List<Row> moved = rows.remove(from);
    if (moved != null) {
      rows.put(to, moved);
      changed = true;
    }
  }

  /** Of the rows that a merge has left for a translation, keeps the one that counts. */
  public void settle(Key key, Wording translation, Wording source) {
    Standing standing = standingOf(key, translation, source);
    Wording madeFrom = standing.madeFrom();
    if (madeFrom != null) {
      put(key, translation, madeFrom, standing.isDraft() ? Author.MACHINE : Author.PERSON);
    }
  }

  public void remove(Key key) {
    changed |= rows.remove(key) != null;
  }

  /**
   * The change from the file as it was read; none if nothing differs. Once it is written, read the
   * record again before changing more.
   */
  public Optional<FileChange> change() {
    if (!changed) {
      return Optional.empty();
    }
    List<List<Object>> lines = new ArrayList<>();
    rows.forEach((key, own) -> own.forEach(row -> lines.add(lineOf(key, row))));
    return file.changeTo(lines);
  }

  private static List<Object> lineOf(Key key, Row row) {
    List<Object> line = new ArrayList<>(List.of(key.dictionary(), key.language().tag()));
    line.addAll(List.of(key.term(), row.fingerprint(), valueOf(row.madeFrom())));
    if (row.author() == Author.MACHINE) {
      line.add(DRAFT);
    }
    return line;
  }
}
