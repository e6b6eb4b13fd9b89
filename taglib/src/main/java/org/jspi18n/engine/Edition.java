package org.jspi18n.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.jspi18n.dictionary.Source;
import org.jspi18n.language.Cldr;
import org.jspi18n.language.Language;
import org.jspi18n.language.SupportedLanguages;
import org.jspi18n.reader.ObjectReader;
import org.jspi18n.support.BoundedCache;
import org.jspi18n.support.Options;
import org.jspi18n.support.Sequences;

/** One consistent version of an application's dictionaries, and all that is derived from it. */
public final class Edition {
  private static final int LONGEST_REMEMBERED_HEADER = 128;

  private final Engine engine;
  private final Dictionaries dictionaries;
  private final SupportedLanguages supported;
  private final Shelf everything;
  private final Set<Language> declared = new HashSet<>();
  private final BoundedCache<String, Shelf> shelves = new BoundedCache<>(1024);
  private final BoundedCache<View, Phrasebook> phrasebooks = new BoundedCache<>(2048);
  private final BoundedCache<Object, TermTable> tables = new BoundedCache<>(1024);

  /** A few headers make up most requests. Each has one slot, by its hash, so this cannot grow. */
  private final @Nullable Negotiation[] negotiations = new Negotiation[64];

  Edition(Engine engine, Dictionaries dictionaries) {
    this.engine = engine;
    this.dictionaries = dictionaries;
    this.supported = dictionaries.supported(engine.settings());
    this.everything = new Shelf(dictionaries.all(), Shelf.Kind.EVERYTHING);
    declared.addAll(supported.all());
    declared.add(supported.defaultLanguage());
    everything.sources().forEach(source -> declared.addAll(source.languages()));
  }

  public Engine engine() {
    return engine;
  }

  public SupportedLanguages supported() {
    return supported;
  }

  /** What an {@code Accept-Language} header comes to. */
  public Negotiation negotiate(String header) {
    int slot = Math.floorMod(header.hashCode(), negotiations.length);
    Negotiation negotiation = negotiations[slot];
    if (negotiation == null || !negotiation.header().equals(header)) {
      negotiation = Negotiation.of(header, this);
      if (header.length() <= LONGEST_REMEMBERED_HEADER) {
        negotiations[slot] = negotiation;
      }
    }
    return negotiation;
  }

  /** All dictionaries in one language, with the formats of a regional form of it. */
  public Phrasebook phrasebook(Language language, Language formats) {
    return phrasebook(new View(everything, language, formats, Fallback.UNSET, ""));
  }

  /** The phrasebook of a view, made once if the view can recur. */
  public Phrasebook phrasebook(View view) {
    return view.shelf().kind() == Shelf.Kind.PASSING
        ? new Phrasebook(this, view)
        : phrasebooks.get(view, key -> new Phrasebook(this, key));
  }

  /**
   * What a scope's {@code use} names: ids, sources, maps, or a list of those.
   *
   * @param adapter turns the API's dictionaries into sources, and leaves all else as it is
   */
  public Shelf shelf(Object use, UnaryOperator<Object> adapter) {
    if (use instanceof String ids) {
      return shelves.get(ids, this::shelfOfIds);
    }
    List<?> items = Sequences.itemsOf(use);
    if (items != null) {
      Shelf shelf = Shelf.EMPTY;
      for (Object item : items) {
        shelf = item == null ? shelf : shelf.before(shelf(item, adapter));
      }
      return shelf;
    }
    if (use instanceof Map<?, ?> map) {
      Source source =
          ObjectReader.dictionary(
              "the map in use", map, problem -> engine.pageWarnings().warn(problem.toString()));
      return new Shelf(List.of(source), Shelf.Kind.PASSING);
    }
    if (adapter.apply(use) instanceof Source source) {
      return new Shelf(List.of(source), Shelf.Kind.CHOSEN);
    }
    throw new IllegalArgumentException(
        "use takes ids, a Dictionary, a Map or a list of those, not a " + use.getClass().getName());
  }

  private Shelf shelfOfIds(String ids) {
    List<Source> sources =
        Options.split(ids).stream().flatMap(id -> dictionaries.named(id).stream()).toList();
    return new Shelf(sources, Shelf.Kind.CHOSEN);
  }

  TermTable table(Shelf shelf, List<Language> chain, String section) {
    TermTable.Contents contents = TermTable.Contents.of(shelf, chain, section);
    Function<Object, TermTable> create =
        key -> new TermTable(contents, supported.defaultLanguage(), engine.warnings());
    return shelf.kind() == Shelf.Kind.PASSING
        ? create.apply(contents)
        : tables.get(contents.key(), create);
  }

  /** A {@link Locale} for any tag, without making the JDK remember one that a visitor made up. */
  Locale localeOf(Language language) {
    Language known = declared.contains(language) ? language : Cldr.nearest(language);
    return (known != null ? known : supported.defaultLanguage()).toLocale();
  }
}
