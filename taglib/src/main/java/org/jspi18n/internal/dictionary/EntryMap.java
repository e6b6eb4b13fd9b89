package org.jspi18n.internal.dictionary;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.support.Maps;
import org.jspi18n.internal.template.Syntax;
import org.jspi18n.internal.template.Template;

/** The entries of one language, under dotted keys. */
public final class EntryMap implements EntrySource {
  private static final int MAX_LEVELS = 64;

  /**
   * Up to so many terms below a term are read along with it, which is enough for any plural. More
   * are read only when asked for, since a visitor may name a huge section as a term.
   */
  private static final int MOST_READ_AT_ONCE = 32;

  /** Keys with dots of their own: 2..4, =1.5, and 1.5 at the end. */
  private static final Pattern NUMERIC_KEY =
      Pattern.compile(
          "(?:-?\\d++(?:\\.\\d++)?\\.\\.(?:-?\\d++(?:\\.\\d++)?)?|=-?\\d++\\.\\d++)(?=\\.|$)|-?\\d++\\.\\d++$");

  private static final Pattern ITEM = Pattern.compile("\\.(0|[1-9]\\d{0,5})\\z");

  private final Map<String, Entry> entries;
  private final NameFilter compound;

  /** Made at first use, since only sections and variants need it. */
  private volatile @Nullable SortedTerms sorted;

  /** Made at first use, since only labels need it. */
  private volatile @Nullable IdentityHashMap<String, String> plainTexts;

  /** It keeps the map, which must be in the file's order and must not change. */
  public EntryMap(Map<String, Entry> entries) {
    this.entries = entries;
    this.compound = new NameFilter(entries);
  }

  /** Unmodifiable, and in the file's order. */
  public Map<String, Entry> entries() {
    return Collections.unmodifiableMap(entries);
  }

  public @Nullable Entry get(String term) {
    return entries.get(term);
  }

  /**
   * The texts that are printed just as they are typed, for terms that are literals in a page. Those
   * are interned as these are, and so can be found by identity. That reads one array and then the
   * text, where {@link #get} also reads a node and an entry: about 5% of a page of labels.
   */
  public IdentityHashMap<String, String> plainTexts() {
    IdentityHashMap<String, String> texts = plainTexts;
    if (texts == null) {
      texts = new IdentityHashMap<>(entries.size());
      for (Map.Entry<String, Entry> each : entries.entrySet()) {
        if (each.getValue() instanceof Entry.Single text && text.isAsTyped() && !text.isEmpty()) {
          texts.put(each.getKey(), text.source());
        }
      }
      plainTexts = texts;
    }
    return texts;
  }

  /** False if {@link #find} would give nothing but what {@link #get} gives. */
  public boolean mayHaveMoreFor(String term) {
    return compound.mayHold(term);
  }

  @Override
  public Set<String> terms() {
    return entries().keySet();
  }

  @Override
  public boolean hasTermStartingWith(String prefix) {
    return sorted().anyStartsWith(prefix);
  }

  @Override
  public List<String> termsStartingWith(String prefix) {
    return sorted().startingWith(prefix);
  }

  private SortedTerms sorted() {
    SortedTerms terms = sorted;
    if (terms == null) {
      terms = new SortedTerms(entries.keySet());
      sorted = terms;
    }
    return terms;
  }

  @Override
  public @Nullable EntryTree find(String term) {
    return find(term, 0);
  }

  private @Nullable EntryTree find(String term, int level) {
    Entry entry = entries.get(term);
    if (!mayHaveMoreFor(term)) {
      return entry == null ? null : new EntryTree(entry, Maps.of(), Maps.of());
    }
    if (entry == null && level == 0) {
      entry = item(term);
    }
    List<String> below = termsStartingWith(term + ".");
    Map<String, EntryTree> children =
        below.isEmpty() || term.isEmpty() || level == MAX_LEVELS
            ? Maps.of()
            : new Section(term, level);
    if (below.size() <= MOST_READ_AT_ONCE && !below.isEmpty()) {
      Map<String, EntryTree> read = new LinkedHashMap<>(4);
      children.forEach(read::put);
      children = read;
    }
    Map<String, Template> suffixed = level == 0 ? suffixed(term + "_") : Maps.of();
    boolean absent = entry == null && children.isEmpty() && suffixed.isEmpty();
    return absent ? null : new EntryTree(entry, children, suffixed);
  }

  /** {@code steps.1} of the list {@code steps}. */
  private @Nullable Entry item(String term) {
    Matcher item = ITEM.matcher(term);
    if (item.find() && entries.get(term.substring(0, item.start())) instanceof Entry.Several list) {
      int index = Integer.parseInt(item.group(1));
      return index < list.texts().size() ? list.texts().get(index) : null;
    }
    return null;
  }

  /** A bundle has none: i18next reads no bundles, and old ones are full of underscores. */
  private Map<String, Template> suffixed(String prefix) {
    List<String> terms = termsStartingWith(prefix);
    Map<String, Template> texts = terms.isEmpty() ? Maps.of() : new HashMap<>();
    for (String term : terms) {
      if (entries.get(term) instanceof Entry.Single single
          && single.origin().syntax() == Syntax.DICTIONARY) {
        texts.put(term.substring(prefix.length()), single);
      }
    }
    return texts;
  }

  /** The terms below one, by their next key. */
  private final class Section extends AbstractMap<String, EntryTree> {
    private final String name;
    private final int level;

    Section(String name, int level) {
      this.name = name;
      this.level = level;
    }

    @Override
    public @Nullable EntryTree get(Object key) {
      String term = name + "." + key;
      Predicate<String> hasKey = each -> keyAt(each, name.length() + 1).equals(key);
      boolean isKey =
          (entries.containsKey(term) && hasKey.test(term))
              || termsStartingWith(term + ".").stream().anyMatch(hasKey);
      return isKey ? child((String) key) : null;
    }

    @Override
    public boolean containsKey(Object key) {
      return get(key) != null;
    }

    @Override
    public boolean isEmpty() {
      return !children().findFirst().isPresent();
    }

    @Override
    public Set<Map.Entry<String, EntryTree>> entrySet() {
      return new AbstractSet<>() {
        @Override
        public Iterator<Map.Entry<String, EntryTree>> iterator() {
          return children().iterator();
        }

        @Override
        public int size() {
          return (int) children().count();
        }
      };
    }

    private Stream<Map.Entry<String, EntryTree>> children() {
      return termsStartingWith(name + ".").stream()
          .map(term -> keyAt(term, name.length() + 1))
          .distinct()
          .map(key -> Optional.ofNullable(child(key)).map(child -> Maps.entry(key, child)))
          .filter(Optional::isPresent)
          .map(Optional::get);
    }

    private @Nullable EntryTree child(String key) {
      // A full stop, or the dot of "Version 2.0 is out", starts no section.
      boolean inSentence =
          key.isEmpty()
              || Character.isWhitespace(key.charAt(0))
              || (key.contains(" ") && name.contains(" "));
      return inSentence ? null : find(name + "." + key, level + 1);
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
