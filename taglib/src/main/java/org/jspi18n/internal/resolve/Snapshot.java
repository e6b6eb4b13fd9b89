package org.jspi18n.internal.resolve;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.load.ObjectReader;
import org.jspi18n.internal.locale.Cldr;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.SupportedLanguages;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Options;
import org.jspi18n.internal.support.Sequences;

/** One consistent version of an application's dictionaries, and all that is derived from it. */
public final class Snapshot {
  private static final int LONGEST_REMEMBERED_HEADER = 128;

  private final Engine engine;
  private final DictionaryIndex dictionaries;
  private final SupportedLanguages supported;
  private final DictionaryList everything;
  private final Set<Language> declared = new HashSet<>();
  private final BoundedCache<String, DictionaryList> shelves = new BoundedCache<>(1024);
  private final BoundedCache<ResolverKey, MessageResolver> resolvers = new BoundedCache<>(2048);
  private final BoundedCache<Object, EntryCache> tables = new BoundedCache<>(1024);

  /** A few headers make up most requests. Each has one slot, by its hash, so this cannot grow. */
  private final @Nullable Negotiation[] negotiations = new Negotiation[64];

  Snapshot(Engine engine, DictionaryIndex dictionaries) {
    this.engine = engine;
    this.dictionaries = dictionaries;
    this.supported = dictionaries.supported(engine.settings());
    this.everything = new DictionaryList(dictionaries.all(), DictionaryList.Kind.EVERYTHING);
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
  public MessageResolver resolver(Language language, Language formats) {
    return resolver(new ResolverKey(everything, language, formats, FallbackLanguages.UNSET, ""));
  }

  /** The phrasebook of a view, made once if the view can recur. */
  public MessageResolver resolver(ResolverKey view) {
    return view.shelf().kind() == DictionaryList.Kind.PASSING
        ? new MessageResolver(this, view)
        : resolvers.get(view, key -> new MessageResolver(this, key));
  }

  /**
   * What a scope's {@code use} names: ids, sources, maps, or a list of those.
   *
   * @param adapter turns the API's dictionaries into sources, and leaves all else as it is
   */
  public DictionaryList shelf(Object use, UnaryOperator<Object> adapter) {
    if (use instanceof String ids) {
      return shelves.get(ids, this::shelfOfIds);
    }
    List<?> items = Sequences.itemsOf(use);
    if (items != null) {
      DictionaryList shelf = DictionaryList.EMPTY;
      for (Object item : items) {
        shelf = item == null ? shelf : shelf.before(shelf(item, adapter));
      }
      return shelf;
    }
    if (use instanceof Map<?, ?> map) {
      DictionarySource source =
          ObjectReader.dictionary(
              "the map in use", map, problem -> engine.pageWarnings().warn(problem.toString()));
      return new DictionaryList(Lists.of(source), DictionaryList.Kind.PASSING);
    }
    if (adapter.apply(use) instanceof DictionarySource source) {
      return new DictionaryList(Lists.of(source), DictionaryList.Kind.CHOSEN);
    }
    throw new IllegalArgumentException(
        "use takes ids, a Dictionary, a Map or a list of those, not a " + use.getClass().getName());
  }

  private DictionaryList shelfOfIds(String ids) {
    List<DictionarySource> sources =
        Options.split(ids).stream()
            .flatMap(id -> dictionaries.named(id).stream())
            .collect(Collectors.toList());
    return new DictionaryList(sources, DictionaryList.Kind.CHOSEN);
  }

  EntryCache table(DictionaryList shelf, List<Language> chain, String section) {
    EntryCache.Contents contents = EntryCache.Contents.of(shelf, chain, section);
    Function<Object, EntryCache> create =
        key -> new EntryCache(contents, supported.defaultLanguage(), engine.warnings());
    return shelf.kind() == DictionaryList.Kind.PASSING
        ? create.apply(contents)
        : tables.get(contents.key(), create);
  }

  /** A {@link Locale} for any tag, without making the JDK remember one that a visitor made up. */
  Locale localeOf(Language language) {
    Language known = declared.contains(language) ? language : Cldr.nearest(language);
    return (known != null ? known : supported.defaultLanguage()).toLocale();
  }
}
