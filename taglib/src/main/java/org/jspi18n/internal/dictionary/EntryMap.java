package org.jspi18n.internal.dictionary;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Maps;

/** The entries of one language, under dotted keys. Filled by a reader, and then only read. */
public final class EntryMap implements EntrySource {
  private static final int MAX_LEVELS = 64;

  /** Keys with dots of their own: 2..4, =1.5, and 1.5 at the end. */
  private static final Pattern NUMERIC_KEY =
      Pattern.compile(
          "(?:-?\\d++(?:\\.\\d++)?\\.\\.(?:-?\\d++(?:\\.\\d++)?)?|=-?\\d++\\.\\d++)(?=\\.|$)|-?\\d++\\.\\d++$");

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** The keys below each section. Built at first use, as most languages of a site are rare. */
  private volatile @Nullable Map<String, Set<String>> sections;

  /** Adds an entry, and returns the one that it replaces. */
  public @Nullable Entry put(String term, Entry entry) {
    return entries.put(term, entry);
  }

  public void remove(String term) {
    entries.remove(term);
  }

  public Map<String, Entry> entries() {
    return Collections.unmodifiableMap(entries);
  }

  @Override
  public Set<String> terms() {
    return entries().keySet();
  }

  @Override
  public @Nullable EntryTree find(String term) {
    Entry entry = entries.get(term);
    Set<String> keys = sections().get(term);
    if (keys == null) {
      return entry == null ? null : new EntryTree(entry, Maps.of());
    }
    Map<String, EntryTree> children = new LinkedHashMap<>();
    for (String key : keys) {
      EntryTree child = find(term + "." + key);
      if (child != null) {
        children.put(key, child);
      }
    }
    return entry == null && children.isEmpty() ? null : new EntryTree(entry, children);
  }

  private Map<String, Set<String>> sections() {
    Map<String, Set<String>> index = sections;
    if (index == null) {
      index = new HashMap<>();
      for (String term : entries.keySet()) {
        addSections(term, index);
      }
      sections = index;
    }
    return index;
  }

  private static void addSections(String term, Map<String, Set<String>> index) {
    int dot = term.indexOf('.');
    for (int level = 0; dot > 0 && level < MAX_LEVELS; level++, dot = term.indexOf('.', dot + 1)) {
      String key = keyAt(term, dot + 1);
      // A full stop, or the dot of "Version 2.0 is out", starts no section.
      boolean inSentence = key.indexOf(' ') >= 0 && term.lastIndexOf(' ', dot) >= 0;
      if (!key.isEmpty() && !Character.isWhitespace(key.charAt(0)) && !inSentence) {
        index.computeIfAbsent(term.substring(0, dot), section -> new LinkedHashSet<>(4)).add(key);
      }
    }
  }

  private static String keyAt(String term, int start) {
    if (start < term.length() && !Character.isLetter(term.charAt(start))) {
      Matcher numeric = NUMERIC_KEY.matcher(term).region(start, term.length());
      if (numeric.lookingAt()) {
        return numeric.group();
      }
    }
    int end = term.indexOf('.', start);
    return term.substring(start, end < 0 ? term.length() : end);
  }
}
