package org.jspi18n.internal.load;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.dictionary.EntrySource;
import org.jspi18n.internal.dictionary.EntryTree;
import org.jspi18n.internal.load.layout.ObjectReader;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Maps;
import org.jspi18n.internal.support.Sets;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.Origin;

/** A dictionary that asks the application for each entry, and remembers the answers. */
public final class BackedDictionary implements DictionarySource {
  /** Bounded, since the terms asked for may be a visitor's. */
  private static final int REMEMBERED = 32_768;

  private static final int LONGEST_REMEMBERED_TERM = 256;

  private final String id;
  private final Origin origin;
  private final Answers lookup;
  private final Map<Language, EntrySource> layers = new LinkedHashMap<>();
  private final AtomicLong revision = new AtomicLong();
  private final Warnings failures = new Warnings("failed look-ups");

  /** Replaced, not cleared, so that a look-up under way cannot put back a stale answer. */
  private volatile BoundedCache<Map.Entry<Language, String>, Optional<EntryTree>> answers =
      new BoundedCache<>(REMEMBERED);

  /** The application's side. */
  @FunctionalInterface
  public interface Answers {
    @Nullable Object find(String lang, String term);
  }

  public BackedDictionary(String id, List<Language> languages, Origin origin, Answers lookup) {
    this.id = id;
    this.origin = origin;
    this.lookup = lookup;
    languages.forEach(language -> layers.put(language, new AskingLayer(language)));
  }

  /** Forgets every answer. */
  public void invalidate() {
    answers = new BoundedCache<>(REMEMBERED);
    revision.incrementAndGet();
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String version() {
    return "";
  }

  @Override
  public Set<Language> languages() {
    return Collections.unmodifiableSet(layers.keySet());
  }

  @Override
  public @Nullable EntrySource layer(Language language) {
    return layers.get(language);
  }

  @Override
  public long revision() {
    return revision.get();
  }

  private Optional<EntryTree> ask(Map.Entry<Language, String> question) {
    return Optional.ofNullable(
        ObjectReader.entry(lookup.find(question.getKey().tag(), question.getValue()), origin));
  }

  private final class AskingLayer implements EntrySource {
    private final Language language;

    AskingLayer(Language language) {
      this.language = language;
    }

    @Override
    public @Nullable EntryTree find(String term) {
      Map.Entry<Language, String> question = Maps.entry(language, term);
      try {
        boolean remember = term.length() <= LONGEST_REMEMBERED_TERM;
        return (remember ? answers.get(question, BackedDictionary.this::ask) : ask(question))
            .orElse(null);
      } catch (RuntimeException failure) {
        failures.warn(
            origin.name()
                + ": looking up "
                + Warnings.quote(term)
                + " threw "
                + Warnings.quote(failure));
        // So that the fallback printed now is not remembered as the answer.
        revision.incrementAndGet();
        return null;
      }
    }

    @Override
    public Set<String> terms() {
      return Sets.of();
    }
  }
}
