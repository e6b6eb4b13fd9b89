package org.jspi18n.tools.extract;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.commons.text.StringEscapeUtils;
import org.jspi18n.tools.text.Edits;

/** A bundle's file. New entries go at its end. */
final class PropertiesFile implements DictionaryFile {
  private final String text;
  private final Map<String, String> entries = new HashMap<>();

  PropertiesFile(String name, String text) throws IOException {
    this.text = text;
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text.replace("\ufeff", "")));
    } catch (IllegalArgumentException malformed) {
      throw new IOException(name + ": " + malformed.getMessage(), malformed);
    }
    properties.stringPropertyNames().forEach(key -> entries.put(key, properties.getProperty(key)));
  }

  @Override
  public Map<String, String> entries() {
    return entries;
  }

  @Override
  public boolean holdsHtml() {
    return true;
  }

  @Override
  public String id() {
    return "";
  }

  @Override
  public boolean namesLanguages() {
    return false;
  }

  @Override
  public void add(Map<String, String> added, Edits edits) {
    String lineEnd = DictionaryFile.lineEndOf(text);
    StringBuilder lines = new StringBuilder(text.isEmpty() || text.endsWith("\n") ? "" : lineEnd);
    // A backslash at the end would make the next line a part of the last entry.
    lines.append(text.stripTrailing().endsWith("\\") ? lineEnd : "");
    added.forEach((term, value) -> lines.append(term + "=" + escaped(value) + lineEnd));
    edits.insert(text.length(), lines.toString());
  }

  /** In ASCII, which every reader of bundles takes the same way. */
  private static String escaped(String value) {
    return StringEscapeUtils.escapeJava(value).replace("\\\"", "\"");
  }
}
