package org.jspi18n.tools.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.inspect.DictionaryFolder;
import org.jspi18n.internal.inspect.Text;
import org.jspi18n.tools.dictionary.DictionaryEditor;
import org.jspi18n.tools.exchange.unit.Catalog;
import org.jspi18n.tools.exchange.unit.RefusedException;
import org.jspi18n.tools.exchange.unit.Unit;
import org.jspi18n.tools.rewrite.Rewrite;
import org.jspi18n.tools.translation.SourceRecord;
import org.jspi18n.tools.translation.Translation;
import org.jspi18n.tools.translation.Wording;

/** Puts checked translations into their dictionaries, and records what each was made from. */
public final class TranslationStore {
  private final Catalog catalog;
  private final SourceRecord record;
  private final Map<List<Object>, Path> files = new HashMap<>();
  private final Map<DictionaryFolder, DictionaryEditor> editors = new LinkedHashMap<>();

  /** Starts from the files as they are now. It serves for one write. */
  public TranslationStore(Catalog catalog) throws IOException {
    this.catalog = catalog;
    this.record = SourceRecord.of(catalog.webapp());
  }

  /** Why a unit's translation could not be written; null if it could. */
  public static @Nullable String obstacleTo(Unit unit, Catalog catalog) {
    return catalog.folderOf(unit.neighbour()) != null
        ? null
        : "its dictionary is in a jar or a class; name its source folder with --classpath";
  }

  /**
   * Adds a translation, or replaces one.
   *
   * @throws RefusedException if it has no file to go to, or the file has changed since it was read
   */
  public void put(Unit.Checked checked, Wording madeFrom, SourceRecord.Author author)
      throws IOException, RefusedException {
    Unit unit = checked.unit();
    Translation source = unit.item().source();
    Translation old = unit.ownTranslation();
    DictionaryFolder folder = catalog.folderOf(unit.neighbour());
    if (folder == null) {
      throw new RefusedException("cannot be written, since " + obstacleTo(unit, catalog));
    }
    DictionaryEditor editor =
        editors.computeIfAbsent(
            folder, absent -> new DictionaryEditor(folder, catalog.webapp()::nameOf));
    String id = source.dictionary().id();
    Text neighbour = unit.neighbour().first();
    // Terms that stand in one file have their translations in one file too.
    List<Object> route = List.of(neighbour.file(), neighbour.language(), unit.language());
    Path file = files.get(route);
    if (file == null) {
      file = editor.fileFor(id, unit.language(), neighbour.term());
      files.put(route, file);
    }
    Map<String, List<String>> known = new LinkedHashMap<>();
    for (Text text :
        old != null && old.term().equals(source.term()) ? old.texts() : List.<Text>of()) {
      known.computeIfAbsent(text.term(), absent -> new ArrayList<>()).add(text.source());
    }
    for (String key : checked.entries().keySet()) {
      List<String> now = editor.textsOf(file, unit.language(), key);
      if (!String.join("", now).isEmpty() && !now.equals(known.get(key))) {
        throw new RefusedException(
            "would replace another text, " + key + " in " + catalog.webapp().nameOf(file));
      }
    }
    for (String key : known.keySet()) {
      if (!checked.entries().containsKey(key)) {
        editor.remove(id, file, unit.language(), key);
      }
    }
    for (Map.Entry<String, List<String>> entry : checked.entries().entrySet()) {
      editor.put(id, file, unit.language(), entry.getKey(), entry.getValue());
    }
    record.put(
        new SourceRecord.Key(id, unit.language(), source.term()),
        checked.wording(),
        madeFrom,
        author);
  }

  /** Records a translation that stays as it is as a person's, made from today's source. */
  void confirm(Translation source, Translation translation) {
    record.put(
        SourceRecord.Key.of(source, translation),
        Wording.of(translation),
        Wording.of(source),
        SourceRecord.Author.PERSON);
  }

  /**
   * The changes. The record is written first, so that no draft is ever taken for a person's work.
   */
  public Rewrite rewrite() throws IOException {
    Rewrite rewrite = new Rewrite(catalog.webapp());
    record.change().ifPresent(rewrite::addUnshown);
    for (DictionaryEditor editor : editors.values()) {
      editor.changes().forEach(rewrite::add);
    }
    return rewrite;
  }
}
