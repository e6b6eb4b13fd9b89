package org.jspi18n.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspi18n.Catalog;
import org.jspi18n.Translator;
import org.jspi18n.internal.location.FolderLocation;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.resolve.Engine;
import org.jspi18n.internal.resolve.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with a folder of dictionary files and an ear on the log. */
public abstract class FolderTest {
  @TempDir protected Path folder;
  protected Log log;

  @BeforeEach
  void listen() {
    log = new Log();
  }

  @AfterEach
  void stopListening() {
    log.close();
  }

  protected Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  protected Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  protected Catalog catalog() {
    return Catalog.builder().folder(folder).build();
  }

  protected Translator in(String lang) {
    return catalog().translator(lang);
  }

  /** An engine over the folder, with settings as names and values. */
  protected Engine engine(String... settings) {
    Map<String, Object> byName = Texts.values((Object[]) settings);
    return new Engine(
        Settings.parse(name -> (String) byName.get(name)),
        List.of(new NamedLocation("folder", new FolderLocation(folder))));
  }
}
