package org.jspi18n.tools.dictionary;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspi18n.internal.inspect.DictionaryFolder;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.tools.text.FileChange;
import org.jspi18n.tools.text.Folders;
import org.junit.jupiter.api.io.TempDir;

/** Edits the files that a test writes to a location. */
abstract class EditorFolderTest {
  @TempDir Path folder;

  static Language language(String tag) {
    return Language.require("test", tag);
  }

  Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes);
  }

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  DictionaryEditor open() {
    return new DictionaryEditor(
        DictionaryFolder.ofLocation(folder, null), path -> Folders.relative(folder, path));
  }

  /** Sets a term of {@code shop} in the file that the editor chooses. No texts remove it. */
  static void set(DictionaryEditor editor, String tag, String term, List<String> texts)
      throws IOException {
    Path file = editor.fileFor("shop", language(tag), term);
    if (texts.isEmpty()) {
      editor.remove("shop", file, language(tag), term);
    } else {
      editor.put("shop", file, language(tag), term, texts);
    }
  }

  void save(DictionaryEditor editor) throws IOException {
    for (FileChange change : editor.changes()) {
      write(Folders.relative(folder, change.path()), change.after());
    }
  }
}
