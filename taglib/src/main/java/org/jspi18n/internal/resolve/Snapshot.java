package org.jspi18n.internal.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.locale.AdmittedLocales;
import org.jspi18n.internal.locale.Language;
import org.jspi18n.internal.locale.SupportedLanguages;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.template.Template;

/** One consistent version of an application's dictionaries, and the resolvers over it. */
public final class Snapshot {
  private static final int MOST_PREPARED_TEXTS = 2000;
  private static final int LONGEST_PREPARED_TEXT = 1000;

  private final Engine engine;
  private final DictionaryIndex index;
  private final SupportedLanguages supported;
  private final DictionaryList everything;
  private final Negotiator negotiator;

  /** Each as it was declared, since equal ones may spell their variant differently. */
  private final Map<Language, Language> declared = new HashMap<>();

  private final BoundedCache<ResolverKey, MessageResolver> resolvers = new BoundedCache<>(2048);

  /** Resolvers that differ only in formats, section or languages that have no texts share one. */
  private final BoundedCache<List<List<?>>, EntryCache> entryCaches = new BoundedCache<>(1024);

  Snapshot(Engine engine, DictionaryIndex index) {
    this.engine = engine;
    this.index = index;
    this.supported = index.supported(engine.settings());
    this.everything = new DictionaryList(index.all(), DictionaryList.Kind.ALL);
    everything.sources().forEach(source -> source.languages().forEach(this::declare));
    supported.all().forEach(this::declare);
    declare(supported.defaultLanguage());
    this.negotiator = new Negotiator(this);
  }

  private void declare(Language language) {
    declared.putIfAbsent(language, language);
  }

  /**
   * Does at start-up what the first visitors would otherwise wait for. It loads ICU's data for each
   * language, indexes its plain texts, and compiles the first texts that have placeholders. Any
   * others then compile quickly, since the JIT has seen the parser by then.
   */
  public void prepare() {
    supported.all().forEach(language -> resolver(language, language).plainText(""));
    supported.prepare();
    engine.loaded().dictionaries().stream()
        .flatMap(dictionary -> dictionary.layers().values().stream())
        .flatMap(layer -> layer.entries().values().stream())
        .flatMap(entry -> entry.texts().stream())
        .filter(text -> !text.isPlain() && text.source().length() <= LONGEST_PREPARED_TEXT)
        .limit(MOST_PREPARED_TEXTS)
        .forEach(Template::prepare);
  }

  public Engine engine() {
    return engine;
  }

  public DictionaryIndex index() {
    return index;
  }

  public SupportedLanguages supported() {
    return supported;
  }

  public Negotiator negotiator() {
    return negotiator;
  }

  /** All dictionaries in one language, with the formats of a regional form of it. */
  public MessageResolver resolver(Language language, Language formats) {
    return resolver(new ResolverKey(everything, language, formats, FallbackLanguages.UNSET, ""));
  }

  /** The resolver for a key, made once if the key can recur. */
  public MessageResolver resolver(ResolverKey key) {
    return key.dictionaries().kind() == DictionaryList.Kind.TRANSIENT
        ? new MessageResolver(this, key)
        : resolvers.get(key, absent -> new MessageResolver(this, key));
  }

  EntryCache entries(DictionaryList dictionaries, List<Language> chain) {
    List<DictionarySource> sources = dictionaries.sources();
    List<Language> present = new ArrayList<>(chain);
    present.removeIf(
        language ->
            !declared.containsKey(language)
                && sources.stream().noneMatch(source -> source.layer(language) != null));
    Supplier<EntryCache> create =
        () -> new EntryCache(sources, present, index, supported.defaultLanguage());
    return dictionaries.kind() == DictionaryList.Kind.TRANSIENT
        ? create.get()
        : entryCaches.get(Lists.of(sources, present), absent -> create.get());
  }

  /** A {@link Locale} for any tag, without making the JDK remember one that a visitor made up. */
  public Locale localeOf(Language language) {
    Language own = declared.get(language);
    Language known = own != null ? own : AdmittedLocales.nearest(language);
    return (known != null ? known : supported.defaultLanguage()).toLocale();
  }
}
