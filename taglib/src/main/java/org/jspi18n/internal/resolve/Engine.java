package org.jspi18n.internal.resolve;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.jspi18n.internal.dictionary.DictionarySource;
import org.jspi18n.internal.load.LoadResult;
import org.jspi18n.internal.load.Reloader;
import org.jspi18n.internal.location.NamedLocation;
import org.jspi18n.internal.platform.Libraries;
import org.jspi18n.internal.support.BoundedCache;
import org.jspi18n.internal.support.Lists;
import org.jspi18n.internal.support.Maps;
import org.jspi18n.internal.support.Warnings;
import org.jspi18n.internal.template.PropertyReader;

/** One application's dictionaries over time. Each change makes a new {@link Snapshot}. */
public final class Engine {
  private final Settings settings;
  private final Reloader files;
  private final MissingTerms missingTerms;
  private final Warnings warnings = new Warnings("dictionaries and texts");
  private final Warnings pageWarnings = new Warnings("attributes");
  private final PropertyReader properties = new PropertyReader();
  private final BoundedCache<Map.Entry<String, String>, Boolean> lookedAt =
      new BoundedCache<>(4096);

  /** Held while the snapshot is replaced. Readers never take it. */
  private final ReentrantLock changing = new ReentrantLock();

  private final Map<String, DictionarySource> registered = new LinkedHashMap<>();
  private volatile Snapshot snapshot;
  private volatile long lastCheck = System.nanoTime();

  /**
   * Reads the locations.
   *
   * @throws IllegalStateException listing every file that cannot be read
   */
  public Engine(Settings settings, List<NamedLocation> locations) {
    Libraries.require();
    this.settings = settings;
    this.missingTerms = new MissingTerms(settings.missing());
    this.files = new Reloader(locations, settings.defaultLanguage());
    if (!files.current().errors().isEmpty()) {
      throw new IllegalStateException(files.current().describeErrors());
    }
    this.snapshot = newSnapshot();
  }

  public Settings settings() {
    return settings;
  }

  /** The files as they were last read. */
  public LoadResult loaded() {
    return files.current();
  }

  /** The current dictionaries, after a look at the files if one is due. */
  public Snapshot snapshot() {
    Duration interval = settings.reload();
    if (interval != null && System.nanoTime() - lastCheck >= interval.toNanos()) {
      if (interval.isZero()) {
        changing.lock();
        reloadAndUnlock();
      } else if (changing.tryLock()) {
        reloadAndUnlock();
      }
    }
    return snapshot;
  }

  private void reloadAndUnlock() {
    try {
      lastCheck = System.nanoTime();
      if (files.reload()) {
        snapshot = newSnapshot();
      }
    } finally {
      changing.unlock();
    }
  }

  /** Adds a dictionary, in place of one registered before under its id. */
  public void register(DictionarySource source) {
    changing.lock();
    try {
      registered.put(source.id(), source);
      snapshot = newSnapshot();
    } finally {
      changing.unlock();
    }
  }

  /** The handler takes a term and a language tag, and gives null to leave it to the settings. */
  public void onMissing(BiFunction<String, String, @Nullable String> handler) {
    missingTerms.handleWith(handler);
  }

  private Snapshot newSnapshot() {
    files.current().warnings().forEach(warning -> warnings.warn(warning.toString()));
    List<DictionarySource> inCode = Lists.copyOf(registered.values());
    return new Snapshot(this, new DictionaryIndex(files.current().dictionaries(), inCode));
  }

  MissingTerms missingTerms() {
    return missingTerms;
  }

  Warnings warnings() {
    return warnings;
  }

  /**
   * For warnings about values that may be a visitor's. They are counted apart, so that a flood of
   * them cannot silence the warnings about dictionaries.
   */
  public Warnings pageWarnings() {
    return pageWarnings;
  }

  /** True once for an attribute of a term, so that a right page is not examined again and again. */
  public boolean isFirstLookAt(String term, String attribute) {
    Map.Entry<String, String> key = Maps.entry(term, attribute);
    return lookedAt.get(key) == null && lookedAt.put(key, true);
  }

  PropertyReader properties() {
    return properties;
  }
}
