package org.jspi18n.tools.extract;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import org.jspi18n.tools.text.Edits;

/** The file that new texts are added to. Nothing that is in it changes. */
interface DictionaryFile {
  /**
   * Reads a file, which need not exist yet.
   *
   * @throws IOException if it cannot be added to, naming it and the cause
   */
  static DictionaryFile of(String name, String text, Charset charset, String lang)
      throws IOException {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.endsWith(".json")) {
      return new JsonFile(name, text, charset, lang);
    }
    if (lower.endsWith(".properties")) {
      return new PropertiesFile(name, text);
    }
    throw new IOException(name + ": texts can be added only to a .json or a .properties file");
  }

  /** Its texts in the source language, by term. */
  Map<String, String> entries();

  boolean holdsHtml();

  /** The id that it gives its dictionary; empty if its name does. */
  String id();

  /** Whether it says which language its texts are in, so that its name need not. */
  boolean namesLanguages();

  void add(Map<String, String> entries, Edits edits) throws IOException;

  /** The line end of a text; that of Unix if it has none. */
  static String lineEndOf(String text) {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }
}
