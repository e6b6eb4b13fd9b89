package org.jspi18n.internal.load.layout;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.Entry;
import org.jspi18n.internal.load.syntax.SourceNode;
import org.jspi18n.internal.load.syntax.Tree;
import org.jspi18n.internal.locale.Language;

/** What a file's {@link SourceNode}s mean. It is empty unless the reader was asked for those. */
public final class SourceMap {
  /** Where a file names its languages. */
  public enum Layout {
    /** Nowhere, or in one key above all of its terms. */
    ONE_LANGUAGE,
    LANGUAGE_FIRST,
    TERM_FIRST
  }

  private final IdentityHashMap<Entry, SourceNode> entries = new IdentityHashMap<>(0);
  private final Map<SourceNode, Language> languages = new LinkedHashMap<>(0);
  private Layout layout = Layout.ONE_LANGUAGE;
  private @Nullable SourceNode body;

  /** The body is the field that holds the languages and terms; null if the file's top does. */
  void setLayout(Layout found, Tree.@Nullable Field inField) {
    layout = found;
    body = inField == null ? null : inField.source();
  }

  void addEntry(Entry entry, SourceNode source) {
    entries.put(entry, source);
  }

  void addLanguage(Tree.Field key, @Nullable Language language) {
    if (key.source() != null && language != null) {
      languages.put(key.source(), language);
    }
  }

  public Layout layout() {
    return layout;
  }

  /** The object that holds the languages and terms; null if the file's top does. */
  public @Nullable SourceNode body() {
    return body;
  }

  /** The nodes whose keys are languages, in the file's order. */
  public Map<SourceNode, Language> languages() {
    return languages;
  }

  /** Null for an entry that only an alias or a merge of YAML brings to its place. */
  public @Nullable SourceNode nodeOf(Entry entry) {
    return entries.get(entry);
  }
}
