package org.jspi18n.internal.dictionary;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Maps;
import org.jspi18n.internal.template.Syntax;
import org.jspi18n.internal.template.Template;

/** The entries of one language, under dotted keys. */
public final class EntryMap implements EntrySource {
  private static final int MAX_LEVELS = 64;

  /** Keys with dots of their own: 2..4, =1.5, and 1.5 at the end. */
  private static final Pattern NUMERIC_KEY =
      Pattern.compile(
          "(?:-?\\d++(?:\\.\\d++)?\\.\\.(?:-?\\d++(?:\\.\\d++)?)?|=-?\\d++\\.\\d++)(?=\\.|$)|-?\\d++\\.\\d++$");

  private final PrefixMap<Entry> entries;

  public EntryMap(Map<String, Entry> entries) {
    this.entries = new PrefixMap<>(entries);
  }

  /** Unmodifiable, and in the file's order. */
  public Map<String, Entry> entries() {
    return entries;
  }

  @Override
  public Set<String> terms() {
    return entries.keySet();
  }

  @Override
  public List<String> termsStartingWith(String prefix) {
    return entries.keysStartingWith(prefix);
  }

  @Override
  public @Nullable EntryTree find(String term) {
    return find(term, 0);
  }

  private @Nullable EntryTree find(String term, int level) {
    Entry entry = entries.get(term);
    List<String> below = entries.keysStartingWith(term + ".");
    Map<String, EntryTree> children =
        below.isEmpty() || term.isEmpty() || level == MAX_LEVELS
            ? Maps.of()
            : children(term, below, level);
    Map<String, Template> suffixed = level == 0 ? suffixed(term + "_") : Maps.of();
    boolean absent = entry == null && children.isEmpty() && suffixed.isEmpty();
    return absent ? null : new EntryTree(entry, children, suffixed);
  }

  /** A bundle has none: i18next reads no bundles, and old ones are full of underscores. */
  private Map<String, Template> suffixed(String prefix) {
    List<String> terms = entries.keysStartingWith(prefix);
    Map<String, Template> texts = terms.isEmpty() ? Maps.of() : new HashMap<>();
    for (String term : terms) {
      if (entries.get(term) instanceof Entry.Single single
          && single.origin().syntax() == Syntax.DICTIONARY) {
        texts.put(term.substring(prefix.length()), single.text());
      }
    }
    return texts;
  }

  private Map<String, EntryTree> children(String section, List<String> below, int level) {
    Set<String> keys = new LinkedHashSet<>();
    below.forEach(term -> keys.add(keyAt(term, section.length() + 1)));
    Map<String, EntryTree> children = new LinkedHashMap<>();
    for (String key : keys) {
      // A full stop, or the dot of "Version 2.0 is out", starts no section.
      boolean inSentence =
          key.isEmpty()
              || Character.isWhitespace(key.charAt(0))
              || (key.contains(" ") && section.contains(" "));
      EntryTree child = inSentence ? null : find(section + "." + key, level + 1);
      if (child != null) {
        children.put(key, child);
      }
    }
    return children;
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
