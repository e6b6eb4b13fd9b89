package org.jspi18n.reader;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.jspi18n.dictionary.Branch;
import org.jspi18n.dictionary.Layer;
import org.jspi18n.dictionary.Source;
import org.jspi18n.language.Language;
import org.jspi18n.message.Markup;
import org.jspi18n.message.Origin;
import org.jspi18n.message.Syntax;
import org.jspi18n.support.BoundedCache;
import org.jspi18n.support.Warnings;

/** A dictionary that asks the application for each entry, and remembers the answers. */
public final class LookupSource implements Source {
  /** Bounded, since the terms asked for may be a visitor's. */
  private static final int REMEMBERED = 32_768;

  private static final int LONGEST_REMEMBERED_TERM = 256;

  private final String id;
  private final Origin origin;
  private final Answers lookup;
  private final Map<Language, Layer> layers = new LinkedHashMap<>();
  private final AtomicLong revision = new AtomicLong();
  private final Warnings failures = new Warnings("failed look-ups");

  /** Replaced, not cleared, so that a look-up under way cannot put back a stale answer. */
  private volatile BoundedCache<Map.Entry<Language, String>, Optional<Branch>> answers =
      new BoundedCache<>(REMEMBERED);

  /** The application's side. */
  @FunctionalInterface
  public interface Answers {
    @Nullable Object find(String lang, String term);
  }

  public LookupSource(String id, List<Language> languages, Markup markup, Answers lookup) {
    this.id = id;
    this.origin = new Origin("dictionary " + id, Syntax.DICTIONARY, markup);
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
  public @Nullable Layer layer(Language language) {
    return layers.get(language);
  }

  @Override
  public long revision() {
    return revision.get();
  }

  private Optional<Branch> ask(Map.Entry<Language, String> question) {
    return Optional.ofNullable(
        ObjectReader.entry(lookup.find(question.getKey().tag(), question.getValue()), origin));
  }

  private final class AskingLayer implements Layer {
    private final Language language;

    AskingLayer(Language language) {
      this.language = language;
    }

    @Override
    public @Nullable Branch find(String term) {
      Map.Entry<Language, String> question = Map.entry(language, term);
      try {
        boolean remember = term.length() <= LONGEST_REMEMBERED_TERM;
        return (remember ? answers.get(question, LookupSource.this::ask) : ask(question))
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
      return Set.of();
    }
  }
}
